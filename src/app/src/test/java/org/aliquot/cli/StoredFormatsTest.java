package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.Recording;
import org.aliquot.input.TextFile;
import org.aliquot.mason.Checkpoint;
import org.aliquot.mason.Dosing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What users stored keeps opening, and results do not change unnoticed. Never write these fixtures
 * again.
 */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/testdata/format-1");
  @TempDir Path temp;

  private void assertHasTablesOf(Path recorded) throws IOException {
    try (Stream<Path> files = Files.list(recorded)) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .isNotEmpty()
          .allSatisfy(
              table ->
                  assertThat(withoutCorrected(temp.resolve(table.getFileName())))
                      .isEqualTo(withoutCorrected(table)));
    }
  }

  /** Errors over the draws once left out some of the runs' noise, and the tornado had no change. */
  private static List<Map<String, String>> withoutCorrected(Path table) {
    List<Map<String, String>> rows = Tables.rows(Tables.text(table));
    if (table.endsWith("tornado.csv") || table.endsWith("value_of_information.csv")) {
      rows.forEach(row -> row.keySet().removeAll(List.of("se", "change", "change_se")));
    }
    return rows;
  }

  /**
   * The second has a map, data files, draws and an extension. The third has a search, a stress test
   * and a trial's worth, and the fourth a fit.
   */
  @ParameterizedTest
  @ValueSource(strings = {"results", "full-results", "searched/results", "fitted/results"})
  void aFolderOfFormatOnePricesToItsOwnTables(String name) throws IOException {
    Ran.aliquot("economics", STORED.resolve(name), "--out", temp).succeeded();
    assertHasTablesOf(STORED.resolve(name));
  }

  @Test
  void aStudyOfFormatOneGivesItsRecordedResults() throws IOException {
    Ran.aliquot("run", STORED.resolve("study.json"), "--out", temp, "--no-report").succeeded();
    assertHasTablesOf(STORED.resolve("full-results"));
  }

  @Test
  void aCheckpointOfFormatOneGoesOnToItsRecordedEnd() {
    Dosing resumed = Checkpoint.read(STORED.resolve("day-20.checkpoint"));
    assertThat(resumed.today()).isEqualTo(20);
    resumed.stepTo(90);
    assertThat(new double[] {resumed.getInfections(), resumed.getDeaths(), resumed.getDosesGiven()})
        .containsExactly(877, 25, 958);
  }

  @Test
  void aNewerStudyOrCheckpointGetsAClearMessage() throws IOException {
    Ran.aliquot(
            "check",
            Files.writeString(temp.resolve("new.json"), "{\"format\": 2, \"variants\": []}"))
        .refused("new.json, line 1: format is 2", "needs a newer one");
    String stream =
        new String(
            TextFile.bytes(STORED.resolve("day-20.checkpoint"), 1 << 20),
            StandardCharsets.ISO_8859_1);
    Path newer = temp.resolve("new.checkpoint");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(newer))) {
      out.write(stream.replace("xp\0\0\0\1", "xp\0\0\0\2").getBytes(StandardCharsets.ISO_8859_1));
    }
    assertThatThrownBy(() -> Checkpoint.read(newer))
        .hasMessageContaining(
            "new.checkpoint: its format is 2, and this release of Aliquot reads format 1");
  }

  @Test
  void resultsChangeOnlyTogetherWithTheirNumber() {
    Ran.small(temp, "--replicates=2", "--set=transmission.re=1.5");
    String baseline = "results 2: 8e7e2d312b8f3f7734f9221691996c5cc592427626a50235e1fa1939211401e8";
    assertThat(
            "results "
                + Recording.open(temp).manifest().results()
                + ": "
                + Manifest.Input.of(temp.resolve("runs.csv")).sha256())
        .as("if the change is meant, raise Product.RESULTS and make this line the baseline")
        .isEqualTo(baseline);
  }
}
