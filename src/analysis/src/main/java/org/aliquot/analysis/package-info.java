/** Questions that take runs and prices, or data, of their own: pilots, thresholds and surveys. */
@NullMarked
package org.aliquot.analysis;

import org.jspecify.annotations.NullMarked;
