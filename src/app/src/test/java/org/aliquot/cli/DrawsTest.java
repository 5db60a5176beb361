package org.aliquot.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aliquot.events.folder.Recording;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
  private static final String PRICE =
      Ran.set(
          "uncertainty.parameters.economics.deliveryCost={'distribution':'uniform','min':0,'max':2000}");
  private static final String RE =
      Ran.set(
          "uncertainty={'draws':6,'parameters':{'transmission.re':{'values':[1.2,1.4,1.6,1.8,2,2.2]}}}");

  @TempDir Path temp;

  private static double evpi(Path folder) {
    return Tables.column(folder.resolve("value_of_information.csv"), "value", "measure=evpi")[0];
  }

  private static String overDraws(Path folder) {
    return Stream.of("draws.csv", "tornado.csv", "value_of_information.csv")
        .map(folder::resolve)
        .map(Tables::text)
        .collect(joining());
  }

  @Test
  void drawsOfAPriceNeedNoRunAndCanBeAddedLater() {
    assertThat(Ran.small(temp.resolve("run"), PRICE).err()).contains("Simulating: 6 of 6");
    Ran.small(temp.resolve("later"));
    Ran.aliquot("economics", temp.resolve("later"), PRICE, "--no-report").succeeded();
    assertThat(overDraws(temp.resolve("later"))).isEqualTo(overDraws(temp.resolve("run")));
    Ran.aliquot("economics", temp.resolve("later"), "--no-report").succeeded();
    assertThat(temp.resolve("later/draws.csv")).doesNotExist();
  }

  /** The benefit falls in a straight line from a to b, so the regret is the area of a triangle. */
  @Test
  void evpiOfAUniformPriceHasAClosedForm() {
    DoubleUnaryOperator benefit =
        cost -> {
          Ran.small(temp, "--force", "--set=economics.deliveryCost=" + cost);
          return Tables.column(temp.resolve("summary.csv"), "mean", "strategy=1/2", "measure=nmb")[
              0];
        };
    double a = benefit.applyAsDouble(0);
    double b = benefit.applyAsDouble(2000);
    double low = benefit.applyAsDouble(50);
    Ran.small(temp, "--force", PRICE);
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
    Ran.small(
        temp,
        "--set=paired=false",
        "--set=economics.estimator=counted",
        Ran.set("strategies={'full':{},'twin':{}}"),
        Ran.set(
            "uncertainty.parameters.transmission.beta={'distribution':'normal','mean':0.05,'sd':"
                + sd
                + "}"));
    double[] raw = Tables.column(temp.resolve("draws.csv"), "nmb", "strategy=twin");
    double naive =
        Arrays.stream(raw).map(value -> Math.max(0, value)).average().orElseThrow()
            - Math.max(0, StatUtils.mean(raw));
    assertThat(evpi(temp)).isLessThanOrEqualTo(sd.equals("0") ? 0 : naive / 10);
  }

  @Test
  void eachDrawOfReIsCalibratedAndTheStatedResultsStand() {
    Ran.small(temp.resolve("drawn"), RE);
    Ran.small(temp.resolve("stated"));
    assertThat(Tables.of(temp.resolve("drawn"))).isEqualTo(Tables.of(temp.resolve("stated")));
    assertThat(
            Recording.open(temp.resolve("drawn")).manifest().variations().stream()
                .limit(6)
                .mapToDouble(one -> requireNonNull(one.simulated().measuredRe()))
                .toArray())
        .containsExactly(new double[] {1.2, 1.4, 1.6, 1.8, 2, 2.2}, within(0.012));
  }

  @Test
  void shardsAResumedRunAndPeopleLogsGiveTheSameDraws() throws IOException {
    String days =
        Ran.set(
            "uncertainty={'draws':5,'parameters':{'vaccination.doses.*.efficacyScale':{'distribution':'beta','mean':0.7,'sd':0.1}}}");
    Path whole = temp.resolve("whole");
    Ran.small(whole, days, "--log=people");
    String expected = overDraws(whole);
    Files.delete(whole.resolve("events/scenario-1-variation-2/strategy-2/replicate-4.csv.gz"));
    assertThat(Ran.small(whole, days, "--log=people").err()).contains("Simulating: 1 of 1");
    Ran.small(temp.resolve("1"), days, "--shard=1/2");
    Ran.small(temp.resolve("2"), days, "--shard=2/2");
    Ran.aliquot(
            "merge",
            temp.resolve("1"),
            temp.resolve("2"),
            "--out",
            temp.resolve("merged"),
            "--no-report")
        .succeeded();
    assertThat(List.of(overDraws(whole), overDraws(temp.resolve("merged")))).containsOnly(expected);
  }

  @Test
  void aDrawOutOfRangeIsRefusedBeforeAnythingIsWritten() {
    String wide =
        Ran.set(
            "uncertainty.parameters.vaccination.uptake={'distribution':'normal','mean':0.8,'sd':0.3}");
    Ran.aliquot("check", Ran.SMALL, wide).refused("draw ", "vaccination.uptake is");
    Ran.aliquot("run", Ran.SMALL, wide, "--out", temp.resolve("out")).refused("draw ");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void theTornadosErrorHasOneMeaningForAPriceAndARisk() {
    Ran.small(
        temp,
        "--replicates=30",
        Ran.set(
            "uncertainty={'draws':2,'parameters':{'economics.deliveryCost':{'values':[4,4.001]},'disease.symptomRisk[1]':{'values':[0.5,0.500001]}}}"));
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

  @Test
  void noiseIsNeverCalledCertainty() {
    String out =
        Ran.aliquot(
                "run",
                Ran.SMALL,
                "--out",
                temp,
                "--set=paired=false",
                Ran.set("strategies={'full':{},'twin':{}}"),
                Ran.set("uncertainty.parameters.economics.deliveryCost={'values':[3.99,4.01]}"))
            .succeeded()
            .out();
    assertThat(List.of(out.replace('\n', ' '), Tables.text(temp.resolve("report.html"))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("too noisy to say")
                    .doesNotContain("100% of", "EVPI is 0", "EVPI: 0"));
  }
}
