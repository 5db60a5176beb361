package org.aliquot.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aliquot.events.folder.Recording;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
  private static final String PRICE =
      "uncertainty.parameters.economics.deliveryCost={'distribution':'uniform','min':0,'max':2000}";
  private static final String RE =
      "uncertainty={'draws':6,'parameters':{'transmission.re':{'values':[1.2,1.4,1.6,1.8,2,2.2]}}}";

  @TempDir Path temp;

  private static double evpi(Path folder) {
    return Tables.column(folder.resolve("value_of_information.csv"), "value", "measure=evpi")[0];
  }

  /** The benefit falls in a straight line from a to b, so the regret is the area of a triangle. */
  @Test
  void evpiOfAUniformPriceHasAClosedForm() {
    DoubleUnaryOperator benefit =
        cost -> {
          Output.small(temp, "economics.deliveryCost=" + cost);
          return Tables.column(temp.resolve("summary.csv"), "mean", "strategy=1/2", "measure=nmb")[
              0];
        };
    double a = benefit.applyAsDouble(0);
    double b = benefit.applyAsDouble(2000);
    double low = benefit.applyAsDouble(50);
    Output.small(temp, PRICE);
    assertThat(evpi(temp))
        .isPositive()
        .isCloseTo(Math.min(a * a, b * b) / (2 * (a - b)), withinPercentage(2));
    assertThat(Tables.column(temp.resolve("value_of_information.csv"), "value", "measure=evppi")[0])
        .isCloseTo(evpi(temp), withinPercentage(0.001));
    assertThat(Tables.column(temp.resolve("tornado.csv"), "nmb", "strategy=1/2", "end=low")[0])
        .isCloseTo(low, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-6"})
  void noiseDoesNotPassForParameterUncertainty(String sd) {
    Output.small(
        temp,
        "paired=false",
        "economics.estimator=counted",
        "strategies={'full':{},'twin':{}}",
        "uncertainty.parameters.transmission.beta={'distribution':'normal','mean':0.05,'sd':"
            + sd
            + "}");
    double[] raw = Tables.column(temp.resolve("draws.csv"), "nmb", "strategy=twin");
    double naive =
        Arrays.stream(raw).map(value -> Math.max(0, value)).average().orElseThrow()
            - Math.max(0, StatUtils.mean(raw));
    assertThat(evpi(temp)).isLessThanOrEqualTo(sd.equals("0") ? 0 : naive / 10);
  }

  @Test
  void eachDrawOfReIsCalibratedAndTheStatedResultsStand() {
    Output.small(temp.resolve("drawn"), RE);
    Output.small(temp.resolve("stated"));
    assertThat(Tables.of(temp.resolve("drawn"))).isEqualTo(Tables.of(temp.resolve("stated")));
    assertThat(
            Recording.open(temp.resolve("drawn")).manifest().variations().stream()
                .limit(6)
                .mapToDouble(one -> requireNonNull(one.simulated().measuredRe()))
                .toArray())
        .containsExactly(new double[] {1.2, 1.4, 1.6, 1.8, 2, 2.2}, within(0.012));
  }

  @Test
  void theTornadosErrorHasOneMeaningForAPriceAndARisk() {
    Output.small(
        temp,
        "replicates=30",
        "uncertainty={'draws':2,'parameters':{'economics.deliveryCost':{'values':[4,4.001]},'disease.symptomRisk[1]':{'values':[0.5,0.500001]}}}");
    double ofLevel =
        Tables.column(temp.resolve("summary.csv"), "se", "strategy=1/2", "measure=nmb")[0];
    assertThat(DoubleStream.of(Tables.column(temp.resolve("tornado.csv"), "se", "strategy=1/2")))
        .hasSize(4)
        .allSatisfy(se -> assertThat(se).isCloseTo(ofLevel, withinPercentage(1)));
    assertThat(
            DoubleStream.of(
                Tables.column(temp.resolve("tornado.csv"), "change_se", "strategy=1/2")))
        .allMatch(se -> se < ofLevel / 100);
  }
}
