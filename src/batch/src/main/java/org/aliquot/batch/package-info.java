/** Plans and runs a study. {@link org.aliquot.batch.Batch} is the way in. */
@NullMarked
package org.aliquot.batch;

import org.jspecify.annotations.NullMarked;
