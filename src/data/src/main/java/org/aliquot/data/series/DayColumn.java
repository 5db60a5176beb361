package org.aliquot.data.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;

/** The column that dates a table's rows, by dates or by day numbers. */
public final class DayColumn {
  private DayColumn() {}

  static int find(Table table, List<Row> rows) {
    int day = likeliest(table, rows);
    if (Names.plain(table.nameOf(day)).matches(".*(week|month|year|quarter).*|wk|mon")
        && !Dates.isDate(rows.get(0).cell(day))) {
      throw rows.get(0)
          .refuse(
              day,
              "allowed: the date on which that period ends, or a column \"day\" of day numbers");
    }
    return day;
  }

  static boolean hasDates(Table table, List<Row> rows) {
    return firstWithDates(table, rows) >= 0;
  }

  /** A date that is the same in every row is that of the download. */
  private static int firstWithDates(Table table, List<Row> rows) {
    return Indices.first(
        table.width(),
        i ->
            Dates.isDate(rows.get(0).cellOrBlank(i))
                && (rows.size() == 1
                    || rows.stream()
                        .anyMatch(row -> !row.cellOrBlank(i).equals(rows.get(0).cellOrBlank(i)))));
  }

  private static int likeliest(Table table, List<Row> rows) {
    int named = table.pick("date", "date_ymd", "date");
    if (named >= 0) {
      return named;
    }
    int dated = firstWithDates(table, rows);
    named = table.find("day", "date_reported");
    if (named >= 0 && !isDayOfMonth(table, rows, named, dated)) {
      return named;
    }
    dated =
        dated >= 0
            ? dated
            : Indices.first(table.width(), i -> Dates.isDate(rows.get(0).cellOrBlank(i)));
    if (named >= 0 && dated < 0) {
      throw table.refuse(
          table.nameOf(named)
              + " is a day of the month; add a column of whole dates, or if these are day numbers,"
              + " name it with the key \"date\"");
    }
    if (dated < 0 && table.width() != 2) {
      throw table.refuseWithout("date", "the dates");
    }
    return Math.max(0, dated);
  }

  private static boolean isDayOfMonth(Table table, List<Row> rows, int column, int dated) {
    return rows.stream()
        .allMatch(
            row ->
                row.cellOrBlank(column).matches("0?[1-9]|[12]\\d|3[01]")
                    && (dated < 0
                        ? table.find("month") >= 0
                        : Dates.readings(row.cellOrBlank(dated)).values().stream()
                            .anyMatch(
                                date ->
                                    date.getDayOfMonth() == Integer.parseInt(row.cell(column)))));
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
