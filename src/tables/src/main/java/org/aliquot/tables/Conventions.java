package org.aliquot.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.sheet.Lines;
import org.jspecify.annotations.Nullable;

/** Settles cells such as 1,234 and 03/04/2021 from the rest of their table, or refuses to guess. */
final class Conventions {
  private static final Pattern ONE_MARK = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  private enum Sign {
    POINT,
    COMMA,
    DAY_FIRST,
    MONTH_FIRST,
    PLAIN_WHOLE
  }

  private final DataFile source;
  private final char separator;
  private final Lines lines;
  private @Nullable Map<Integer, Set<Sign>> signs;

  Conventions(DataFile source, char separator, Lines lines) {
    this.source = source;
    this.separator = separator;
    this.lines = lines;
  }

  double number(Row row, int column) {
    Numbers.Readings readings = Numbers.readings(row.cell(column));
    Optional<String> stated = source.key("decimal");
    // False too where either reading is NaN.
    boolean differ =
        readings.withPoint() < readings.withComma() || readings.withPoint() > readings.withComma();
    boolean point =
        stated.isPresent()
            ? stated.get().equals(".")
            : !readings.needsComma() && (!differ || marksWithPoint(row, column));
    double value = point ? readings.withPoint() : readings.withComma();
    if (Double.isNaN(value)) {
      throw row.refuse(
          column,
          "allowed: a number"
              + stated.map(mark -> " with \"" + mark + "\" for decimals").orElse(""));
    }
    return value;
  }

  /** Whether its only mark is before its last three digits. */
  static boolean hasOneMark(String cell) {
    return ONE_MARK.matcher(cell).matches();
  }

  /** Such a cell as a whole number. Empty where the key or the other cells settle the mark. */
  OptionalDouble count(Row row, int column) {
    String cell = row.cell(column);
    if (source.key("decimal").isPresent()) {
      return OptionalDouble.empty();
    }
    Set<Sign> own = signsOf(column);
    if (cell.contains(",")) {
      return own.contains(Sign.COMMA)
          ? OptionalDouble.empty()
          : OptionalDouble.of(Double.parseDouble(cell.replace(",", "")));
    }
    boolean commasMarkDecimals =
        signs().values().stream().anyMatch(one -> one.contains(Sign.COMMA));
    if (!own.contains(Sign.POINT) && !commasMarkDecimals) {
      throw refuseAsAmbiguous(row, column);
    }
    return OptionalDouble.empty();
  }

  private boolean marksWithPoint(Row row, int column) {
    Set<Sign> own = signsOf(column);
    Set<Sign> seen =
        own.contains(Sign.POINT) || own.contains(Sign.COMMA)
            ? own
            : signs().values().stream().flatMap(Set::stream).collect(toSet());
    if (seen.contains(Sign.POINT) != seen.contains(Sign.COMMA)) {
      return seen.contains(Sign.POINT);
    }
    // Where commas part the cells, a point marks decimals. Beside whole numbers it may well mark
    // thousands.
    if (!row.cell(column).contains(",")
        && (separator == ',' || (separator != ';' && !own.contains(Sign.PLAIN_WHOLE)))) {
      return true;
    }
    throw refuseAsAmbiguous(row, column);
  }

  private static BadInputException refuseAsAmbiguous(Row row, int column) {
    return row.refuse(
        column,
        "that may be decimals or thousands; say which mark is for decimals with the key"
            + " \"decimal\": \".\" or \",\"");
  }

  LocalDate date(Row row, int column) {
    Map<Dates.Order, LocalDate> readings = Dates.readings(row.cell(column));
    if (readings.size() == 2 && Set.copyOf(readings.values()).size() == 1) {
      return requireNonNull(readings.get(Dates.Order.DMY));
    }
    LocalDate date = readings.isEmpty() ? null : readings.get(orderOf(row, column));
    if (date == null) {
      throw row.refuse(column, "allowed: a date that exists, such as 2021-04-30");
    }
    return date;
  }

  private Dates.Order orderOf(Row row, int column) {
    Optional<String> stated = source.key("dates");
    if (stated.isPresent()) {
      return Dates.Order.valueOf(stated.get().toUpperCase(Locale.ROOT));
    }
    Set<Sign> own = signsOf(column);
    if (own.contains(Sign.DAY_FIRST) == own.contains(Sign.MONTH_FIRST)) {
      throw row.refuse(
          column,
          own.contains(Sign.DAY_FIRST)
              ? "some dates of this column have the day first, and others the month"
              : "the day or the month may come first; say which with the key \"dates\": \"dmy\" or"
                  + " \"mdy\"");
    }
    return own.contains(Sign.DAY_FIRST) ? Dates.Order.DMY : Dates.Order.MDY;
  }

  private Set<Sign> signsOf(int column) {
    return signs().getOrDefault(column, Set.of());
  }

  /** From one more pass over the table, made only when a cell is in doubt. */
  private Map<Integer, Set<Sign>> signs() {
    if (signs == null) {
      Map<Integer, Set<Sign>> found = new HashMap<>();
      lines.forEach(
          line -> {
            for (int column = 0; column < line.cells().size(); column++) {
              Set<Sign> own = found.computeIfAbsent(column, first -> EnumSet.noneOf(Sign.class));
              signOf(line.cell(column)).ifPresent(own::add);
            }
          });
      signs = found;
    }
    return signs;
  }

  private static Optional<Sign> signOf(String cell) {
    if (cell.chars().allMatch(Character::isDigit)) {
      return cell.isEmpty() ? Optional.empty() : Optional.of(Sign.PLAIN_WHOLE);
    }
    Numbers.Readings number = Numbers.readings(cell);
    if (number.needsPoint() || number.needsComma()) {
      return Optional.of(number.needsPoint() ? Sign.POINT : Sign.COMMA);
    }
    Set<Dates.Order> orders = Dates.readings(cell).keySet();
    return orders.size() != 1
        ? Optional.empty()
        : Optional.of(orders.contains(Dates.Order.DMY) ? Sign.DAY_FIRST : Sign.MONTH_FIRST);
  }
}
