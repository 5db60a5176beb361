/** What the columns of public data files mean. It knows nothing of studies. */
@NullMarked
package org.aliquot.data;

import org.jspecify.annotations.NullMarked;
