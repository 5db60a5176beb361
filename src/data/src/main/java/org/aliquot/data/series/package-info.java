/** Tables by date: doses and cases. */
@NullMarked
package org.aliquot.data.series;

import org.jspecify.annotations.NullMarked;
