package org.aliquot.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.vaccine.Dose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
  @TempDir Path temp;

  private static Study study(String... sets) {
    return Study.load(
        Path.of("src/testdata/small.json"),
        Stream.of(sets).map(set -> set.replace('\'', '"')).toList());
  }

  private static String uncertain(String path, String distribution) {
    return "uncertainty.parameters." + path + "={" + distribution + "}";
  }

  private static Parameter price(String distribution) {
    return study(uncertain("economics.vaccinePrice", distribution))
        .uncertainty()
        .orElseThrow()
        .parameters()
        .get(0);
  }

  private static List<Variation> draws(Study study) {
    return study.variationsOf(study.scenarios().get(0)).stream().filter(Variation::isDraw).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"beta", "gamma", "lognormal", "log-normal", "normal", "uniform", "triangular"})
  void aDistributionHasTheMomentsOrTheIntervalThatItWasGiven(String kind) {
    double[] drawn = price("'distribution':'" + kind + "','mean':0.4,'sd':0.08").draw(4000, 1);
    double mean = Arrays.stream(drawn).average().orElseThrow();
    assertThat(mean).isCloseTo(0.4, within(0.0005));
    assertThat(
            Math.sqrt(
                Arrays.stream(drawn)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElseThrow()))
        .isCloseTo(0.08, within(0.0005));
    for (double[] ends :
        new double[][] {{0.2, 0.7}, {1e-5, 4e-4}, {0.95, 0.999}, {0.5, 0.501}, {0.01, 0.99}}) {
      Parameter parameter =
          price("'distribution':'" + kind + "','interval':" + Arrays.toString(ends));
      assertThat(parameter.low()).isCloseTo(ends[0], withinPercentage(0.001));
      assertThat(parameter.high()).isCloseTo(ends[1], withinPercentage(0.001));
    }
  }

  @Test
  void endsCutADistribution() {
    // The median of a half-normal is the normal's upper quartile.
    assertThat(price("'distribution':'normal','mean':0,'sd':1,'min':0").quantile(0.5))
        .isCloseTo(0.67449, within(1e-5));
    assertThat(price("'distribution':'triangular','min':0,'mode':0,'max':1").quantile(0.75))
        .isCloseTo(0.5, within(1e-7));
  }

  @Test
  void strategiesShareADrawAndAnotherParameterLeavesItAlone() {
    String price = uncertain("economics.vaccinePrice", "'distribution':'gamma','mean':10,'sd':3");
    List<Variation> alone = draws(study(price));
    List<Variation> together =
        draws(
            study(
                uncertain(
                    "disease.admissionRisk",
                    "'distribution':'uniform','min':0.5,'max':1.5,'multiply':true"),
                price));
    for (int i = 0; i < alone.size(); i++) {
      double factor = together.get(i).values().get(0);
      for (Setup setup : together.get(i).scenario().strategies().values()) {
        assertThat(setup.economics().vaccinePrice()).isEqualTo(alone.get(i).values().get(0));
        assertThat(setup.settings().disease().admissionRisk().get(1))
            .isCloseTo(0.2 * factor, within(1e-12));
      }
    }
    assertThat(alone).hasSize(200).noneMatch(Variation::needsRuns);
    assertThat(together).allMatch(Variation::needsRuns);
  }

  @Test
  void aPathMayNameOneAgeOrOneStrategyOrWholeDays() {
    Scenario drawn =
        draws(
                study(
                    uncertain("disease.deathRisk[3]", "'values':[0.9,0.8]"),
                    uncertain("strategies.1/2.economics.deliveryCost", "'values':[7,8]"),
                    uncertain("vaccination.doses.*.onsetDays", "'values':[3.7,1]")))
            .get(0)
            .scenario();
    assertThat(drawn.base().settings().disease().deathRisk()).containsExactly(0.1, 0.3, 0.9);
    assertThat(drawn.strategies().values())
        .extracting(setup -> setup.economics().deliveryCost())
        .containsExactly(4.0, 7.0);
    assertThat(drawn.base().settings().vaccination().doses())
        .extracting(Dose::onsetDays)
        .containsOnly(4);
  }

  @Test
  void rowsOfAPosteriorStayTogetherAndOutliveTheirFile() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("posterior.csv"),
