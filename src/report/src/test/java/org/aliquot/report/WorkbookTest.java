package org.aliquot.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String PYTHON = "/usr/bin/python3";
  @TempDir Path temp;

  private Path writtenIn(String zone) {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      Output.small(temp.resolve(zone));
    } finally {
      TimeZone.setDefault(before);
    }
    return temp.resolve(zone).resolve("results.xlsx");
  }

  @Test
  void itsBytesAreTheSameAtAnyTimeAndPlace() {
    assertThat(writtenIn("Pacific/Kiritimati"))
        .hasSameBinaryContentAs(writtenIn("America/St_Johns"));
  }

  @Test
  void openpyxlReadsEveryRowOfTheSummary() throws IOException, InterruptedException {
    assumeTrue(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/openpyxl")),
        "openpyxl is not installed");
    Path book = writtenIn("UTC");
    Process python =
        new ProcessBuilder(
                PYTHON,
                "-c",
                "import sys, openpyxl\n"
                    + "for sheet in openpyxl.load_workbook(sys.argv[1]):"
                    + " print(sheet.title.lower(), sheet.max_row)",
                book.toString())
            .start();
    assertThat(python.inputReader().lines())
        .contains("summary " + Files.readAllLines(book.resolveSibling("summary.csv")).size());
    assertThat(python.waitFor()).isZero();
  }
}
