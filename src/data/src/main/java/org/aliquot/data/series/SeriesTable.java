package org.aliquot.data.series;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.ValueColumns;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.layout.WideToLong;

/**
 * A value by day: the points of a series as they are, or counts of doses or cases, daily or
 * cumulative.
 */
public final class SeriesTable {
  private static final String[] POINTS = {
    "value", "share", "weight", "supply", "capacity", "factor", "beds"
  };
  private static final Pattern CUMULATIVE =
      Pattern.compile("total.*|cum.*|people(fully)?vaccinated.*");
  private static final Pattern DAILY = Pattern.compile("new.*|.*(daily|perday|weekly|perweek).*");

  /** Our World in Data's, which are cumulative however often they are corrected. */
  private static final Pattern KNOWN_TOTALS =
      Pattern.compile("(people(fully)?vaccinated|total(vaccinations|boosters|cases)|cum).*");

  private static final Pattern COUNTS =
      Pattern.compile(".*(cases|confirmed|vaccinat|doses|boosters).*");

  private SeriesTable() {}

  /** The column of values, by day. A day whose cell is blank has a row and no value. */
  record Dated(
      Table table,
      int column,
      NavigableMap<Integer, Row> rows,
      NavigableMap<Integer, Double> values,
      String note) {
    boolean isCumulative() {
      return table
          .source()
          .key("cumulative")
          .map(Boolean::valueOf)
          .orElseGet(() -> SeriesTable.isCumulative(table, column, List.copyOf(values.values())));
    }
  }

  static Dated dated(Table asSaved, LocalDate start, List<String> usual) {
    Table table = WideToLong.dates(asSaved);
    List<Row> rows = table.block();
    int day = dayColumn(table, rows);
    String[] names = Stream.concat(usual.stream(), Stream.of(POINTS)).toArray(String[]::new);
    int column =
        new ValueColumns(table, rows, day, start.getYear(), ValueColumns.Parts.NONE)
            .find("the values", names)
            .get(0);
    NavigableMap<Integer, Row> byDay = new TreeMap<>();
    NavigableMap<Integer, Double> values = new TreeMap<>();
    for (List<Row> part : provinces(table, rows)) {
      Map<Integer, Row> own = new HashMap<>();
      for (Row row : part) {
        int number = day(row, day, start);
        row.putOnce(own, number, day);
        if (!row.cellOrBlank(column).isEmpty()) {
          values.merge(number, row.amount(column), Double::sum);
        }
      }
      byDay.putAll(own);
    }
    if (values.isEmpty()) {
      throw table.refuse(table.nameOf(column) + " is blank in every row");
    }
    int blank = byDay.size() - values.size();
    IntFunction<String> dateOfDay = number -> start.plusDays(number - 1L).toString();
    String note = Digits.count(byDay.size(), "row");
    note += blank > 0 ? ", " + blank + " of them blank" : "";
    note += "; " + table.nameOf(day) + " and " + table.nameWithUnit(column);
    note += "; " + dateOfDay.apply(values.firstKey()) + " to " + dateOfDay.apply(values.lastKey());
    return new Dated(table, column, byDay, values, note);
  }

  /**
   * Labels are day numbers. A row has one number if it is a point's value as it stands. For counts
   * it has two: so many a day, among so many people (0 where the file does not say).
   */
  public static Extract read(
      Table asSaved, LocalDate start, boolean isShare, List<String> usual, OptionalInt since) {
    Dated dated = dated(asSaved, start, usual);
    Table table = dated.table();
    int column = dated.column();
    NavigableMap<Integer, Row> byDay = dated.rows();
    NavigableMap<Integer, Double> values = dated.values();
    String note = dated.note();
    String name = Names.plain(table.nameOf(column));
    IntFunction<String> dateOfDay = number -> start.plusDays(number - 1L).toString();
    boolean cumulative = dated.isCumulative();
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

  /** Johns Hopkins has a row for a country, or else one for each of its provinces to add up. */
  private static List<List<Row>> provinces(Table table, List<Row> rows) {
    int province = table.find("Province/State");
    int country = table.find("Country/Region");
    if (province < 0
        || country < 0
        || rows.stream().map(row -> row.cellOrBlank(country)).distinct().count() > 1) {
      return List.of(rows);
    }
    Map<String, List<Row>> parts =
        rows.stream().collect(groupingBy(row -> row.cellOrBlank(province), TreeMap::new, toList()));
    List<Row> whole = parts.get("");
    if (parts.size() > 1) {
      table.choice(
          whole == null
              ? parts.size() + " provinces added up"
              : "the country's own row, without those of its territories");
    }
    return whole == null ? List.copyOf(parts.values()) : List.of(whole);
  }

  /** By its heading, unless its numbers say otherwise. */
  private static boolean isCumulative(Table table, int column, List<Double> values) {
    String name = Names.plain(table.nameOf(column));
    boolean daily = DAILY.matcher(name).matches();
    boolean cumulative =
        !daily
            && Stream.concat(Stream.of(name), table.headingsOf(column).stream().map(Names::plain))
                .filter(heading -> !heading.equals("total") || name.endsWith("total"))
                .anyMatch(CUMULATIVE.asMatchPredicate());
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < values.size(); i++) {
      int step = Double.compare(values.get(i), values.get(i - 1));
      rises += step > 0 ? 1 : 0;
      falls += step < 0 ? 1 : 0;
    }
    boolean fallsOften =
        !KNOWN_TOTALS.matcher(name).matches() && falls > 2 && 10 * falls > values.size();
    // With dates across the top, there may be no heading at all to go by.
    boolean keepsRising = rises >= (table.rows().get(0).isTurned() ? 2 : 5) && 20 * falls <= rises;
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

  static int dayColumn(Table table, List<Row> rows) {
    int day = likeliestDayColumn(table, rows);
    if (Names.plain(table.nameOf(day)).matches(".*(week|month|year|quarter).*|wk|mon")
        && !Dates.isDate(rows.get(0).cell(day))) {
      throw rows.get(0)
          .refuse(
              day,
              "allowed: the date on which that period ends, or a column \"day\" of day numbers");
    }
    return day;
  }

  private static int likeliestDayColumn(Table table, List<Row> rows) {
    int named = table.pick("date", "date_ymd", "date", "day", "date_reported");
    if (named >= 0) {
      return named;
    }
    int dated = Indices.first(table.width(), i -> Dates.isDate(rows.get(0).cellOrBlank(i)));
    if (dated < 0 && table.width() != 2) {
      throw table.refuseWithout("date", "the dates");
    }
    return Math.max(0, dated);
  }

  public static int day(Row row, int column, LocalDate start) {
    long day =
        row.cell(column).matches("-?\\d{1,7}")
            ? Long.parseLong(row.cell(column))
            : ChronoUnit.DAYS.between(start, row.date(column)) + 1;
    if (Math.abs(day) > TableLimits.DAYS_AWAY) {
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
