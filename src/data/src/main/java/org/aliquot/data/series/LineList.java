package org.aliquot.data.series;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;

/** A table with a row for each case, admission or death. */
final class LineList {
  private static final Pattern OF_A_PERSON =
      Pattern.compile("(case|patient|person|record)?(id|no|number)|age(years)?|sex|gender|outcome");
  private static final Pattern COUNTS =
      Pattern.compile(
          ".*(count(?!r|y)|cases|deaths|admissions|total|value|anzahl|faelle).*|n|freq");

  private LineList() {}

  /** It has a column that describes one person, and none that may count people. */
  static boolean isOne(Table table, List<Row> rows) {
    List<String> numeric =
        Indices.where(
                table.names().size(),
                i -> rows.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(i))))
            .stream()
            .map(i -> Names.plain(table.nameOf(i)))
            .toList();
    return table
        .source()
        .key("lineList")
        .map(Boolean::valueOf)
        .orElseGet(
            () ->
                table.source().key("column").isEmpty()
                    && !rows.get(0).isTurned()
                    && table.names().stream()
                        .map(Names::plain)
                        .anyMatch(OF_A_PERSON.asMatchPredicate())
                    && numeric.stream().noneMatch(COUNTS.asMatchPredicate())
                    && numeric.stream()
                        .allMatch(
                            name ->
                                OF_A_PERSON.matcher(name).matches()
                                    || name.matches(".*(id|code)|lat.*|lon.*")));
  }

  /** A span for each day from the first row's to the last's. */
  static List<Span> read(
      Table table, List<Row> rows, Counted counted, LocalDate start, SeriesRemarks remarks) {
    int column = dateColumn(table, rows, counted);
    NavigableMap<Integer, Double> counts = new TreeMap<>();
    rows.stream()
        .filter(row -> !row.cellOrBlank(column).isEmpty())
        .forEach(row -> counts.merge(DayColumn.day(row, column, start), 1.0, Double::sum));
    if (counts.isEmpty()) {
      throw table.refuse(table.nameOf(column) + " is blank in every row");
    }
    long undated = rows.stream().filter(row -> row.cellOrBlank(column).isEmpty()).count();
    remarks.note(
        "a line list of "
            + Digits.count(rows.size(), "row")
            + ", counted by "
            + table.nameOf(column));
    String leftOut =
        Digits.count(undated, "row") + " with no " + table.nameOf(column) + " left out";
    // Most cases are not admitted and do not die, but each began on some day.
    if (undated > 0 && counted == Counted.CASES) {
      remarks.caution("it has " + leftOut + "; allow for those in \"reported\"");
    } else if (undated > 0) {
      remarks.note(leftOut);
    }
    return IntStream.rangeClosed(counts.firstKey(), counts.lastKey())
        .mapToObj(day -> new Span(day, day, counts.getOrDefault(day, 0.0)))
        .toList();
  }

  private static int dateColumn(Table table, List<Row> rows, Counted counted) {
    List<Integer> dated =
        Indices.where(
            table.width(), i -> rows.stream().anyMatch(row -> Dates.isDate(row.cellOrBlank(i))));
    List<Integer> named =
        dated.stream().filter(i -> counted.isIn(new CountHeading(table.headingOf(i)))).toList();
    boolean isSure = counted == Counted.CASES || table.source().key("lineList").isPresent();
    int column = table.pick("date");
    if (column >= 0 && !isSure && !named.contains(column)) {
      throw table.refuse(
          "it has a row for each person, and "
              + table.nameOf(column)
              + " is not named as a date of "
              + counted.label()
              + "; if each row that has it is one, give the key \"lineList\": true");
    }
    if (column < 0 && named.size() != 1 && !(isSure && dated.size() == 1)) {
      throw table.refuseWithout("date", "the dates of the " + counted.label());
    }
    return column >= 0 ? column : named.size() == 1 ? named.get(0) : dated.get(0);
  }
}
