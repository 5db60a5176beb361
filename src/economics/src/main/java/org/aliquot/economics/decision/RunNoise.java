package org.aliquot.economics.decision;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Sample;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * How far the noise of the runs could have moved what is read from the draws. It moves each
 * strategy's mean, which matters most near break-even, and it bends the fitted curves.
 */
final class RunNoise {
  private static final double Z = 1.96;
  private static final int STEPS_EACH_WAY = 8;
  private static final int RESAMPLES = 50;

  private final Sample benefit;
  private final List<Sample> runs;
  private final List<Boolean> hasOwnRuns;

  /** Changes of the strategies' means that lie within their 95% confidence intervals. */
  private final List<ToDoubleFunction<String>> shifts = new ArrayList<>();

  /**
   * {@code runs} has the replicates of each draw. Draws without runs of their own all have the
   * scenario's, and so the same errors.
   */
  RunNoise(Sample benefit, List<Sample> runs, List<Boolean> hasOwnRuns) {
    this.benefit = benefit;
    this.runs = runs;
    this.hasOwnRuns = hasOwnRuns;
    if (isKnown()) {
      RealMatrix errors = errorsOfTheMeans();
      benefit.ranked().stream().skip(1).forEach(rival -> shiftTowards(rival, errors));
    }
  }

  private boolean isKnown() {
    return runs.stream().allMatch(draw -> draw.size() > 1);
  }

  /**
   * Independent parts of the error of a draw's mean: a row each, and a column for each strategy.
   */
  private static RealMatrix errorsOf(Sample draw) {
    double scale = 1 / Math.sqrt(draw.size() * (draw.size() - 1.0));
    return draw.centred().matrix().scalarMultiply(scale);
  }

  private RealMatrix errorsOfTheMeans() {
    IntFunction<RealMatrix> errors = draw -> errorsOf(runs.get(draw));
    Stream<RealMatrix> own =
        IntStream.range(0, runs.size()).filter(hasOwnRuns::get).mapToObj(errors);
    Optional<RealMatrix> shared =
        IntStream.range(0, runs.size())
            .filter(draw -> !hasOwnRuns.get(draw))
            .mapToObj(errors)
            .reduce(RealMatrix::add);
    return MatrixUtils.createRealMatrix(
            Stream.concat(own, shared.stream())
                .flatMap(part -> Stream.of(part.getData()))
                .toArray(double[][]::new))
        .scalarMultiply(1.0 / runs.size());
  }

  /** Moves the best strategy's lead over a rival, and every other mean as it varies with that. */
  private void shiftTowards(String rival, RealMatrix errors) {
    List<String> names = benefit.strategies();
    String best = benefit.ranked().get(0);
    RealVector ofLead =
        errors
            .getColumnVector(names.indexOf(best))
            .subtract(errors.getColumnVector(names.indexOf(rival)));
    double se = ofLead.getNorm();
    if (se == 0) {
      return;
    }
    RealVector direction = errors.preMultiply(ofLead).mapDivide(se * se);
    double margin = se * new TDistribution(freedom()).inverseCumulativeProbability(0.975);
    // The EVPI peaks at break-even, which even steps could pass over.
    double toBreakEven = Math.max(-margin, benefit.mean(rival) - benefit.mean(best));
    DoubleStream.concat(
            IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .mapToDouble(step -> margin * step / STEPS_EACH_WAY),
            DoubleStream.of(toBreakEven))
        .forEach(change -> shifts.add(name -> change * direction.getEntry(names.indexOf(name))));
  }

  private int freedom() {
    int sharing = hasOwnRuns.indexOf(false);
    return sharing >= 0
        ? runs.get(sharing).size() - 1
        : runs.stream().mapToInt(draw -> draw.size() - 1).sum();
  }

  /**
   * The EVPI with its standard error, which is NaN from a single replicate. The EVPI has a sharp
   * peak, so the error is the largest at any of those other means, with the change to there counted
   * as 1.96 errors.
   */
  Estimate evpi(List<double[]> parameters) {
    Estimate evpi = benefit.regret();
    if (!isKnown()) {
      return evpi.withError(Double.NaN);
    }
    List<RealMatrix> bends = hasOwnRuns.contains(true) ? bends(parameters) : List.of();
    Comparator<Sample> byEvpi = Comparator.comparingDouble(Sample::meanRegret);
    Comparator<Sample> byLead =
        Comparator.comparingDouble(other -> Verdict.of(other).lead().mean());
    return evpi.withError(
        Stream.of(
                benefit,
                possible().min(byEvpi).orElseThrow(),
                possible().max(byEvpi).orElseThrow(),
                possible().min(byLead).orElseThrow())
            .mapToDouble(
                other ->
                    Math.hypot(
                        (other.meanRegret() - evpi.mean()) / Z,
                        Math.hypot(other.regret().se(), errorFrom(bends, other))))
            .max()
            .orElseThrow());
  }

  private Stream<Sample> possible() {
    return Stream.concat(Stream.of(benefit), shifts.stream().map(benefit::plus));
  }

  /**
   * By a wild bootstrap: fresh noise of each draw's size, fitted as the draws were, less its mean.
   */
  private List<RealMatrix> bends(List<double[]> parameters) {
    UnaryOperator<RealMatrix> smoother = Regression.smootherFor(benefit.matrix(), parameters);
    RealMatrix none = MatrixUtils.createRealMatrix(1, benefit.strategies().size());
    List<RealMatrix> errors =
        IntStream.range(0, runs.size())
            .mapToObj(draw -> hasOwnRuns.get(draw) ? errorsOf(runs.get(draw)) : none)
            .toList();
    RandomGenerator random = new MersenneTwister(1);
    List<RealMatrix> bends = new ArrayList<>();
    while (bends.size() < RESAMPLES) {
      double[][] noise = new double[runs.size()][];
      for (int draw = 0; draw < noise.length; draw++) {
        double[] signs = new double[errors.get(draw).getRowDimension()];
        Arrays.setAll(signs, row -> random.nextBoolean() ? 1 : -1);
        noise[draw] = errors.get(draw).preMultiply(signs);
      }
      bends.add(
          Sample.of(benefit.strategies(), smoother.apply(MatrixUtils.createRealMatrix(noise)))
              .centred()
              .matrix());
    }
    return bends;
  }

  private static double errorFrom(List<RealMatrix> bends, Sample benefit) {
    RealMatrix unbent = benefit.matrix();
    double evpi = benefit.meanRegret();
    return Math.sqrt(
        bends.stream()
            .mapToDouble(
                bend -> Sample.of(benefit.strategies(), unbent.add(bend)).meanRegret() - evpi)
            .map(change -> change * change)
            .average()
            .orElse(0));
  }

  /** The least share of the draws that a strategy wins, within the means' 95% intervals. */
  double leastShareOfWins(String strategy) {
    return !isKnown()
        ? 0
        : possible()
            .mapToDouble(other -> requireNonNull(other.shareOfWins().get(strategy)))
            .min()
            .orElseThrow();
  }
}
