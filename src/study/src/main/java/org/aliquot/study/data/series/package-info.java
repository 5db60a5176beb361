/** Tables by date: doses and cases. */
@NullMarked
package org.aliquot.study.data.series;

import org.jspecify.annotations.NullMarked;
