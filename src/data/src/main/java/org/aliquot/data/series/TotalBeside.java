package org.aliquot.data.series;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/** A column of running totals beside one of counts. It shows what the counts' gaps hold. */
record TotalBeside(int column, NavigableMap<Integer, Double> totals) {
  /** So many of its steps must be the counts. The rest may be corrections. */
  private static final double AGREEING = 0.9;

  private static final int LARGE = 10;

  /** The column whose steps are these counts. */
  static Optional<TotalBeside> of(Table table, NavigableMap<Integer, Row> rows, int counts) {
    NavigableMap<Integer, Double> own = figures(rows, counts);
    return IntStream.range(0, table.width())
        .filter(column -> column != counts)
        .mapToObj(column -> new TotalBeside(column, figures(rows, column)))
        .filter(other -> areStepsOf(own, other.totals))
        .findFirst();
  }

  /** Whether this column is itself the running total of another. */
  static boolean isOne(Table table, NavigableMap<Integer, Row> rows, int column) {
    NavigableMap<Integer, Double> own = figures(rows, column);
    return IntStream.range(0, table.width())
        .anyMatch(other -> other != column && areStepsOf(figures(rows, other), own));
  }

  /** Another column must never get a file refused, so a figure that is in doubt is passed over. */
  private static NavigableMap<Integer, Double> figures(
      NavigableMap<Integer, Row> rows, int column) {
    NavigableMap<Integer, Double> figures = new TreeMap<>();
    rows.forEach(
        (day, row) -> {
          String digits = row.cellOrBlank(column).replaceAll("[., ](?=\\d{3}(\\D|$))|[.,]0+$", "");
          if (digits.matches("-?\\d{1,15}")) {
            figures.put(day, Double.valueOf(digits));
          }
        });
    return figures;
  }

  private static boolean areStepsOf(
      NavigableMap<Integer, Double> counts, NavigableMap<Integer, Double> totals) {
    int compared = 0;
    int agreeing = 0;
    Set<Double> sizes = new HashSet<>();
    for (Map.Entry<Integer, Double> count : counts.entrySet()) {
      Double total = totals.get(count.getKey());
      Map.Entry<Integer, Double> before = totals.lowerEntry(count.getKey());
      if (total != null && before != null && count.getValue() != 0) {
        compared++;
        agreeing += total - before.getValue() == count.getValue() ? 1 : 0;
        sizes.add(total);
      }
    }
    return sizes.size() >= 3 && agreeing >= AGREEING * compared;
  }

  /**
   * Gives each blank that has a total beside it that total's step, and says how many there were.
   * After a large count, a total that stands still shows only that no report came.
   */
  int fill(NavigableMap<Integer, Double> counts, NavigableSet<Integer> days) {
    NavigableMap<Integer, Double> stated = new TreeMap<>(counts);
    totals.forEach(
        (day, total) -> {
          Integer earlier = days.lower(day);
          Double before = earlier == null ? null : totals.get(earlier);
          Map.Entry<Integer, Double> latest = stated.lowerEntry(day);
          double step = before == null ? 0 : total - before;
          if (total == 0
              || step != 0
              || (before != null && (latest == null || latest.getValue() < LARGE))) {
            counts.putIfAbsent(day, step);
          }
        });
    return counts.size() - stated.size();
  }

  /** Whether the totals grow by no more than the counts, so that the gaps have lost nothing. */
  boolean leavesNothingOut(NavigableMap<Integer, Double> counts) {
    return counts
            .tailMap(totals.firstKey(), false)
            .headMap(totals.lastKey(), true)
            .values()
            .stream()
            .mapToDouble(count -> count)
            .sum()
        == totals.lastEntry().getValue() - totals.firstEntry().getValue();
  }
}
