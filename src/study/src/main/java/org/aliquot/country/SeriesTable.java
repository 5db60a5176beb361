package org.aliquot.country;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Across;
import org.aliquot.input.Dates;
import org.aliquot.input.Digits;
import org.aliquot.input.Limits;
import org.aliquot.input.Row;
import org.aliquot.input.Table;

/**
 * A value by day: the points of a series as they are, or counts of doses or cases, daily or
 * cumulative.
 */
public final class SeriesTable {
  private static final double LARGEST = 1e15;
  private static final String[] POINTS = {"value", "share", "weight", "supply", "capacity"};
  private static final Pattern CUMULATIVE =
      Pattern.compile("total.*|cum.*|people(fully)?vaccinated.*");
  private static final Pattern DAILY = Pattern.compile("new.*|.*(daily|perday|weekly|perweek).*");

  /** Our World in Data's, which are cumulative however often they are corrected. */
  private static final Pattern KNOWN_TOTALS =
      Pattern.compile("(people(fully)?vaccinated|total(vaccinations|boosters|cases)|cum).*");

  private static final Pattern COUNTS =
      Pattern.compile(".*(cases|confirmed|vaccinat|doses|boosters).*");

  private SeriesTable() {}

  /**
   * Labels are day numbers. A row has one number if it is a point's value as it stands. For counts
   * it has two: so many a day, among so many people (0 where the file does not say).
   */
  public static Extract read(Table asSaved, LocalDate start, boolean isShare, List<String> usual) {
    Table table = Across.dates(asSaved);
    List<Row> rows = table.block();
    int day = dayColumn(table, rows);
    if (Table.plain(table.nameOf(day)).matches(".*(week|month|year|quarter).*|wk|mon")
        && !Dates.isDate(rows.get(0).cell(day))) {
      throw rows.get(0)
          .refuse(
              day,
              "allowed: the date on which that period ends, or a column \"day\" of day numbers");
    }
    int column =
        new ValueColumns(table, rows, day, start.getYear(), ValueColumns.Parts.NONE)
            .find(
                "the values",
                Stream.concat(usual.stream(), Stream.of(POINTS)).toArray(String[]::new))
            .get(0);
    NavigableMap<Integer, Row> byDay = new TreeMap<>();
    for (Row row : rows) {
      Row earlier = byDay.put(day(row, day, start), row);
      if (earlier != null) {
        throw row.refuseAsRepeatOf(earlier, day);
      }
    }
    NavigableMap<Integer, Double> values = new TreeMap<>();
    byDay.forEach(
        (number, row) -> {
          if (!row.cellOrBlank(column).isEmpty()) {
            values.put(number, row.amount(column));
          }
        });
    if (values.isEmpty()) {
      throw table.refuse(table.nameOf(column) + " is blank in every row");
    }
    String name = Table.plain(table.nameOf(column));
    String note =
        Digits.count(rows.size(), "row", "rows")
            + (values.size() < rows.size()
                ? ", " + (rows.size() - values.size()) + " of them blank"
                : "")
            + "; "
            + table.nameOf(day)
            + " and "
            + table.nameWithUnit(column)
            + "; "
            + start.plusDays(values.firstKey() - 1L)
            + " to "
            + start.plusDays(values.lastKey() - 1L);
    boolean cumulative =
        table
            .source()
            .key("cumulative")
            .map(Boolean::valueOf)
            .orElseGet(() -> isCumulative(table, column, List.copyOf(values.values())));
    double highest = Collections.max(values.values());
    boolean perHead = name.matches(".*per(hundred|million)");
    boolean large =
        table.powerOf(column) >= 0
            && highest > 1
            && (COUNTS.matcher(name).matches()
                || (isShare
                    && values.values().stream().allMatch(value -> value == Math.rint(value))));
    boolean amongStated = table.source().key("population").isPresent();
    if (!cumulative && !large && !perHead && !amongStated) {
      return Extract.ofColumn(
          values.keySet().stream().map(String::valueOf).toList(),
          List.copyOf(values.values()),
          note + "; each value as it stands");
    }
    return spread(
        table,
        values,
        cumulative,
        table.powerOf(column) < 0 || (highest <= 1 && !amongStated) ? 1 : 0,
        note);
  }

