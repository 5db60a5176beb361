package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.aliquot.events.Manifest;
import org.aliquot.events.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored keeps opening, and results do not change unnoticed. */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/testdata/format-1/results");

  @TempDir Path temp;

  @Test
  void aFolderOfFormatOnePricesToItsOwnTables() {
    Ran.aliquot("economics", STORED, "--out", temp).succeeded();
    assertThat(Tables.of(temp)).isEqualTo(Tables.of(STORED));
  }

  @Test
  void resultsChangeOnlyTogetherWithTheirNumber() {
    Ran.small(temp, "--replicates=2", "--set=transmission.re=1.5");
    String baseline = "results 1: 8e7e2d312b8f3f7734f9221691996c5cc592427626a50235e1fa1939211401e8";
    assertThat(
            "results "
                + Recording.open(temp).manifest().results()
                + ": "
                + Manifest.Input.of(temp.resolve("runs.csv")).sha256())
        .as("if the change is meant, raise Product.RESULTS and make this line the baseline")
        .isEqualTo(baseline);
  }
}