"""
"",.draw,transmission.beta,economics.vaccinePrice,lp__
1,1,0.01,1,-3
2,2,0.02,2,-3
3,3,0.03,3,-3
4,4,0.04,4,-3
""");
    Study study =
        study(
            "uncertainty.file=" + file,
            "uncertainty.draws=2",
            uncertain("economics.deliveryCost", "'file':'" + file + "','column':'.draw'"));
    assertThat(study.inputs()).containsExactly(file);
    Files.delete(file);
    assertThat(draws(Study.fromJson(study.toJson(), "kept")))
        .extracting(Variation::values)
        .containsExactly(List.of(1.0, 0.01, 1.0), List.of(3.0, 0.03, 3.0));
  }

  @Test
  void aValueThatIsSetIsNoLongerUncertain() {
    Study study =
        study(uncertain("economics.vaccinePrice", "'values':[1,2]"), "economics.vaccinePrice=5");
    assertThat(study.uncertainty().orElseThrow().parameters()).hasSize(1);
    assertThat(draws(study.repriced(List.of("economics.vaccinePrice=20"))))
        .allMatch(draw -> draw.scenario().base().economics().vaccinePrice() == 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          economics.vacinePrice | 'values':[1,2] | did you mean "vaccinePrice"
          economics.vaccinePrice | 'distribution':'normal','mean':1,'sd':1 | draw
          economics.vaccinePrice | 'distribution':'gama','mean':1,'sd':1 | did you mean "gamma"
          economics.vaccinePrice | 'distribution':'beta','mean':0.5,'sd':0.5 | an SD below 0.5
          economics.vaccinePrice | 'distribution':'gamma','interval':[2,1] | lower end comes first
          economics.vaccinePrice | 'distribution':'gamma','mean':1,'interval':[1,2] | not both
          economics.vaccinePrice | 'distribution':'gamma','mean':1 | sd is missing
          economics.admissionCost | 'values':[1,2] | add "multiply": true
          economics.admissionCost[4] | 'values':[1,2] | from [1] to [3]
          vaccination.wastage | 'values':[1,2],'multiply':true | no number there
          replicates | 'values':[1,2] | belongs to the whole study
          days | 'values':[30,40] | would replace this
          """)
  void isRefused(String path, String distribution, String message) {
    assertThatThrownBy(() -> draws(study("sweep={'days':[50,60]}", uncertain(path, distribution))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Study withStrategy(String changes, String parameter) {
    return Study.load(
        Path.of("src/testdata/small.json"),
        Stream.of(
                "strategies={'full':{},'own':{" + changes + "}}",
                "uncertainty.parameters={" + parameter + "}")
            .map(set -> set.replace('\'', '"'))
            .toList());
  }

  private static <T> List<T> drawn(Study study, String strategy, Function<Setup, T> value) {
    return study.variationsOf(study.scenarios().get(0)).stream()
        .filter(Variation::isDraw)
        .map(one -> value.apply(one.scenario().strategy(strategy)))
        .toList();
  }

  private static List<String> cautionsOf(Study study) {
    return study
        .uncertainty()
        .orElseThrow()
        .cautionsAbout(study.scenarios().get(0))
        .map(Caution::text)
        .toList();
  }

  @Test
  void aFactorActsOnceOnAStrategysOwnValueToo() {
    String factor = "{'values':[0.5,1.25],'multiply':true}";
    Study price =
        withStrategy("'economics':{'vaccinePrice':12}", "'economics.vaccinePrice':" + factor);
    assertThat(drawn(price, "own", setup -> setup.economics().vaccinePrice()))
        .containsExactly(6.0, 15.0);
    assertThat(drawn(price, "full", setup -> setup.economics().vaccinePrice()))
        .containsExactly(5.0, 12.5);
    Study entry =
        withStrategy("'economics.admissionCost[2]':100", "'economics.admissionCost':" + factor);
    assertThat(drawn(entry, "own", setup -> setup.economics().admissionCost()))
        .containsExactly(List.of(250.0, 50.0, 600.0), List.of(625.0, 125.0, 1500.0));
    Study text = withStrategy("'vaccination.uptake':'1/2'", "'vaccination.uptake':" + factor);
    assertThat(drawn(text, "own", setup -> setup.settings().vaccination().uptake().get(0)))
        .containsExactly(0.25, 0.625);
    assertThat(Stream.of(price, entry, text).flatMap(study -> cautionsOf(study).stream()))
        .isEmpty();
  }

  @Test
  void aDrawThatDoesNotReachAStrategyIsACaution() {
    String price = "'economics.vaccinePrice':{'values':[1,2]}";
    assertThat(cautionsOf(withStrategy("'economics.vaccinePrice':12", price)))
        .singleElement()
        .asString()
        .contains("do not reach \"own\"", "multiply");
    assertThat(cautionsOf(withStrategy("'economics.deliveryCost':12", price))).isEmpty();
    assertThat(
            cautionsOf(
                withStrategy(
                    "'economics.vaccinePrice':12",
                    price + ",'strategies.own.economics.vaccinePrice':{'values':[3,4]}")))
        .isEmpty();
    assertThat(
            cautionsOf(
                withStrategy(
                    "'vaccination.doses.second.onsetDays':3",
                    "'vaccination.doses.*.onsetDays':{'values':[1,2]}")))
        .hasSize(1);
    Study tooHigh =
        withStrategy(
            "'vaccination.uptake':0.9",
            "'vaccination.uptake':{'values':[0.5,1.25],'multiply':true}");
    assertThat(drawn(tooHigh, "own", setup -> setup.settings().vaccination().uptake().get(0)))
        .containsOnly(0.9);
    assertThat(cautionsOf(tooHigh)).singleElement().asString().contains("out of its range");
  }

  @Test
  void theSearchHasOtherDrawsThanItsWinnerIsScoredOn() {
    Study study =
        Study.load(
            Path.of("src/testdata/small.json"),
            List.of(
                "uncertainty={'draws':40,'parameters':{'vaccination.doses.*.efficacyScale':{'distribution':'uniform','min':0.1,'max':1}}}"
                    .replace('\'', '"')));
    Uncertainty draws = study.uncertainty().orElseThrow();
    Scenario scenario = study.scenarios().get(0);

    assertThat(IntStream.range(0, 40))
        .filteredOn(
            draw ->
                draws
                    .drawsOf(scenario)
                    .apply(draw)
                    .effect()
                    .equals(draws.otherDrawsOf(scenario).apply(draw).effect()))
        .hasSizeLessThan(3);
  }
}
