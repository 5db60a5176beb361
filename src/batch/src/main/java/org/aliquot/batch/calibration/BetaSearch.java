package org.aliquot.batch.calibration;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.aliquot.study.Limits;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Solves Re(beta) = target, where each value of Re is costly, and Re may level off or fall. */
final class BetaSearch {
  private static final double WIDEST_STEP = 3;
  private static final double NEGLIGIBLE_BETA = 1e-9;
  private static final int MOST_TRIES = 200;

  private final DoubleUnaryOperator measure;
  private final double target;
  private final double tolerance;
  private final SortedMap<Double, Double> measured = new TreeMap<>(Map.of(0.0, 0.0));

  /** An Re within {@code tolerance} of the target, as a share of it, is a hit. */
  BetaSearch(DoubleUnaryOperator measure, double target, double tolerance) {
    this.measure = measure;
    this.target = target;
    this.tolerance = tolerance;
  }

  /**
   * Walks from a guess until it has hit or passed the target, then closes in. Empty if it never
   * does.
   *
   * @param elasticity the per cent by which Re is thought to rise with a per cent of beta
   */
  OptionalDouble solveFrom(double guess, double elasticity) {
    double beta = guess;
    double slope = elasticity;
    double side = Math.signum(miss(beta));
    while (miss(beta) != 0) {
      if (side < 0 && beta == Limits.BETA) {
        return OptionalDouble.empty();
      }
      double needed = Math.abs(StrictMath.log(target / reAt(beta)));
      double step = slope > 0 ? Math.min(WIDEST_STEP, StrictMath.exp(needed / slope)) : WIDEST_STEP;
      double next =
          side < 0 ? Math.min(Limits.BETA, beta * step) : beta < NEGLIGIBLE_BETA ? 0 : beta / step;
      if (Math.signum(miss(next)) == -side) {
        return OptionalDouble.of(closeIn(Math.min(beta, next), Math.max(beta, next)));
      }
      // Never steeper than before, so that a curve that levels off is left behind in a few steps.
      slope = Math.min(0.8 * slope, elasticity(beta, next));
      beta = next;
    }
    return OptionalDouble.of(beta);
  }

  double elasticity(double one, double other) {
    return StrictMath.log(reAt(other) / reAt(one)) / StrictMath.log(other / one);
  }

  private double closeIn(double low, double high) {
    double between = low + (high - low) * miss(low) / (miss(low) - miss(high));
    return new BrentSolver(tolerance / 10, 0).solve(MOST_TRIES, this::miss, low, high, between);
  }

  private double miss(double beta) {
    double miss = reAt(beta) - target;
    return Math.abs(miss) <= tolerance * target ? 0 : miss;
  }

  double reAt(double beta) {
    return measured.computeIfAbsent(beta, measure::applyAsDouble);
  }

  /** The beta with the highest Re so far. */
  double best() {
    return Collections.max(measured.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
