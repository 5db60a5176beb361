package org.aliquot.laws;

import static org.aliquot.laws.Mixture.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a strategy states reaches the days and the values that it is meant for, and no others. */
class StrategyLawsTest {
  private static final String FOR_A_STRATEGY =
      "(vaccination|disease|extensions)\\..*|transmission\\.(householdWeight|factor|communityFactor|imports)"
          + "|economics\\.(vaccinePrice|delivery.*|admissionCost|beds.*)";

  @TempDir Path temp;

  static Stream<Mixture> restating() {
    return Mixture.forLaw(1, "unpaired", "sweep", "uncertainty", "posterior");
  }

  @ParameterizedTest
  @MethodSource("restating")
  void restatingChangesNothing(Mixture mixture) {
    Map<String, Object> stated = new LinkedHashMap<>(mixture.values());
    stated.keySet().removeIf(path -> !path.matches(FOR_A_STRATEGY));
    Map<String, Object> respelled = new LinkedHashMap<>();
    respelled.put("transmission.factor", stated.getOrDefault("transmission.factor", 1));
    respelled.put("transmission.imports", stated.getOrDefault("transmission.imports", 0));
    respelled.put(
        "transmission.communityFactor",
        stated.getOrDefault("transmission.communityFactor", json("{'points':[[1,1],[50,1]]}")));
    respelled.put(
        "disease.susceptibility", stated.getOrDefault("disease.susceptibility", List.of(1, 1, 1)));
    respelled.put("vaccination.doses.first.fraction", List.of("1/1", 1, 1.0));
    respelled.put("economics.vaccinePrice", 10.0);
    String day = String.valueOf(mixture.random().nextInt(2, 60));
    Map<String, Object> strategies =
        Map.of(
            "at once",
            stated,
            "later",
            Map.of("from", Map.of(day, stated)),
            "respelled",
            respelled,
            "respelled later",
            Map.of("from", Map.of(day, respelled)));

    assertNoChange(mixture, strategies);
  }

  static Stream<Mixture> past() {
    return Mixture.forLaw(2, "unpaired");
  }

  @ParameterizedTest
  @MethodSource("past")
  void whatIsStatedForOtherDaysChangesNothing(Mixture mixture) {
    int day = mixture.random().nextInt(20, 45);
    Mixture study = mixture.with("strategiesFrom", day);
    Map<String, Object> strategies = new LinkedHashMap<>();
    Map<String, Double> series = new LinkedHashMap<>();
    series.put("transmission.factor", 0.9);
    series.put("transmission.communityFactor", 0.8);
    series.put("transmission.imports", 0.0005);
    series.put("vaccination.capacity", 0.004);
    series.put("economics.beds.count", 5000.0);
    if (!mixture.has("stock")) {
      series.put("vaccination.doses.first.supply", 0.003);
    }
    for (Map.Entry<String, Double> one : series.entrySet()) {
      double value = one.getValue();
      study = study.with(one.getKey(), Map.of("points", List.of(List.of(1, value))));
      strategies.put(
          one.getKey(),
          Map.of(
              one.getKey(), Map.of("points", List.of(List.of(1, 7 * value), List.of(day, value)))));
    }
    JsonNode dear =
        json(
            "{'economics.vaccinePrice':99,'economics.admissionCost':9,'vaccination.doses.first.fraction':0.5}");
    JsonNode undone =
        json(
            "{'economics.vaccinePrice':10,'economics.admissionCost':[500,800,1200],'vaccination.doses.first.fraction':1}");
    strategies.put("undone", Map.of("from", Map.of("5", dear, String.valueOf(day), undone)));
    strategies.put("too late", Map.of("from", Map.of("401", dear)));

    assertNoChange(study.with("economics.beds.deathRiskWithout", 0.9), strategies);
  }

  private void assertNoChange(Mixture mixture, Map<String, Object> strategies) {
    Path out = against(mixture, strategies).run(temp);
    for (String name : strategies.keySet()) {
      assertThat(runsOf(out, name)).as(name).isEqualTo(runsOf(out, "as it is"));
      for (String column : List.of("mean", "sd")) {
        assertThat(
                Tables.column(
                    out.resolve("summary.csv"), column, "measure=nmb", "strategy=" + name))
            .as(name)
            .containsOnly(0);
      }
    }
  }

  static Stream<Mixture> small() {
    return Mixture.forLaw(3, "unpaired", "sweep", "uncertainty", "posterior");
  }

  @ParameterizedTest
  @MethodSource("small")
  void aSmallChangeIsSmall(Mixture mixture) {
    SplittableRandom random = mixture.random();
    Map<String, JsonNode> rates = new LinkedHashMap<>(mixture.values());
    for (String factor : List.of("transmission.factor", "transmission.communityFactor")) {
      rates.putIfAbsent(factor, json("1"));
    }
    rates
        .keySet()
        .removeIf(
            path ->
                !path.matches(
                    "transmission\\.(householdWeight|.*actor|imports)|vaccination\\.uptake"
                        + "|disease\\.(infectiousness.*|susceptibility|.*Risk|dispersion|meanDays.*)"));
    Map<String, Object> strategies = new LinkedHashMap<>();
    rates.forEach(
        (path, value) ->
            strategies.put(
                path,
                Map.of(
                    "from",
                    Map.of(
                        String.valueOf(random.nextInt(1, 25)),
                        Map.of(path, Numbers.times(value, 1 - 1e-5))))));

    Path out = against(mixture, strategies).run(temp);

    double[] usual = Tables.column(out.resolve("runs.csv"), "infections", "strategy=as it is");
    assertThat(strategies.keySet())
        .filteredOn(
            name -> {
              double[] own =
                  Tables.column(out.resolve("runs.csv"), "infections", "strategy=" + name);
              return IntStream.range(0, own.length).allMatch(at -> own[at] != usual[at]);
            })
        .as("changes after which no replicate has the same infections")
        .isEmpty();
  }

  private static Mixture against(Mixture mixture, Map<String, Object> strategies) {
    return mixture
        .with("strategies", strategies)
        .with("strategies.as it is", Map.of())
        .with("comparator", "as it is");
  }

  private static List<Map<String, String>> runsOf(Path out, String strategy) {
    List<Map<String, String>> rows = Tables.rows(Tables.text(out.resolve("runs.csv")));
    rows.removeIf(row -> !row.remove("strategy").equals(strategy));
    rows.forEach(row -> row.remove("log"));
    return rows;
  }
}
