package org.aliquot.data.series;

import java.time.LocalDate;
import java.util.List;
import org.aliquot.data.Extract;
import org.aliquot.tables.Table;

/**
 * Reports of deaths, admissions or cases as they were made: a gap stays a gap, and a correction
 * stays negative.
 */
public final class CountTable {
  private CountTable() {}

  /** Labels are day numbers. A row has its figure, and then 1 if that is a running total. */
  public static Extract read(Table asSaved, LocalDate start, List<String> usual) {
    SeriesTable.Dated dated = SeriesTable.dated(asSaved, start, usual);
    boolean cumulative = dated.isCumulative();
    return new Extract(
        dated.values().keySet().stream().map(String::valueOf).toList(),
        dated.values().values().stream()
            .map(value -> List.of(value, cumulative ? 1.0 : 0.0))
            .toList(),
        dated.note() + "; " + (cumulative ? "cumulative" : "counts of the days up to each date"));
  }
}
