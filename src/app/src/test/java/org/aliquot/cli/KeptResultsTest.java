package org.aliquot.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aliquot.batch.Batch;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.report.Tables;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finished results stay until new ones replace them. */
class KeptResultsTest {
  @TempDir Path temp;

  /** Runs the small study into the folder, and stops it after this many runs. */
  private void stopAfter(int runs, boolean force, String... sets) {
    AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
    Progress stopping =
        new Progress() {
          @Override
          public void begin(String stage, int steps) {
            left.set(stage.equals("Simulating") ? runs : Integer.MAX_VALUE);
          }

          @Override
          public void step() {
            if (left.decrementAndGet() == 0) {
              throw new CancellationException();
            }
          }
        };
    try (OutputFolder folder = new OutputFolder(out())) {
      assertThatThrownBy(
              () ->
                  new Batch(new LocalWorkers(1), stopping)
                      .run(
                          Study.load(Path.of(Ran.SMALL), List.of(sets)),
                          Shard.ALL,
                          LogLevel.DAILY,
                          folder,
                          force))
          .isInstanceOf(CancellationException.class);
    }
  }

  private Path out() {
    return temp.resolve("out");
  }

  private static Map<Path, String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .collect(toMap(folder::relativize, file -> Manifest.Input.of(file).sha256()));
    }
  }

  private Map<Path, String> results() throws IOException {
    Map<Path, String> files = filesIn(out());
    files.keySet().removeIf(file -> file.startsWith("events") || file.endsWith("results.xlsx"));
    return files;
  }

  @Test
  void aStoppedRunOfMoreReplicatesLeavesTheResultsAndAddsToTheLogs() throws IOException {
    Ran.aliquot("run", Ran.SMALL, "--out", out()).succeeded();
    Map<Path, String> finished = results();
    stopAfter(4, false, "replicates=50");
    assertThat(results()).isEqualTo(finished).containsKey(Path.of("report.html"));
    Ran.aliquot("economics", out()).succeeded();
    assertThat(results()).isEqualTo(finished);
    assertThat(Ran.small(out()).err())
        .contains("Keeping 6 finished runs")
        .doesNotContain("Simulating");
    assertThat(Ran.small(out(), "--replicates=50").err()).contains("Keeping 10 finished runs");
  }

  @Test
  void fewerReplicatesUseTheLogsThatAreThereAndKeepTheRest() {
    Ran.small(out(), "--replicates=8");
    assertThat(Ran.small(out(), "--force").err()).doesNotContain("Simulating");
    Ran.small(temp.resolve("few"));
    assertThat(Tables.of(out())).isEqualTo(Tables.of(temp.resolve("few")));
    assertThat(Ran.small(out(), "--replicates=8").err()).doesNotContain("Simulating");
  }

  @Test
  void aStoppedRunOfAnotherStudyLeavesTheResultsAndGoesOn() throws IOException {
    Ran.small(out());
    Map<Path, String> finished = filesIn(out());
    stopAfter(4, true, "seed=2");
    assertThat(filesIn(out())).containsAllEntriesOf(finished);
    Ran.aliquot("economics", out(), "--out", temp.resolve("priced"), "--no-report").succeeded();
    assertThat(Ran.small(out(), "--set=seed=2", "--force").err())
        .contains("Keeping 4 finished runs");
    Ran.small(temp.resolve("fresh"), "--set=seed=2");
    assertThat(filesIn(out()).keySet()).isEqualTo(filesIn(temp.resolve("fresh")).keySet());
    assertThat(Tables.of(out())).isEqualTo(Tables.of(temp.resolve("fresh")));
    Ran.aliquot("economics", out(), "--no-report").succeeded();
  }

  @Test
  void aFolderOfTheFirstReleaseGoesOnUnlessACorrectionCouldReachIt() throws IOException {
    String young =
        Ran.set("strategies={'full':{},'young':{'vaccination.priority':[{'ages':'0-40'}]}}");
    for (List<String> study : List.of(List.<String>of(), List.of(young))) {
      Path folder = temp.resolve("first " + study.size());
      List<Object> command =
          List.of("run", "src/testdata/sound.json", "--out", folder, "--no-report", study);
      Ran.aliquot(command).succeeded();
      Path manifest = folder.resolve("manifest.json");
      Files.writeString(
          manifest, Files.readString(manifest).replaceFirst("\"results\": \\d+", "\"results\": 1"));
      assertThat(Ran.aliquot(command).err())
          .contains(study.isEmpty() ? "Keeping 20" : "whose results differ");
    }
  }

  @Test
  void findingsAreNotKeptForASweepInAnotherOrder() {
    Ran.small(temp);
    Manifest manifest = Recording.open(temp).manifest();

    assertThat(
            Stream.of("{'seed':[1,2],'days':[8,9]}", "{'days':[8,9],'seed':[1,2]}")
                .map(axes -> List.of("sweep=" + axes.replace('\'', '"')))
                .map(sets -> manifest.keyAt(Study.load(Path.of(Ran.SMALL), sets))))
        .doesNotHaveDuplicates();
  }
}
