package org.aliquot.api;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.cli.Ran;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.folder.Recording;
import org.aliquot.mason.Checkpoint;
import org.aliquot.mason.Dosing;
import org.aliquot.mason.RecordedRuns;
import org.aliquot.mason.RunChoice;
import org.aliquot.report.Tables;
import org.apache.commons.lang3.ArrayUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
  private static final Path SMALL = Path.of(Ran.SMALL);
  @TempDir Path temp;

  private static String does(String what) {
    return "extensions.tester.does=" + what;
  }

  private static List<Event> events(String... sets) {
    List<Event> events = new ArrayList<>();
    DosingStudy.load(SMALL, sets).simulate(1, "1/2", 1, events::add);
    return events;
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "draw", "linger"})
  @Timeout(60)
  void oneThatOnlyLooksOrDrawsChangesNoEvent(String what) {
    assertThat(events(does(what))).isEqualTo(events());
  }

  @Test
  void aStrategysOwnCostIsScaledIntoItsNetBenefitFromEitherLog() {
    String set =
        "--set=strategies.tested={\"extensions.tester\":{\"does\":\"spend\",\"amount\":\"-5/2\"}}";
    Ran.small(temp.resolve("daily"), set);
    Ran.small(temp.resolve("people"), set, "--log=people");
    assertThat(Tables.of(temp.resolve("daily"))).isEqualTo(Tables.of(temp.resolve("people")));
    long[] cases = {0};
    DosingStudy.load(SMALL)
        .simulate(
            1,
            "full",
            1,
            event -> cases[0] += event.type() == EventType.SYMPTOMATIC && event.day() < 90 ? 1 : 0);
    assertThat(Tables.column(temp.resolve("daily/runs.csv"), "extension_cost", "replicate=1"))
        .containsExactly(0, 0, -2.5 * (double) cases[0]);
    assertThat(PricedStudy.of(temp.resolve("daily")).values(1, "tested", "nmb")[0])
        .isCloseTo(2.5 * (double) cases[0] * 1e6 / 900, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itsDrawsAreSharedByPairedStrategiesAlone(boolean paired) {
    Ran.small(temp, "--set=" + does("draw"), "--set=paired=" + paired);
    assertThat(Arrays.stream(Tables.column(temp.resolve("runs.csv"), "extension_cost")).distinct())
        .hasSize(paired ? 3 : 6);
  }

  @Test
  void itsDosesKeepToTheScheduleAndLaterOnesFollow() {
    List<String> quiet =
        List.of(does("vaccinate"), "initial.exposed=0", "vaccination.doses.first.supply=null");
    assertThat(
            events(quiet.toArray(String[]::new)).stream()
                .filter(event -> event.type() == EventType.VACCINATED)
                .collect(
                    groupingBy(
                        event -> List.of(event.day(), event.dose(), event.fraction()), counting())))
        .isEqualTo(Map.of(List.of(1, 0, 0.5), 900L, List.of(22, 1, 0.5), 900L));
    assertThat(events(does("vaccinate"), "vaccination.active=false"))
        .isEqualTo(events("vaccination.active=false"));
    Map<Integer, List<Event>> few =
        events(
                does("all"),
                "initial.exposed=0",
                "vaccination.doses.first.supply=null",
                "vaccination.uptake=0.1")
            .stream()
            .filter(event -> event.type() == EventType.VACCINATED)
            .collect(groupingBy(Event::person));
    assertThat(few.values())
        .filteredOn(doses -> doses.get(0).day() <= 69)
        .hasSizeGreaterThan(50)
        .allMatch(doses -> doses.size() == 2 && doses.get(1).day() == doses.get(0).day() + 21);
  }

  private static Map<List<Integer>, Long> dosesByDayAndPlace(String... sets) {
    List<String> quiet =
        List.of(
            "initial.exposed=0", "population.represents=null", "vaccination.uptake=0", "days=30");
    return events(Stream.concat(quiet.stream(), Stream.of(sets)).toArray(String[]::new)).stream()
        .filter(event -> event.type() == EventType.VACCINATED)
        .collect(groupingBy(event -> List.of(event.day(), event.dose()), counting()));
  }

  @Test
  void itsDosesComeOutOfTheStockSupplyAndCapacityOnlyWhenItAsks() {
    String[] stock = {
      "vaccination.doses.first.supply=null",
      "vaccination.stock=[[1,100]]",
      "vaccination.capacity=0.1"
    };
    assertThat(dosesByDayAndPlace(ArrayUtils.add(stock, does("draw on programme"))))
        .isEqualTo(
            Map.of(
                List.of(1, 0), 90L, List.of(2, 0), 10L, List.of(22, 1), 90L, List.of(23, 1), 10L));
    assertThat(dosesByDayAndPlace(ArrayUtils.add(stock, does("vaccinate"))))
        .containsEntry(List.of(1, 0), 900L);
    assertThat(
            dosesByDayAndPlace(
                does("draw on programme"),
                "vaccination.doses.first.supply.points=[[1,0.01]]",
                "vaccination.until=2"))
        .isEqualTo(
            Map.of(
                List.of(1, 0), 18L, List.of(2, 0), 18L, List.of(22, 1), 18L, List.of(23, 1), 18L));
  }

  @Test
  void aStrategysOwnBeginsWhenTheStrategiesPartAndTheStudysEndsThen() {
    Ran.small(
        temp,
        Ran.set("strategiesFrom=31"),
        Ran.set(does("draw")),
        Ran.set(
            "strategies={'full':{},'without':{'extensions.tester':null},'other':{'extensions.tester.does':'isolate'}}"));
    Function<String, double[]> cost =
        name -> Tables.column(temp.resolve("runs.csv"), "extension_cost", "strategy=" + name);
    assertThat(cost.apply("without")).containsExactly(cost.apply("other"));
    // Two uniform draws a day.
    assertThat(cost.apply("without")[0]).isCloseTo(30, within(9.0));
    assertThat(cost.apply("full")[0]).isCloseTo(90, within(16.0));
    Ran.aliquot(
            "check",
            Ran.SMALL,
            Ran.set("strategiesFrom=31"),
            Ran.set("strategies.own={'extensions.tester':{'dose':1}}"))
        .refused("it needs the key \"does\"");
  }

  @Test
  void aLinkThatItRemovesCarriesNothingFromThatDay() {
    assertThat(
            events(does("isolate"), "transmission.beta=0.1").stream()
                .filter(event -> event.type() == EventType.EXPOSED)
                .mapToInt(Event::day)
                .max())
        .hasValue(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"daily", "people"})
  void theWindowsModelACheckpointAndAnyThreadsHaveTheSameRun(String log) {
    Ran.small(temp.resolve("one"), "--set=" + does("all"), "--threads=1", "--log=" + log);
    Ran.small(temp.resolve("four"), "--set=" + does("all"), "--threads=4");
    assertThat(Tables.of(temp.resolve("four"))).isEqualTo(Tables.of(temp.resolve("one")));
    RecordedRuns recorded = new RecordedRuns(temp.resolve("one"));
    Dosing state =
        recorded.open(
            RunChoice.of(recorded.study()).withReplicate(2),
            new Planner(LocalWorkers.onAllCores(), Progress.SILENT));
    double benefit = PricedStudy.of(temp.resolve("one")).values(1, "1/2", "nmb")[1];
    assertThat(state.getNetBenefit()).isEqualTo(benefit);
    state.start();
    state.stepTo(40);
    state.writeToCheckpoint(temp.resolve("saved").toFile());
    Dosing resumed = Checkpoint.read(temp.resolve("saved"));
    resumed.stepTo(90);
    assertThat(resumed.getNetBenefit()).isEqualTo(benefit);
  }

  @Test
  void itsSettingsCanBeSweptAndItsCodeIsRecorded() {
    Ran.small(temp, "--set=" + does("spend"), Ran.set("sweep={'extensions.tester.amount':[1,3]}"));
    assertThat(Tables.column(temp.resolve("runs.csv"), "extension_cost", "scenario=2"))
        .containsExactly(
            MathArrays.scale(
                3, Tables.column(temp.resolve("runs.csv"), "extension_cost", "scenario=1")))
        .doesNotContain(0);
    assertThat(Recording.open(temp).manifest().inputs())
        .anyMatch(input -> input.file().matches(".*(Tester.class|-tests.jar)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'testr':{}} | did you mean "tester"?
          {'tester':{'dose':'x'}} | it needs the key "does"; the nearest that it has is "dose"
          {'tester':{'does':'x','amuont':1}} | did you mean "amount"?
          {'tester':{'does':'x','amount':101}} | extensions.tester.amount is 101; allowed: a number from -100 to 100
          {'tester':true} | an object
          """)
  void aWrongNameOrSettingIsRefusedBeforeAnyRun(String block, String message) {
    Ran.aliquot("check", Ran.SMALL, Ran.set("extensions=" + block))
        .refused("--set extensions", message);
    Ran.aliquot("run", Ran.SMALL, Ran.set("extensions=" + block), "--out", temp.resolve("out"))
        .refused("--set extensions", message);
    assertThat(temp).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"fail, Tester.step", "kill, before the last day", "later, only in its own step"})
  void aFaultInItIsCalledItsOwnAndNothingIsPriced(String what, String message) {
    Ran failed = Ran.aliquot("run", Ran.SMALL, "--set=" + does(what), "--out", temp);
    assertThat(failed.code()).isOne();
    assertThat(failed.err())
        .contains("the extension \"tester\" failed on day", message)
        .doesNotContain("fault in Aliquot");
    assertThat(temp.resolve("summary.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extensions.tester.amount=2",
        "sweep={'extensions.tester.amount':[1,2]}",
        "uncertainty.parameters.extensions.tester.amount={'values':[1,2]}"
      })
  void aChangeThatWouldMissTheOneStrategyWithItIsRefused(String change) {
    Ran.aliquot(
            "check",
            Ran.SMALL,
            Ran.set("strategies.own={'extensions.tester':{'does':'spend'}}"),
            Ran.set(change))
        .refused("would reach only the others", "\"extensions.tester\": null");
  }
}
