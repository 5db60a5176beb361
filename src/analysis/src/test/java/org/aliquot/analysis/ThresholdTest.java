package org.aliquot.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.economics.pricing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
  private static DoubleFunction<Sample> exact(DoubleUnaryOperator... benefits) {
    List<String> names = List.of("a", "b", "c").subList(0, benefits.length);
    return value ->
        new Sample(
            names,
            name ->
                DoubleStream.generate(() -> benefits[names.indexOf(name)].applyAsDouble(value))
                    .limit(2)
                    .toArray());
  }

  @Test
  void findsAStrategyThatIsBestOnlyBetweenTwoFirstTries() {
    List<Threshold.Change> changes =
        search(exact(x -> 0.43 - x, x -> 0, x -> x - 0.47), 0, 1, false).changes();
    assertThat(changes)
        .extracting(Threshold.Change::below, Threshold.Change::above)
        .containsExactly(tuple("a", "b"), tuple("b", "c"));
    assertThat(
            changes.stream()
                .flatMapToDouble(one -> DoubleStream.of(one.low(), one.at(), one.high()))
                .toArray())
        .containsExactly(new double[] {0.43, 0.43, 0.43, 0.47, 0.47, 0.47}, within(1e-7));
  }

  private static Threshold search(
      DoubleFunction<Sample> benefit, double from, double to, boolean whole) {
    Sample first = benefit.apply(from);
    Threshold.Benefits some =
        (value, strategies, replicates) ->
            new Sample(
                strategies, name -> Arrays.copyOf(benefit.apply(value).values(name), replicates));
    return new Threshold(
        new Threshold.Source(
            first.strategies(), Math.min(4, first.size()), first.size(), 0, false, some),
        Threshold.steps(from, to, 5),
        whole,
        value -> (to - from) * 1e-4,
        any -> true);
  }

  @ParameterizedTest
  @CsvSource({"0.29,0.03", "0.52,0.004", "0.115,0.001", "0.87,0.01"})
  void findsAChangeThatIsUndoneBeforeTheNextFirstTry(double middle, double reach) {
    for (DoubleUnaryOperator rival :
        List.<DoubleUnaryOperator>of(
            x -> reach * reach - (x - middle) * (x - middle), x -> reach - Math.abs(x - middle))) {
      assertThat(
              search(exact(x -> 0, rival), 0, 1, false).changes().stream()
                  .mapToDouble(Threshold.Change::at)
                  .toArray())
          .containsExactly(new double[] {middle - reach, middle + reach}, within(0.002));
    }
  }

  @Test
  void followsABend() {
    assertThat(search(exact(x -> 2, x -> Math.exp(3 * x)), 0, 10, false).changes())
        .singleElement()
        .satisfies(change -> assertThat(change.at()).isCloseTo(Math.log(2) / 3, within(0.002)));
  }

  @Test
  void triesOnlyWholeNumbersWhereItMust() {
    Threshold threshold = search(exact(x -> 90, x -> x * x), 0, 21, true);
    assertThat(threshold.tried().keySet())
        .contains(9.0, 10.0)
        .allMatch(value -> value == Math.rint(value));
    assertThat(threshold.changes())
        .singleElement()
        .satisfies(change -> assertThat(change.at()).isBetween(9.0, 10.0));
  }

  @Test
  void findsNothingWhereNothingChanges() {
    assertThat(search(exact(x -> 0, x -> 1 + x), 0, 1, false).changes()).isEmpty();
  }

  @Test
  void theIntervalHoldsTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    int held = 0;
    for (int pairedRun = 0; pairedRun < 600; pairedRun++) {
      double[] luck = DoubleStream.generate(() -> 0.2 * random.nextGaussian()).limit(10).toArray();
      Threshold.Change change =
          search(
                  x ->
                      new Sample(
                          List.of("a", "b"),
                          name ->
                              Arrays.stream(luck)
                                  .map(noise -> name.equals("a") ? 0 : x * x - 1 + noise)
                                  .toArray()),
                  0,
                  3,
                  false)
              .changes()
              .get(0);
      held += change.low() <= 1 && 1 <= change.high() ? 1 : 0;
    }
    assertThat(held / 600.0).isBetween(0.925, 0.975);
  }

  /** Half of the noise is the same at all values, and half is each value's own. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stoppingEarlyKeepsTheIntervalHonestAndSparesMostRuns(boolean isBent) {
    int held = 0;
    int narrow = 0;
    int[] runs = {0};
    for (long seed = 0; seed < 400; seed++) {
      long world = seed;
      Threshold.Benefits noisy =
          (value, strategies, replicates) -> {
            runs[0] += strategies.size() * replicates;
            SplittableRandom shared = new SplittableRandom(world);
            SplittableRandom own =
                new SplittableRandom(world * 31 + Double.doubleToLongBits(value));
            double[] lead =
                DoubleStream.generate(
                        () ->
                            (isBent ? 0.5 - 0.5 * Math.exp(4 - 4 * value) : value * value - 1)
                                + 0.07 * (shared.nextGaussian() + own.nextGaussian()))
                    .limit(replicates)
                    .toArray();
            return new Sample(strategies, name -> name.equals("a") ? new double[replicates] : lead);
          };
      List<Threshold.Change> changes =
          new Threshold(
                  new Threshold.Source(List.of("a", "b"), 4, 500, 0, false, noisy),
                  Threshold.steps(0, 3, 5),
                  false,
                  value -> 0.03,
                  any -> true)
              .changes();
      assertThat(changes).hasSize(1);
      held += changes.get(0).low() <= 1 && 1 <= changes.get(0).high() ? 1 : 0;
      narrow += changes.get(0).high() - changes.get(0).low() <= 0.075 ? 1 : 0;
    }

    assertThat(held / 400.0).isBetween(0.92, 0.99);
    assertThat(narrow / 400.0).isGreaterThan(0.9);
    assertThat(runs[0] / 400).as("a tenth of six values in full").isLessThan(600);
  }

  /** One run in twenty is worth 2,000, and none of the first four is among them. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRareOutcomeThatIsSeenAtOneValueCountsAtAll(boolean sharesRuns) {
    Threshold.Benefits rare =
        (price, strategies, replicates) ->
            new Sample(
                strategies,
                name ->
                    IntStream.range(0, replicates)
                        .mapToDouble(
                            i ->
                                name.equals("a")
                                    ? 0
                                    : 10
                                        - price
                                        + (i % 2 == 0 ? 5 : -5)
                                        + (i % 20 == 10 ? 2000 : 0))
                        .toArray());

    assertThat(
            new Threshold(
                    new Threshold.Source(List.of("a", "b"), 4, 1000, 0, sharesRuns, rare),
                    Threshold.steps(0, 400, 5),
                    false,
                    value -> 1,
                    any -> true)
                .changes())
        .singleElement()
        .satisfies(change -> assertThat(change.at()).isCloseTo(110, within(1.0)));
  }
}
