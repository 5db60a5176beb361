/** Who lives here and who meets whom. */
@NullMarked
package org.aliquot.model.community;

import org.jspecify.annotations.NullMarked;
