package org.aliquot.data.series;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;

/** A table with a row for each case, admission or death. */
final class LineList {
  private static final Pattern OF_A_PERSON = Pattern.compile("age(years)?|sex|gender|outcome");
  private static final Pattern ID = Pattern.compile("(case|patient|person|record)?(id|no|number)");
  private static final Pattern OF_A_PLACE =
      Pattern.compile(".*\\b(id|code|fips|lat|latitude|lon|long|longitude)");
  private static final String OTHER_ENDS = "discharge|recover|outcome";

  private LineList() {}

  /**
   * It has a column that describes one person, no figures that may count people, and dates that
   * repeat.
   */
  static boolean isOne(Table table, List<Row> rows) {
    Optional<String> stated = table.source().key("lineList");
    if (stated.isPresent() || table.source().key("column").isPresent() || rows.get(0).isTurned()) {
      return stated.map(Boolean::valueOf).orElse(false);
    }
    IntPredicate describesOne =
        column ->
            OF_A_PERSON.matcher(Names.plain(table.nameOf(column))).matches()
                || (ID.matcher(Names.plain(table.nameOf(column))).matches()
                    && !repeats(rows, column));
    return IntStream.range(0, table.width()).anyMatch(describesOne)
        && (datedColumns(table, rows).stream().anyMatch(column -> repeats(rows, column))
            || table.find("id", "case_id", "patient_id") >= 0)
        && IntStream.range(0, table.width())
            .filter(
                column -> rows.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(column))))
            .allMatch(
                describesOne.or(
                    column ->
                        OF_A_PLACE
                            .matcher(String.join(" ", Headings.words(table.nameOf(column))))
                            .matches()));
  }

  private static boolean repeats(List<Row> rows, int column) {
    List<String> cells =
        rows.stream().map(row -> row.cellOrBlank(column)).filter(cell -> !cell.isEmpty()).toList();
    return Set.copyOf(cells).size() < cells.size();
  }

  private static List<Integer> datedColumns(Table table, List<Row> rows) {
    return Indices.where(
        table.width(),
        column -> rows.stream().anyMatch(row -> Dates.isDate(row.cellOrBlank(column))));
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
    List<Integer> dated = datedColumns(table, rows);
    // A date of "death or discharge" is also that of people who lived.
    List<Integer> named =
        dated.stream()
            .filter(
                i -> {
                  CountHeading heading = new CountHeading(table.headingOf(i));
                  return counted.isIn(heading) && !heading.mentions(OTHER_ENDS);
                })
            .toList();
    boolean isSure = counted == Counted.CASES || table.source().key("lineList").isPresent();
    int column = table.pick("date");
    if (column >= 0 && !isSure && !named.contains(column)) {
      throw table.refuse(
          "it has a row for each person, and "
              + table.nameOf(column)
              + " is not named as a date of "
              + counted.label()
              + "; choose those rows with \"where\" if need be, and give the key \"lineList\":"
              + " true");
    }
    if (column < 0 && named.size() != 1 && !(isSure && dated.size() == 1)) {
      throw table.refuseWithout("date", "the dates of the " + counted.label());
    }
    return column >= 0 ? column : named.size() == 1 ? named.get(0) : dated.get(0);
  }
}
