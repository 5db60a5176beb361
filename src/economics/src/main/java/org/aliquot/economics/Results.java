package org.aliquot.economics;

import java.util.List;
import org.aliquot.events.CsvWriter;
import org.aliquot.events.Logs;
import org.aliquot.events.OutputFolder;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;

/** A priced study, with one comparison for each of its scenarios. */
public record Results(Study study, List<Comparison> comparisons) {
  public void writeTo(OutputFolder folder) {
    folder.writeTable(OutputFolder.RUNS, this::writeRuns);
    folder.writeTable(OutputFolder.SUMMARY, this::writeSummary);
  }

  private void writeRuns(CsvWriter out) {
    header(
        out,
        "replicate",
        "infections",
        "symptomatic",
        "admissions",
        "deaths",
        "expected_admissions",
        "expected_deaths",
        "doses",
        "vaccine_used",
        "beta",
        "log");
    for (Comparison comparison : comparisons) {
      for (String strategy : study.strategies()) {
        int replicate = 0;
        for (PricedRun run : comparison.runs(strategy)) {
          labels(out, comparison, strategy).number(++replicate);
          out.number(run.infections())
              .number(run.symptomatic())
              .number(run.admissions())
              .number(run.deaths());
          out.number(run.expectedAdmissions()).number(run.expectedDeaths());
          out.number(run.doses()).number(run.vaccineUsed()).number(comparison.simulated().beta());
          out.text(Logs.nameOf(comparison.simulated().logsOf(strategy), replicate)).endRow();
        }
      }
    }
  }

  private void writeSummary(CsvWriter out) {
    header(out, "measure", "mean", "se", "sd", "median", "q025", "q975");
    for (Comparison comparison : comparisons) {
      for (String strategy : study.strategies()) {
        for (Measure measure : Measure.values()) {
          Estimate estimate = comparison.estimate(measure, strategy);
          labels(out, comparison, strategy).text(measure.label());
          out.number(estimate.mean()).number(estimate.se()).number(estimate.sd());
          out.number(estimate.median()).number(estimate.q025()).number(estimate.q975()).endRow();
        }
        labels(out, comparison, strategy).text("p_best").number(comparison.pBest(strategy));
        out.blank().blank().blank().blank().blank().endRow();
      }
    }
  }

  private void header(CsvWriter out, String... rest) {
    out.text("scenario").texts(study.axes()).text("strategy").texts(List.of(rest)).endRow();
  }

  private static CsvWriter labels(CsvWriter out, Comparison comparison, String strategy) {
    out.number(comparison.scenario().number());
    for (Scenario.Label label : comparison.scenario().labels()) {
      if (label.isNumber()) {
        out.numeral(label.text());
      } else {
        out.text(label.text());
      }
    }
    return out.text(strategy);
  }
}
