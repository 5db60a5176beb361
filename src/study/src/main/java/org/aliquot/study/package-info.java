/** A study as immutable records. {@link org.aliquot.study.Study} is the way in. */
@NullMarked
package org.aliquot.study;

import org.jspecify.annotations.NullMarked;
