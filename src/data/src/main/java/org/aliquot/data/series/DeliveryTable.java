package org.aliquot.data.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.layout.WideToLong;

/** Deliveries of vaccine: dates with counts of full doses. Rows of the same date add up. */
public final class DeliveryTable {

  private static final Pattern CUMULATIVE = Pattern.compile(".*(cum|todate|sofar|running).*");

  private static final Pattern GIVEN = Pattern.compile(".*(given|administ|vaccinat|inject|jabs).*");

  private static final Pattern STARTING = Pattern.compile(".*(start|begin|commenc).*|weekof|from");

  /** So many gaps of a week, or a month, show a calendar of reports. */
  private static final int REGULAR_GAPS = 3;

  /** Deliveries often grow, but seldom this many in a row. */
  private static final int DOUBTFUL_RISES = 5;

  private DeliveryTable() {}

  /** Each row of values is a day and the doses that arrive on it. */
  public static Extract read(Table asSaved, LocalDate start) {
    Table table = WideToLong.dates(asSaved);
    List<Row> rows =
        table.block().stream()
            .filter(
                row ->
                    IntStream.range(0, table.width())
                        .noneMatch(cell -> isSubtotal(row.cellOrBlank(cell))))
            .toList();
    if (rows.isEmpty()) {
      throw table.refuse("it has totals alone, and no deliveries");
    }
    DeliveryColumns columns = DeliveryColumns.of(table, rows, start.getYear());
    int day = columns.day();
    int column = columns.doses();
    String name = Names.plain(table.nameOf(column));

    Optional<Boolean> stated = table.source().key("cumulative").map(Boolean::valueOf);
    boolean cumulative = stated.orElse(CUMULATIVE.matcher(name).matches());
    NavigableMap<Integer, Double> doses = new TreeMap<>();
    Map<Integer, Row> byDay = new HashMap<>();
    for (Row row : rows) {
      if (row.cellOrBlank(column).isEmpty()) {
        continue;
      }
      int number = DayColumn.day(row, day, start);
      double count = row.count(column);
      if (count < 0) {
        throw row.refuse(column, "a delivery cannot be below 0");
      }
      if (cumulative) {
        row.putOnce(byDay, number, day);
      }
      doses.merge(number, count, Double::sum);
    }
    if (doses.isEmpty()) {
      throw table.refuse(table.nameOf(column) + " is blank in every row");
    }
    long blank = rows.stream().filter(row -> row.cellOrBlank(column).isEmpty()).count();
    if (blank > 0 && !cumulative) {
      table.caution(
          table.nameOf(column)
              + " is blank in "
              + Digits.count(blank, "row")
              + ", and nothing is delivered for those");
    }
    if (!cumulative && stated.isEmpty() && looksCumulative(name, List.copyOf(doses.values()))) {
      table.caution(
          table.nameOf(column)
              + " keeps rising, as a running total does, but each row is taken as a delivery; say"
              + " which it is with the key \"cumulative\": true or false");
    }
    boolean spread = table.source().key("spread").map(Boolean::valueOf).orElse(false);
    boolean datedByStart = STARTING.matcher(Names.plain(table.nameOf(day))).matches();
    List<List<Double>> deliveries = new ArrayList<>();
    double total = 0;
    for (Map.Entry<Integer, Double> one : doses.entrySet()) {
      double arrives = one.getValue() - (cumulative ? total : 0);
      if (arrives < 0) {
        throw requireNonNull(byDay.get(one.getKey()))
            .refuse(
                column,
                "a running total cannot fall; if these are single deliveries, give the key"
                    + " \"cumulative\": false");
      }
      int[] days =
          spread
              ? daysOfReport(one.getKey(), doses.navigableKeySet(), datedByStart, cumulative)
              : new int[] {one.getKey()};
      for (int date : days) {
        deliveries.add(List.of((double) date, arrives / days.length));
      }
      total += arrives;
    }
    if (table.source().key("spread").isEmpty()) {
      doubtLumps(table, column, cumulative, doses.navigableKeySet());
    }
    if (GIVEN.matcher(name).matches()
        && deliveries.stream().anyMatch(one -> one.get(0) < 1 && one.get(1) > 0)) {
      table.caution(
          "the doses that were given before day 1 are taken as a stock that is still there on day"
              + " 1; leave those out, and state them as each dose's supply or given");
    }
    String note =
        String.format(
            "%s; %s and %s; %s to %s; %s%s full doses in all%s",
            Digits.count(rows.size(), "row"),
            table.nameOf(day),
            table.nameWithUnit(column),
            start.plusDays(doses.firstKey() - 1L),
            start.plusDays(doses.lastKey() - 1L),
            cumulative ? "cumulative, " : "",
            Digits.few(total, 12),
            spread
                ? ", spread over the days " + (datedByStart ? "from" : "up to") + " each date"
                : "");
    return new Extract(List.of(), deliveries, note);
  }

  /**
   * A row at either end covers as many days as its neighbour, but a first total has no known start.
   */
  private static int[] daysOfReport(
      int day, NavigableSet<Integer> all, boolean datedByStart, boolean cumulative) {
    int sinceLast = day - requireNonNullElse(all.lower(day), day);
    int untilNext = requireNonNullElse(all.higher(day), day) - day;
    if (datedByStart) {
      return IntStream.range(day, day + Math.max(1, untilNext > 0 ? untilNext : sinceLast))
          .toArray();
    }
    int length = Math.max(1, sinceLast > 0 || cumulative ? sinceLast : untilNext);
    return IntStream.rangeClosed(day - length + 1, day).toArray();
  }

  /** The dates of a running total, or of doses given, are those of reports and not of arrivals. */
  private static void doubtLumps(
      Table table, int column, boolean cumulative, NavigableSet<Integer> days) {
    String name = Names.plain(table.nameOf(column));
    int[] gaps = Spacing.sortedGaps(days);
    boolean isRegular = gaps.length >= REGULAR_GAPS && gaps[gaps.length - 1] - gaps[0] <= 3;
    boolean areReports =
        GIVEN.matcher(name).matches()
            || (cumulative && (isRegular || !name.matches(DeliveryColumns.ARRIVAL)));
    if (areReports && gaps.length > 0 && gaps[gaps.length / 2] > 1) {
      table.caution(
          table.nameOf(column)
              + " arrives in lumps, about "
              + gaps[gaps.length / 2]
              + " days apart, and is given at once unless vaccination.capacity holds it back, so an"
              + " interval can win or lose by the day on which it ends; to spread each row over its"
              + " days, give the key \"spread\": true, or false if these are"
              + " real deliveries");
    }
  }

  private static boolean isSubtotal(String cell) {
    return Table.isTotal(cell) || Names.plain(cell).equals("subtotal");
  }

  private static boolean looksCumulative(String heading, List<Double> counts) {
    long rises =
        IntStream.range(1, counts.size()).filter(i -> counts.get(i) > counts.get(i - 1)).count();
    return counts.equals(counts.stream().sorted().toList())
        && rises >= (heading.contains("total") ? 1 : DOUBTFUL_RISES);
  }
}
