package org.aliquot.batch.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.apache.commons.lang3.ArrayUtils;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/** Finds the mode of a posterior that is given by its residuals, and draws from it. */
record Sampler(UnaryOperator<double[]> residuals) {
  private static final int MOST_STEPS = 300;
  private static final double FINITE_DIFFERENCE = 1e-5;

  /** For each value: some ten times what a random walk needs to forget where it began. */
  private static final int WALK = 400;

  /** The first of so many parts of a chain is its warm-up. */
  private static final int WARM_UP_PARTS = 4;

  /** A chain's last state, and what shows whether it has converged. */
  @SuppressWarnings("ArrayRecordComponent")
  record Chain(double[] end, List<Draw.Half> halves) {}

  private double negativeLogDensity(double[] values) {
    double sum = 0;
    for (double residual : residuals.apply(values)) {
      sum += residual * residual;
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum / 2;
  }

  private RealMatrix jacobian(double[] values) {
    double[] here = residuals.apply(values);
    double[][] jacobian = new double[values.length][];
    for (int i = 0; i < values.length; i++) {
      double[] nudged = values.clone();
      nudged[i] += FINITE_DIFFERENCE;
      jacobian[i] =
          MathArrays.scale(
              1 / FINITE_DIFFERENCE, MathArrays.ebeSubtract(residuals.apply(nudged), here));
    }
    return MatrixUtils.createRealMatrix(jacobian);
  }

  /** By the method of Levenberg and Marquardt. */
  double[] modeFrom(double[] guess) {
    double[] best = guess;
    double damping = 100;
    for (int step = 0; step < MOST_STEPS && damping < 1e10; step++) {
      RealMatrix jacobian = jacobian(best);
      RealVector downhill = jacobian.operate(new ArrayRealVector(residuals.apply(best)));
      double[] next =
          MathArrays.ebeSubtract(
              best, curvature(jacobian, damping).getSolver().solve(downhill).toArray());
      double gain = negativeLogDensity(best) - negativeLogDensity(next);
      damping *= gain > 0 ? 0.3 : 5;
      best = gain > 0 ? next : best;
      if (gain > 0 && gain < 1e-4 && damping < 1) {
        break;
      }
    }
    return best;
  }

  private static CholeskyDecomposition curvature(RealMatrix jacobian, double damping) {
    RealMatrix square = jacobian.multiplyTransposed(jacobian);
    // In proportion too, or rounding could leave a very steep one without a root.
    double ridge = damping + 1e-12 * square.getTrace();
    return new CholeskyDecomposition(
        square.add(
            MatrixUtils.createRealIdentityMatrix(square.getRowDimension()).scalarMultiply(ridge)),
        1e-9,
        0);
  }

  /**
   * One draw: the end of a random walk by Metropolis's rule, whose steps have the shape of the
   * posterior at its peak.
   */
  Chain draw(double[] mode, Random random) {
    RealMatrix shape = MatrixUtils.inverse(curvature(jacobian(mode), 1e-3).getLT());
    double[] values = mode;
    double negativeLogDensity = negativeLogDensity(values);
    double[] step = new double[values.length];
    int steps = WALK * values.length;
    List<double[]> trace = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      // Short steps too, for where the posterior is narrower than at its peak.
      double length = (i % 2 == 0 ? 2.4 : 1.2) / Math.sqrt(values.length);
      Arrays.setAll(step, any -> length * Math.sqrt(12) * (random.nextDouble() - 0.5));
      double[] next = MathArrays.ebeAdd(values, shape.operate(step));
      double atProposal = negativeLogDensity(next);
      if (random.nextDouble() < FastMath.exp(negativeLogDensity - atProposal)) {
        values = next;
        negativeLogDensity = atProposal;
      }
      if (i >= steps / WARM_UP_PARTS && i % values.length == 0) {
        trace.add(ArrayUtils.addFirst(values, -negativeLogDensity));
      }
    }
    int half = trace.size() / 2;
    return new Chain(
        values,
        List.of(momentsOf(trace.subList(0, half)), momentsOf(trace.subList(half, trace.size()))));
  }

  private static Draw.Half momentsOf(List<double[]> trace) {
    Function<ToDoubleFunction<double[]>, List<Double>> each =
        moment ->
            IntStream.range(0, trace.get(0).length)
                .mapToObj(
                    quantity ->
                        Digits.rounded(
                            moment.applyAsDouble(
                                trace.stream().mapToDouble(state -> state[quantity]).toArray()),
                            5))
                .toList();
    return new Draw.Half(each.apply(StatUtils::mean), each.apply(StatUtils::variance));
  }
}