  /** By its heading, unless its numbers say otherwise. */
  private static boolean isCumulative(Table table, int column, List<Double> values) {
    String name = Table.plain(table.nameOf(column));
    boolean daily = DAILY.matcher(name).matches();
    boolean cumulative = !daily && CUMULATIVE.matcher(name).matches();
    IntToLongFunction steps =
        sign ->
            IntStream.range(1, values.size())
                .filter(i -> Double.compare(values.get(i), values.get(i - 1)) * sign > 0)
                .count();

    boolean fallsOften =
        !KNOWN_TOTALS.matcher(name).matches()
            && steps.applyAsLong(-1) > 2
            && 10 * steps.applyAsLong(-1) > values.size();
    boolean keepsRising =
        steps.applyAsLong(1) >= 5 && 20 * steps.applyAsLong(-1) <= steps.applyAsLong(1);
    if (cumulative
        ? fallsOften
        : keepsRising && !daily && !table.names().isEmpty() && !List.of(POINTS).contains(name)) {
      throw table.refuse(
          table.nameOf(column)
              + (cumulative
                  ? " is named as a running total, but often falls"
                  : " keeps rising, as a running total does")
              + "; say whether it is one with the key \"cumulative\": true or false");
    }
    return cumulative;
  }

  /** What was added between two dates is spread over the days between, so the total is kept. */
  private static Extract spread(
      Table table,
      NavigableMap<Integer, Double> values,
      boolean cumulative,
      double base,
      String note) {
    List<Integer> days = List.copyOf(values.keySet());
    double[] totals = values.values().stream().mapToDouble(value -> value).toArray();
    for (int i = 1; !cumulative && i < totals.length; i++) {
      totals[i] += totals[i - 1];
    }
    double total = totals[totals.length - 1];
    if (total < 0
        || total > LARGEST
        || (cumulative && total < Arrays.stream(totals).max().orElseThrow() / 2)) {
      throw table.refuse(
          "its counts come to "
              + Digits.few(total, 12)
              + " in the end"
              + (cumulative
                  ? ", far below their highest; if they are not cumulative, give the key"
                      + " \"cumulative\": false"
                  : ""));
    }
    int corrected = 0;
    for (int i = totals.length - 2; i >= 0; i--) {
      // A later, lower figure corrects the earlier ones.
      corrected += totals[i] > totals[i + 1] ? 1 : 0;
      totals[i] = Math.max(0, Math.min(totals[i], totals[i + 1]));
    }
    List<String> labels = new ArrayList<>();
    List<List<Double>> daily = new ArrayList<>();
    for (int i = 0; i <= days.size(); i++) {
      int from = i == 0 ? days.get(0) : days.get(i - 1) + 1;
      labels.add(Integer.toString(from));
      daily.add(
          List.of(
              i == days.size()
                  ? 0
                  : (totals[i] - (i == 0 ? 0 : totals[i - 1])) / (days.get(i) - from + 1),
              base));
    }
    return new Extract(
        labels,
        daily,
        note
            + "; "
            + (cumulative ? "cumulative" : "counts since the row before")
            + ", "
            + Digits.few(total, 12)
            + " in all"
            + (corrected == 0
                ? ""
                : "; "
                    + Digits.count(corrected, "figure", "figures")
                    + " lowered to a later correction"));
  }

  private static int dayColumn(Table table, List<Row> rows) {
    int named = table.pick("date", "date_ymd", "date", "day", "date_reported");
    return named >= 0
        ? named
        : IntStream.range(0, table.width())
            .filter(column -> Dates.isDate(rows.get(0).cellOrBlank(column)))
            .findFirst()
            .orElseGet(
                () -> {
                  if (table.width() != 2) {
                    throw table.refuseWithout("date", "the dates");
                  }
                  return 0;
                });
  }

  static int day(Row row, int column, LocalDate start) {
    long day =
        row.cell(column).matches("-?\\d{1,7}")
            ? Long.parseLong(row.cell(column))
            : ChronoUnit.DAYS.between(start, row.date(column)) + 1;
    if (Math.abs(day) > Limits.DAYS_AWAY) {
      throw row.refuse(
          column,
          "that is day "
              + day
              + ", more than 100 years from the start; if a spreadsheet made this number of a date,"
              + " format it as one");
    }
    return (int) day;
  }
}
