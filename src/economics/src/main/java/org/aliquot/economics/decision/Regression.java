package org.aliquot.economics.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/**
 * A smooth fit of outcomes to parameters: a natural cubic spline in each, as supple as AICc allows.
 *
 * @param fitted a row for each draw and a column for each strategy, as in the outcomes
 * @param terms how many coefficients each column has
 */
record Regression(RealMatrix fitted, int terms) {
  /** As shares of the draws. A supple spline has all the knots of a stiffer one. */
  private static final double[] KNOTS = {0.5, 0.25, 0.75, 0.1, 0.9};

  /** Keeps the logarithm finite where a fit is exact. */
  private static final double EXACT = 1e-14;

  static Regression of(RealMatrix outcomes, List<double[]> parameters) {
    List<List<double[]>> bases = parameters.stream().map(Regression::basis).toList();
    RealMatrix design = design(outcomes.getRowDimension(), bases, termsFor(outcomes, bases));
    return new Regression(fit(design, outcomes), design.getColumnDimension());
  }

  /** Fits other outcomes with the terms of these, and with at least a line in each parameter. */
  static UnaryOperator<RealMatrix> smootherFor(RealMatrix outcomes, List<double[]> parameters) {
    List<List<double[]>> bases = parameters.stream().map(Regression::basis).toList();
    int[] used = termsFor(outcomes, bases);
    Arrays.setAll(used, i -> Math.max(used[i], Math.min(1, bases.get(i).size())));
    RealMatrix design = design(outcomes.getRowDimension(), bases, used);
    RealMatrix inverse = new SingularValueDecomposition(design).getSolver().getInverse();
    return other -> design.multiply(inverse.multiply(other));
  }

  /** How many of each parameter's terms the fit uses. */
  private static int[] termsFor(RealMatrix outcomes, List<List<double[]>> bases) {
    int draws = outcomes.getRowDimension();
    int[] used = new int[bases.size()];
    PrincipalComponents.of(outcomes.subtract(fit(design(draws, bases, used), outcomes)), outcomes)
        .ifPresent(
            varying -> {
              // Twice, since a weak parameter may show only once the strong ones are in.
              for (int turn = 0; turn < (used.length > 1 ? 2 : 1) * used.length; turn++) {
                int parameter = turn % used.length;
                List<Double> scores = new ArrayList<>();
                for (used[parameter] = 0;
                    used[parameter] <= bases.get(parameter).size();
                    used[parameter]++) {
                  scores.add(aicc(design(draws, bases, used), varying.scores()));
                }
                used[parameter] = scores.indexOf(Collections.min(scores));
              }
            });
    return used;
  }

  private static double aicc(RealMatrix design, RealMatrix outcomes) {
    int draws = design.getRowDimension();
    int terms = design.getColumnDimension();
    int spare = draws - terms - outcomes.getColumnDimension() - 1;
    if (spare <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] left =
        new SingularValueDecomposition(outcomes.subtract(fit(design, outcomes)))
            .getSingularValues();
    return Arrays.stream(left).map(size -> StrictMath.log(size * size + EXACT)).sum()
        + outcomes.getColumnDimension() * (double) (draws + terms) / spare;
  }

  private static RealMatrix fit(RealMatrix design, RealMatrix outcomes) {
    return design.multiply(new SingularValueDecomposition(design).getSolver().solve(outcomes));
  }

  private static RealMatrix design(int draws, List<List<double[]>> bases, int[] used) {
    List<double[]> columns =
        new ArrayList<>(List.of(DoubleStream.generate(() -> 1).limit(draws).toArray()));
    for (int parameter = 0; parameter < used.length; parameter++) {
      columns.addAll(bases.get(parameter).subList(0, used[parameter]));
    }
    return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
  }

  /** A straight line, then a bend at each knot. Nothing for a parameter that does not vary. */
  private static List<double[]> basis(double[] values) {
    double least = StatUtils.min(values);
    double range = StatUtils.max(values) - least;
    if (range == 0) {
      return List.of();
    }
    double[] line = Arrays.stream(values).map(value -> (value - least) / range).toArray();
    double[] sorted = Arrays.stream(line).sorted().toArray();
    return Stream.concat(
            Stream.of(line),
            Arrays.stream(KNOTS)
                .map(share -> sorted[(int) (share * sorted.length)])
                .filter(knot -> knot > 0 && knot < 1)
                .distinct()
                .mapToObj(
                    knot ->
                        Arrays.stream(line)
                            .map(x -> cube(Math.max(0, x - knot)) - (1 - knot) * cube(x))
                            .toArray()))
        .toList();
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
