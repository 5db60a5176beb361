/**
 * Fits beta to observations, in two steps. A renewal equation, the {@code RenewalModel}, is cheap
 * enough to sample outbreaks that agree with the data. {@code Steering} then finds the betas with
 * which one replicate of the real model follows each.
 */
@NullMarked
package org.aliquot.batch.fit;

import org.jspecify.annotations.NullMarked;
