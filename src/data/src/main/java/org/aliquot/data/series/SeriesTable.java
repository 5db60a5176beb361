package org.aliquot.data.series;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.ValueColumns;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.layout.WideToLong;

/**
 * A value by day: the points of a series as they are, or counts of doses or cases, daily or
 * cumulative.
 */
public final class SeriesTable {
  private static final String[] POINTS = {
    "value", "share", "weight", "supply", "capacity", "factor", "beds"
  };
  private static final Pattern COUNTS =
      Pattern.compile(".*(cases|confirmed|vaccinat|doses|boosters).*");

  private SeriesTable() {}

  /**
   * Labels are day numbers. A row has one number if it is a point's value as it stands. For counts
   * it has two: so many a day, among so many people (0 where the file does not say).
   */
  public static Extract read(
      Table asSaved, LocalDate start, boolean isShare, List<String> usual, OptionalInt since) {
    Table table = WideToLong.dates(asSaved);
    List<Row> rows = table.block();
    int dates = DayColumn.find(table, rows);
    String[] names = Stream.concat(usual.stream(), Stream.of(POINTS)).toArray(String[]::new);
    int column =
        new ValueColumns(table, rows, dates, start.getYear(), ValueColumns.Parts.NONE)
            .find("the values", names)
            .get(0);
    String name = Names.plain(table.nameOf(column));
    RowsByDay grouped =
        new RowsByDay(table, rows, column, dates, row -> DayColumn.day(row, dates, start), "");
    NavigableMap<Integer, Row> byDay = grouped.rows();
    boolean areWhole = COUNTS.matcher(name).matches() && !name.matches(".*(per|smoothed).*");
    NavigableMap<Integer, Double> values =
        grouped.sums(row -> areWhole ? row.count(column) : row.amount(column));
    IntFunction<String> dateOfDay = number -> start.plusDays(number - 1L).toString();
    int blank = byDay.size() - values.size();
    String note = Digits.count(byDay.size(), "row");
    note += blank > 0 ? ", " + blank + " of them blank" : "";
    note += "; " + table.nameOf(dates) + " and " + table.nameWithUnit(column);
    note += "; " + dateOfDay.apply(values.firstKey()) + " to " + dateOfDay.apply(values.lastKey());
    // The points of a series may well keep rising.
    boolean arePoints = table.names().isEmpty() || List.of(POINTS).contains(name);
    Optional<Boolean> byLayout =
        Cumulation.isFromJohnsHopkins(asSaved)
            ? Optional.of(true)
            : arePoints ? Optional.of(false) : Optional.empty();
    boolean cumulative =
        new Cumulation(table, column, CountHeading.of(table, rows, column), values.values())
            .isCumulative(byLayout, () -> false);
    double highest = Collections.max(values.values());
    boolean perHead = name.matches(".*per(hundred|million)");
    boolean large =
        table.powerOf(column) >= 0
            && highest > 1
            && (COUNTS.matcher(name).matches()
                || byDay.firstEntry().getValue().isTurned()
                || (isShare
                    && values.values().stream().allMatch(value -> value == Math.rint(value))));
    boolean amongStated = table.source().key("population").isPresent();
    if (!cumulative && !large && !perHead && !amongStated) {
      if (since.isPresent()) {
        throw table.refuse(
            "the key \"since\" is for counts, and these values are taken as they stand");
      }
      List<String> days = values.keySet().stream().map(String::valueOf).toList();
      return Extract.ofColumn(
          days, List.copyOf(values.values()), note + "; each value as it stands");
    }
    long gaps =
        byDay.subMap(values.firstKey(), true, values.lastKey(), true).size() - (long) values.size();
    // Where most rows are blank, the others are reports for the days between.
    if (!cumulative && gaps > 0 && gaps < values.size()) {
      table.caution(
          table.nameOf(column)
              + " is blank in "
              + Digits.count(gaps, "row")
              + ", and nothing is counted for those; fill them in, or use a column of running"
              + " totals");
    }
    IntFunction<Row> rowOfDay = number -> requireNonNull(byDay.get(number));
    RunningTotals totals = new RunningTotals(table, values, cumulative, rowOfDay, dateOfDay);
    boolean areShares =
        table.powerOf(column) < 0
            || ((cumulative ? totals.highest() : highest) <= 1 && !amongStated);
    return totals.spread(since, areShares ? 1 : 0, note);
  }
}
