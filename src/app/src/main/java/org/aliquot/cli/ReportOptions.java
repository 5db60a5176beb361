package org.aliquot.cli;

import java.util.ArrayList;
import java.util.List;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.Results;
import org.aliquot.events.OutputFolder;
import org.aliquot.events.Recording;
import org.aliquot.events.ResultFiles;
import org.aliquot.input.BadInputException;
import org.aliquot.report.Report;
import org.aliquot.study.Study;
import picocli.CommandLine.Option;

/** How a command that prices a study ends: with its tables, its report and a summary. */
final class ReportOptions {
  @Option(
      names = "--detail",
      paramLabel = "K",
      split = ",",
      description = "The scenarios that get a chapter in the report. Default: all, or 6 at most.")
  private List<Integer> chapters = new ArrayList<>();

  @Option(
      names = "--no-report",
      description = "Writes the tables, without report.html and figures/.")
  private boolean skip;

  void check(Study study) {
    chapters.forEach(
        number -> BadInputException.checkCount("--detail", number, study.scenarios().size()));
  }

  /** Prices a folder whose logs are all there. */
  void conclude(OutputFolder folder, Terminal terminal) {
    conclude(Pricing.price(Recording.open(folder.path()), List.of()), List.of(), folder, terminal);
  }

  void conclude(Results results, List<String> repriced, OutputFolder folder, Terminal terminal) {
    results.writeTo(folder.results());
    if (!skip) {
      check(results.study());
      Report report = new Report(results, repriced, chapters);
      report.writeTo(folder.results());
      if (!report.hasFigures()) {
        terminal
            .err()
            .println(
                "aliquot: the report has no figures, because Java finds no fonts here; run"
                    + " \"aliquot economics\" on the folder where it does");
      }
    }
    new ResultsText(terminal.out()).print(results);
    terminal.out().println();
    terminal
        .out()
        .println(
            "Tables: "
                + folder.path().resolve(ResultFiles.WORKBOOK)
                + ", and beside it as CSV, such as "
                + ResultFiles.Sheet.SUMMARY.file());
    if (!skip) {
      terminal.out().println("Report: " + folder.path().resolve(ResultFiles.REPORT));
    }
  }
}
