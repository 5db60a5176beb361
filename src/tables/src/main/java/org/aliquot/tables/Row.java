package org.aliquot.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Xlsx;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Table}. It reads its cells, or refuses one with its place. */
public final class Row {
  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "-", "\u2013", "\u2014", "..",
          "...");
  private static final int LONGEST_SHOWN = 60;

  private final Table table;
  private final Line line;
  private final @Nullable Origin origin;

  /** The row that this was made from, and the column there of each cell, or -1. */
  private record Origin(Row row, List<Integer> columns) {}

  Row(Table table, Line line) {
    this(table, line, null);
  }

  private Row(Table table, Line line, @Nullable Origin origin) {
    this.table = table;
    this.line = line;
    this.origin = origin;
  }

  /** A row of another table, whose figures are still read and refused in their own place. */
  public Row turned(Table other, List<String> cells, List<Integer> columns) {
    return new Row(other, Line.of(line(), cells), new Origin(this, columns));
  }

  public Line cells() {
    return line;
  }

  /** Whether its label is a heading in the file. */
  public boolean isTurned() {
    return origin != null;
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  /**
   * Whether their first cells count up from {@code first}, as the row numbers of R and pandas do.
   */
  public static boolean areNumbered(List<Row> rows, int first) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cellOrBlank(0).equals(Integer.toString(first + i)));
  }

  public int line() {
    return line.number();
  }

  /** The cell, which must not be blank. */
  public String cell(int column) {
    if (line.cell(column).isEmpty()) {
      throw refuse(table.nameOf(column) + " is blank");
    }
    if (line.cell(column).equals(Xlsx.UNCALCULATED)) {
      throw refuseAsUncalculated(column);
    }
    return line.cell(column);
  }

  /** The cell, or "" where it is blank or a mark for that, such as NA. */
  public String cellOrBlank(int column) {
    return isMissing(line.cell(column)) ? "" : line.cell(column);
  }

  public double number(int column) {
    return origin != null && origin.columns().get(column) >= 0
        ? origin.row().number(origin.columns().get(column))
        : table.conventions().number(this, column);
  }

  /** A number from 0 to {@code most}. */
  public double number(int column, double most) {
    return within(column, number(column), most);
  }

  private double within(int column, double value, double most) {
    if (value < 0 || value > most) {
      throw refuse(column, "allowed: a number from 0 to " + Digits.few(Math.floor(most), 16));
    }
    return value;
  }

  /**
   * A number, in the unit that its column's heading states unless it has a per cent sign of its
   * own.
   */
  public double amount(int column) {
    double number = number(column);
    int power = cell(column).endsWith("%") ? 0 : table.unitOf(this, column);
    return new BigDecimal(Digits.all(number)).scaleByPowerOfTen(power).doubleValue();
  }

  /**
   * An amount of whole things, such as doses. Without a unit 120,000 is no decimal, and 120.000 may
   * not be one.
   */
  public double count(int column) {
    if (origin != null && origin.columns().get(column) >= 0 && table.powerOf(column) == 0) {
      return origin.row().count(origin.columns().get(column));
    }
    boolean isInDoubt =
        Conventions.hasOneMark(cell(column))
            && table.powerOf(column) == 0
            && !table.hasColumnOfUnits();
    return isInDoubt
        ? table.conventions().count(this, column).orElseGet(() -> amount(column))
        : amount(column);
  }

  /** Such an amount from 0 to {@code most}. */
  public double amount(int column, double most) {
    return within(column, amount(column), most);
  }

  public LocalDate date(int column) {
    return table.conventions().date(this, column);
  }

  public AgeRange ages(int column) {
    Optional<AgeRange> ages = AgeLabels.parse(cell(column));
    if (ages.isEmpty()) {
      String hint = Dates.isDate(cell(column)) ? "; has a spreadsheet made a date of them?" : "";
      throw refuse(column, "allowed: ages such as 7, 0-4, [0,5) or 65+" + hint);
    }
    return ages.get();
  }

  BadInputException refuseAsUncalculated(int column) {
    return refuse(table.nameOf(column) + " is " + Xlsx.NO_VALUE);
  }

  /** Puts it under its key, which is read from {@code column}, or refuses it as a repeat. */
  public <K> void putOnce(Map<K, Row> rows, K key, int column) {
    Row earlier = rows.put(key, this);
    if (earlier != null) {
      throw refuseAsRepeatOf(earlier, column);
    }
  }

  /** For a row that has the same key as an earlier one. Names a column that tells them apart. */
  public BadInputException refuseAsRepeatOf(Row earlier, int column) {
    if (origin != null && earlier.origin != null) {
      String advice =
          origin
              .row()
              .adviceOnChoosing(earlier.origin.row())
              .orElse("; choose one with the key \"where\"");
      return table.refuse(
          "it has " + table.nameOf(column) + "s across the top and several rows" + advice);
    }
    return refuse(
        column, "line " + earlier.line() + " has that too" + adviceOnChoosing(earlier).orElse(""));
  }

  private Optional<String> adviceOnChoosing(Row earlier) {
    for (int other = 0; other < table.names().size(); other++) {
      String own = line.cell(other);
      String theirs = earlier.line.cell(other);
      if (!own.equals(theirs) && (!Numbers.isNumber(own) || own.matches("(19|20)\\d\\d"))) {
        String choice = "{\"" + table.nameOf(other) + "\": \"" + theirs + "\"}";
        return Optional.of("; choose rows with a key such as \"where\": " + choice);
      }
    }
    return Optional.empty();
  }

  public BadInputException refuse(int column, String reason) {
    String shown = StringUtils.abbreviate(line.cell(column), LONGEST_SHOWN);
    return refuse(table.nameOf(column) + " is \"" + shown + "\"; " + reason);
  }

  public BadInputException refuse(String reason) {
    return table.refuseAt(", line " + line(), reason);
  }
}
