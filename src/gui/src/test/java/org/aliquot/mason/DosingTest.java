package org.aliquot.mason;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Runs;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.events.Layer;
import org.aliquot.gui.view.Snapshot;
import org.aliquot.input.BadInputException;
import org.aliquot.model.Person;
import org.aliquot.report.Output;
import org.aliquot.report.Tables;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sim.field.network.Edge;
import sim.util.Bag;

class DosingTest {
  @TempDir Path temp;

  private static RunChoice choice(String file, String... sets) {
    return RunChoice.of(Study.load(Path.of(file), List.of(sets)));
  }

  private static Dosing small(String... sets) {
    return new Dosing(choice(Runs.SMALL, sets), Planner.local());
  }

  private static long finished(Dosing state) {
    state.stepTo(Integer.MAX_VALUE);
    return state.pairedRun().strategy().checksum();
  }

  @Test
  void theRunningDifferenceEndsAtWhatEconomicsGivesForTheLogs() {
    Output.small(temp, "replicates=1");
    Dosing state = small();
    state.start();
    state.stepTo(90);
    for (Measure measure : Measure.of(Study.load(Path.of(Runs.SMALL), List.of()))) {
      assertThat(state.pairedRun().difference(measure, 90))
          .isNotZero()
          .isEqualTo(
              Tables.column(
                  temp.resolve("summary.csv"),
                  "mean",
                  "strategy=1/2",
                  "measure=" + measure.name().toLowerCase(Locale.ROOT))[0]);
    }
  }

  @Test
  void aCheckpointKeepsChangedLinksAndWaitingEdits() {
    Dosing state = small();
    state.start();
    state.stepTo(10);
    state.people().subList(0, 300).forEach(state.network()::removeNode);
    state.setUptake(0.3);
    state.writeToCheckpoint(temp.resolve("saved").toFile());
    Dosing resumed = Checkpoint.read(temp.resolve("saved"));
    assertThat(resumed.getUptake()).isEqualTo(0.3);
    Dosing untouched = small();
    untouched.start();
    assertThat(finished(resumed)).isEqualTo(finished(state)).isNotEqualTo(finished(untouched));
  }

  @ParameterizedTest
  @ValueSource(strings = {"extensions={}", "extensions.tester.does=all"})
  void aChangeToTheNetworkReachesTheComparatorAndThePictures(String extension) {
    Dosing state = small(extension, "strategies.same={}");
    state.setStrategy(2);
    state.start();
    state.stepTo(10);
    for (Person person : state.people().subList(0, 300)) {
      for (Object edge : new Bag(state.network().getEdgesOut(person))) {
        state.network().removeEdge((Edge) edge);
      }
    }
    state.schedule.scheduleOnce(
        20,
        0,
        later ->
            state
                .network()
                .addEdge(state.people().get(0), state.people().get(899), Layer.HOUSEHOLD));
    assertThat(finished(state)).isEqualTo(state.pairedRun().comparator().checksum());
    assertThat(state.getNetBenefit()).isZero();
    Snapshot pictured = new Snapshot(state.pairedRun().strategy());
    assertThat(pictured.at(90).contactsOf(0, Layer.HOUSEHOLD)).containsExactly(899);
    assertThat(pictured.at(11).contactsOf(299, Layer.HOUSEHOLD)).isEmpty();
    assertThat(pictured.at(10).contactsOf(299, Layer.HOUSEHOLD)).isNotEmpty();
  }

  @Test
  void aCheckpointStartsNothingAndAFailureToWriteOneGivesNull() throws IOException {
    Dosing state = small();
    state.setUptake(0.3);
    assertThat(state.writeToCheckpoint(temp.resolve("saved").toFile())).isSameAs(state);
    Dosing read = Checkpoint.read(temp.resolve("saved"));
    assertThat(List.of(state, read))
        .allMatch(one -> one.pairedRun() == null && one.getUptake() == 0.3);
    assertThat(
            state.writeToCheckpoint(
                Files.createFile(temp.resolve("file")).resolve("lost").toFile()))
        .isNull();
  }

