package org.aliquot.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.Results;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.ResultFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report needs an output folder, and neither MASON, the model nor a screen. */
@Tag("alone")
class ReportAloneTest {
  @TempDir Path temp;

  @Test
  void aStoredFolderBecomesTablesAndAReportWithoutMason() throws IOException {
    System.setProperty("java.awt.headless", "true");
    assertThatThrownBy(() -> Class.forName("sim.engine.SimState"))
        .isInstanceOf(ClassNotFoundException.class);
    Results results = Pricing.price(Recording.open(Path.of("src/testdata/format-1/full-results")));
    ResultFiles files = new ResultFiles(temp);
    Publication publication = Publication.of(results, files.folder(), List.of());
    publication.writeTables(files);
    Report report = publication.report(List.of());
    report.writeTo(files);
    assertThat(temp.resolve(ResultFiles.WORKBOOK)).isNotEmptyFile();
    String page = Files.readString(temp.resolve(ResultFiles.REPORT));
    assertThat(page).contains("What this rests on", results.findings().get(0).verdict().best());
    assertThat(page.contains("<svg")).isEqualTo(report.hasFigures());
  }
}
