/** What the windows and the report have in common. */
@NullMarked
package org.aliquot.look;

import org.jspecify.annotations.NullMarked;
