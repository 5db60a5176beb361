package org.aliquot.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.data.ages.ValueColumns;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;

/** The columns of a table of deliveries. An order book or a ledger has several of either kind. */
record DeliveryColumns(int day, int doses) {
  static final String ARRIVAL = ".*(arriv|deliver|recei).*";
  private static final String NO_ARRIVAL = ".*(expir|order|manufact|invoice|paid|payment).*";
  private static final String PACKS = ".*(vial|box|carton|pack|course|ampoule).*";
  private static final String NO_COUNT =
      ".*(price|cost|usd|eur|per|issued|used|administered|wasted|balance|ordered).*";

  static DeliveryColumns of(Table table, List<Row> rows, int year) {
    int day = dayColumn(table, rows);
    int doses = doseColumn(table, rows, day, year);
    String name = Names.plain(table.nameOf(doses));
    int unit = table.find("unit", "units", "uom");
    if ((name.matches(PACKS) && !name.contains("doses"))
        || (unit >= 0
            && rows.stream().anyMatch(row -> Names.plain(row.cellOrBlank(unit)).matches(PACKS)))) {
      throw table.refuse(
          table.nameOf(doses) + " does not count full doses; add a column that does");
    }
    return new DeliveryColumns(day, doses);
  }

  private static List<Integer> named(Table table, List<Integer> columns, String pattern) {
    return columns.stream()
        .filter(column -> Names.plain(table.nameOf(column)).matches(pattern))
        .toList();
  }

  /** The only one that a pattern names, of the first pattern that names any; else -1. */
  private static int only(Table table, List<Integer> columns, String... patterns) {
    return Stream.of(patterns)
        .map(pattern -> named(table, columns, pattern))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .orElse(-1);
  }

  private static int dayColumn(Table table, List<Row> rows) {
    List<Integer> dated =
        Indices.where(table.width(), column -> Dates.isDate(rows.get(0).cellOrBlank(column)));
    if (table.source().key("date").isPresent()
        || (dated.size() < 2 && named(table, dated, NO_ARRIVAL).isEmpty())) {
      return DayColumn.find(table, rows);
    }
    int day = only(table, dated, ARRIVAL + "|eta", "date|day");
    if (day < 0) {
      throw table.refuseWithout("date", "the dates of arrival");
    }
    return day;
  }

  private static int doseColumn(Table table, List<Row> rows, int day, int year) {
    List<Integer> counts =
        new ArrayList<>(
            Indices.where(
                table.width(),
                column ->
                    column != day
                        && rows.stream()
                            .anyMatch(row -> Numbers.isNumber(row.cellOrBlank(column)))));
    if (table.source().key("column").isPresent() || counts.size() < 2) {
      return new ValueColumns(table, rows, day, year, ValueColumns.Parts.NONE)
          .find("the doses", "doses")
          .get(0);
    }
    counts.removeAll(named(table, counts, NO_COUNT));
    int doses =
        only(
            table,
            counts,
            "(full)?doses",
            "(?=.*doses)" + ARRIVAL,
            ".*doses.*",
            ARRIVAL,
            "quantity|qty");
    if (doses < 0) {
      throw table.refuseWithout("column", "the doses that arrive");
    }
    return doses;
  }
}
