package org.aliquot.report.tables;

import java.util.List;
import org.aliquot.events.folder.FitRecord;
import org.aliquot.events.folder.ResultFiles;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;

/** {@code fit.csv}. */
public final class FitTable {
  private FitTable() {}

  /** {@code fits} has one for each scenario. */
  static ResultTable of(Study study, List<FitRecord> fits) {
    return new ScenarioRows(study)
        .table(
            ResultFiles.Sheet.FIT,
            ScenarioRows.words("day date measure observed mean q025 q975 used"),
            (scenario, rows) -> {
              Settings settings = scenario.base().settings();
              for (FitRecord.Track track : fits.get(scenario.number() - 1).tracks()) {
                for (int day = 1; day <= settings.days(); day++) {
                  rows.add(
                      day,
                      settings.start().plusDays(day - 1L),
                      track.measure(),
                      track.observed().get(day),
                      track.mean().get(day),
                      track.low().get(day),
                      track.high().get(day),
                      track.used().isEmpty() ? Double.NaN : track.used().get(day));
                }
              }
            });
  }

  public static void write(Study study, List<FitRecord> fits, ResultFiles files) {
    files.writeTable(ResultFiles.Sheet.FIT, of(study, fits)::writeTo);
    files.writeTable(ResultFiles.Sheet.FORECAST, ForecastTables.forecasts(study, fits)::writeTo);
  }
}