  @Test
  void theSeedIsTheReplicateInUse() {
    Dosing state = small();
    state.setSeed(100_001);
    assertThat(state.getReplicate()).isEqualTo(100_001);
    state.setReplicate(7);
    for (int start = 0; start < 2; start++) {
      state.setSeed(100_001);
      state.start();
      assertThat(state.seed()).isEqualTo(state.pairedRun().choice().replicate()).isEqualTo(7);
    }
  }

  @Test
  void aStudyWithNetworkFilesCanBeSavedElsewhereAndReplayed() {
    String network =
        "population.network={\"people\":\"src/testdata/people.csv\",\"contacts\":\"src/testdata/contacts.csv\"}";
    StudyFiles.save(choice(Runs.SMALL, network).study(), temp.resolve("saved.json"));
    Runs.record(temp.resolve("out"), temp.resolve("saved.json"));
    RecordedRuns recorded = new RecordedRuns(temp.resolve("out"));
    assertThat(recorded.open(RunChoice.of(recorded.study()), Planner.local()).people()).hasSize(4);
  }

  @Test
  void anEditOfAFractionCopiesTheStrategyAndOneOfAnAxisKeepsTheOtherLabels() {
    RunChoice booster = choice("params/booster.json").inScenario(4).withStrategy("full");
    RunChoice edited =
        Edits.apply(
            Edits.apply(booster, "vaccination.doses.booster.fraction", "1/3"),
            "transmission.re",
            "2");
    assertThat(edited.strategy()).isEqualTo("full (edited)");
    assertThat(edited.scenario().title()).endsWith("transmission.re = 2, interval = 3 months");
    assertThat(edited.setup().settings().vaccination().doses().get(2).fraction())
        .containsOnly(1.0 / 3);
    assertThat(edited.comparator().setup().settings().vaccination().doses().get(2).fraction())
        .containsOnly(1.0);
  }

  @Test
  void anEditThatTheScenarioWouldOverrideIsRefused() {
    RunChoice swept =
        choice(Runs.SMALL, "sweep={\"kind\":{\"short\":{\"days\":30,\"seed\":1},\"usual\":{}}}");
    assertThatThrownBy(() -> Edits.apply(swept, "days", "50"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("this scenario");
  }

  /** As MASON's parameter sweep does it: one instance, with setters before and after each start. */
  @ParameterizedTest
  @CsvSource({
    "DoseFraction, 0.25",
    "Uptake, 0.2",
    "OnsetDays, 14",
    "EfficacyScale, 0.5",
    "Beta, 0.1",
    "Re, 2.0",
    "Days, 50",
    "Replicate, 2",
    "Strategy, 0"
  })
  void masonCanDriveEachSetting(String name, String value) {
    Dosing state = small();
    state.start();
    long before = finished(state);
    sim.util.Properties properties = sim.util.Properties.getProperties(state);
    int index =
        IntStream.range(0, properties.numProperties())
            .filter(i -> properties.getName(i).equals(name))
            .findFirst()
            .orElseThrow();
    properties.setValue(index, value);
    state.start();
    properties.setValue(index, value);
    assertThat(properties.getValue(index)).hasToString(value);
    assertThat(finished(state)).isNotEqualTo(before);
  }

  @Test
  void aSetterRefusesABadValueAndTheBundledStudyIsThePrimaryOne() {
    Dosing state = new Dosing(3);
    assertThatThrownBy(() -> state.setUptake(2)).hasMessageContaining("from 0 to 1");
    assertThat(state.getReplicate()).isEqualTo(3);
    assertThat(state.choice().study().toJson())
        .isEqualTo(choice("params/primary.json").study().toJson());
  }

  @Test
  void aRecordedRunWithAStockIsLivedAgain() {
    Runs runs =
        Runs.small(
            temp,
            "vaccination.doses.first.supply.points=[[-20,0.006]]",
            "vaccination.stock=[[1,150000],['2022-03-30',250000]]",
            "strategiesFrom=20");
    RecordedRuns recorded = new RecordedRuns(temp);
    assertThat(recorded.open(RunChoice.of(recorded.study()), Planner.local()).getNetBenefit())
        .isEqualTo(runs.values(1, "1/2", "nmb")[0]);
  }
}
