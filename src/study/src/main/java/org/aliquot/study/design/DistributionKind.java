package org.aliquot.study.design;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.aliquot.study.format.Range;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;

/**
 * A kind of distribution. Each gives its quantile function, from a mean and SD or a 95% interval.
 */
enum DistributionKind {
  BETA,
  GAMMA,
  LOGNORMAL,
  NORMAL,
  UNIFORM,
  TRIANGULAR;

  static final double TAIL = 0.025;
  private static final NormalDistribution STANDARD = new NormalDistribution();
  private static final double Z = STANDARD.inverseCumulativeProbability(1 - TAIL);

  /** The library's default is too coarse for a risk of one in a million. */
  private static final double ACCURACY = 1e-18;

  /** Where a mean, or an end of an interval, may lie. */
  Range support() {
    return switch (this) {
      case BETA -> Range.above(0, 0.999999);
      case GAMMA, LOGNORMAL -> Range.above(0, 1e15);
      default -> Range.SIGNED;
    };
  }

  DoubleUnaryOperator withMoments(double mean, double sd) {
    double relativeVariance = sd * sd / (mean * mean);
    return switch (this) {
      case BETA -> beta(mean, mean * (1 - mean) / (sd * sd) - 1)::inverseCumulativeProbability;
      case GAMMA -> scaled(gamma(1 / relativeVariance), mean * relativeVariance);
      case LOGNORMAL -> {
        double variance = StrictMath.log1p(relativeVariance);
        yield NORMAL
            .withMoments(StrictMath.log(mean) - variance / 2, Math.sqrt(variance))
            .andThen(StrictMath::exp);
      }
      case NORMAL -> p -> mean + sd * STANDARD.inverseCumulativeProbability(p);
      case UNIFORM -> p -> mean + sd * Math.sqrt(3) * (2 * p - 1);
      case TRIANGULAR ->
          new TriangularDistribution(mean - sd * Math.sqrt(6), mean, mean + sd * Math.sqrt(6))
              ::inverseCumulativeProbability;
    };
  }

  DoubleUnaryOperator withInterval(double low, double high) {
    double middle = (low + high) / 2;
    double half = (high - low) / 2;
    return switch (this) {
      case BETA -> betaWithInterval(low, high)::inverseCumulativeProbability;
      case GAMMA -> gammaWithInterval(low, high);
      case LOGNORMAL ->
          NORMAL.withInterval(StrictMath.log(low), StrictMath.log(high)).andThen(StrictMath::exp);
      case NORMAL -> withMoments(middle, half / Z);
      case UNIFORM -> withMoments(middle, half / (1 - 2 * TAIL) / Math.sqrt(3));
      case TRIANGULAR -> withMoments(middle, half / (1 - Math.sqrt(2 * TAIL)) / Math.sqrt(6));
    };
  }

  private static RealDistribution betaWithInterval(double low, double high) {
    DoubleFunction<RealDistribution> ofSize =
        logSize -> betaWithLowEnd(low, StrictMath.exp(logSize));
    UnivariateFunction miss =
        logSize -> ofSize.apply(logSize).cumulativeProbability(high) - (1 - TAIL);
    return ofSize.apply(root(miss, -3, 25));
  }

  private static RealDistribution betaWithLowEnd(double low, double size) {
    UnivariateFunction miss = mean -> beta(mean, size).cumulativeProbability(low) - TAIL;
    return beta(root(miss, 1e-15, 1 - 1e-15), size);
  }

  private static DoubleUnaryOperator gammaWithInterval(double low, double high) {
    UnivariateFunction miss =
        logShape -> {
          RealDistribution tried = gamma(StrictMath.exp(logShape));
          double upper = tried.inverseCumulativeProbability(TAIL) * high / low;
          return tried.cumulativeProbability(upper) - (1 - TAIL);
        };
    RealDistribution unit = gamma(StrictMath.exp(root(miss, -2, 20)));
    return scaled(unit, low / unit.inverseCumulativeProbability(TAIL));
  }

  private static RealDistribution beta(double mean, double size) {
    return new BetaDistribution(mean * size, (1 - mean) * size, ACCURACY);
  }

  private static RealDistribution gamma(double shape) {
    return new GammaDistribution(shape, 1, ACCURACY);
  }

  private static DoubleUnaryOperator scaled(RealDistribution unit, double scale) {
    return p -> scale * unit.inverseCumulativeProbability(p);
  }

  static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-12, 1e-15).solve(1000, function, from, to);
  }

  @Override
  public String toString() {
    return this == LOGNORMAL ? "log-normal" : name().toLowerCase(Locale.ROOT);
  }
}
