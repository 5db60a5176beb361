package org.aliquot.batch.fit;

import org.hipparchus.util.FastMath;

/**
 * The noise of a count whose variance is mean + (dispersion × mean)², as a negative binomial's is.
 */
record Noise(double dispersion) {
  /** Anscombe's, which keeps small counts nearly normal too. */
  private static final double OFFSET = 0.375;

  /** The variance-stabilising transform: on its scale that noise has an SD of 1. */
  double stabilised(double count) {
    return 2 / dispersion * FastMath.asinh(dispersion * Math.sqrt(count + OFFSET));
  }

  /** The count that lies so many SDs from a mean. */
  double off(double mean, double deviations) {
    double root =
        FastMath.sinh(Math.max(0, stabilised(mean) + deviations) * dispersion / 2) / dispersion;
    return Math.max(0, root * root - OFFSET);
  }

  /**
   * The log of how many times wider its variance is than a Poisson's, which is what a larger
   * dispersion pays for fitting more.
   */
  double widening(double count) {
    return FastMath.log1p(dispersion * dispersion * (count + OFFSET));
  }
}
