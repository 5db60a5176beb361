package org.aliquot.tables;

import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.aliquot.tables.cell.Headings;

/** Takes one of a table's years, whether they run down a column or across the top. */
public final class Years {
  private Years() {}

  /** The rows of the year that is nearest to {@code year}, if a column has years. */
  public static List<Row> nearestRows(Table table, List<Row> rows, int year) {
    int column = table.find("year", "time");
    if (column < 0 || !rows.stream().allMatch(row -> row.cellOrBlank(column).matches("\\d{4}"))) {
      return rows;
    }
    Set<Integer> years =
        rows.stream()
            .map(row -> Integer.valueOf(row.cell(column)))
            .collect(toCollection(TreeSet::new));
    String nearest = Integer.toString(nearest(table, years, year));
    return rows.stream().filter(row -> row.cell(column).equals(nearest)).toList();
  }

  /**
   * Those of {@code columns} that are headed by the year nearest to {@code year}, of the years with
   * the most rows filled; all of them if none is headed by a year.
   */
  public static List<Integer> nearestColumns(
      Table table, List<Row> rows, List<Integer> columns, int year) {
    Map<Integer, Long> filled = new TreeMap<>();
    for (int column : columns) {
      long count = rows.stream().filter(row -> !row.cellOrBlank(column).isEmpty()).count();
      Headings.year(table.headingOf(column)).ifPresent(own -> filled.merge(own, count, Math::max));
    }
    if (filled.isEmpty()) {
      return columns;
    }
    long most = Collections.max(filled.values());
    filled.values().removeIf(count -> count < most);
    int nearest = nearest(table, filled.keySet(), year);
    return columns.stream()
        .filter(column -> Headings.year(table.headingOf(column)).orElse(0) == nearest)
        .toList();
  }

  private static int nearest(Table table, Collection<Integer> years, int year) {
    int nearest = Collections.min(years, Comparator.comparingInt(one -> Math.abs(one - year)));
    table.choice("year " + nearest + (years.size() > 1 ? ", the nearest to the start" : ""));
    return nearest;
  }
}
