package org.aliquot.tables.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates in their usual spellings. A time of day is ignored. */
public final class Dates {
  private static final int LONGEST = 60;
  private static final Pattern TIME = Pattern.compile("(?:t|,? )\\d{1,2}:\\d{2}.*$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern PARTS =
      Pattern.compile("(\\d{1,4}|[a-z]+)([-/., ]+)(\\d{1,2}|[a-z]+)[-/., ]+(\\d{1,4})");

  /** Which of two numbers is the day. */
  public enum Order {
    DMY,
    MDY
  }

  private Dates() {}

  /** The date, if its year is written in full and it can be read in one way alone. */
  public static Optional<LocalDate> unambiguous(String text) {
    Set<LocalDate> dates = Set.copyOf(readings(text.strip()).values());
    return dates.size() == 1 && text.matches(".*\\d{4}.*")
        ? dates.stream().findFirst()
        : Optional.empty();
  }

  public static boolean isDate(String cell) {
    return !readings(cell).isEmpty();
  }

  /**
   * The date under each order in which the cell is one; the same in both, unless it is ambiguous.
   */
  public static Map<Order, LocalDate> readings(String cell) {
    String text =
        cell.length() > LONGEST
            ? ""
            : WEEKDAY
                .matcher(TIME.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst(""))
                .replaceFirst("");
    Matcher parts =
        PARTS.matcher(
            COMPACT
                .matcher(text)
                .replaceFirst("$1-$2-$3")
                .replaceFirst("(?<=\\d)(st|nd|rd|th)\\b", "")
                .replaceFirst("^(\\d\\d)([a-z]{3})(\\d{4})$", "$1 $2 $3"));
    Map<Order, LocalDate> readings = new EnumMap<>(Order.class);
    if (parts.matches()) {
      String first = parts.group(1);
      String second = parts.group(3);
      String third = parts.group(4);
      for (Order order : Order.values()) {
        // Points are written only where the day comes first.
        boolean dayFirst =
            month(first) == 0
                && (month(second) > 0 || parts.group(2).startsWith(".") || order == Order.DMY);
        (first.matches("\\d{4}")
                ? date(first, second, third)
                : dayFirst ? date(third, second, first) : date(third, first, second))
            .ifPresent(date -> readings.put(order, date));
      }
    }
    return readings;
  }

  /** From 1, or 0 for a word that begins no English month. */
  static int month(String word) {
    return Stream.of(Month.values())
        .filter(
            month -> word.length() >= 3 && month.name().toLowerCase(Locale.ROOT).startsWith(word))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    try {
      int years = Integer.parseInt(year);
      int century = year.length() == 4 ? 0 : years < 70 ? 2000 : 1900;
      int months = month(month) > 0 ? month(month) : Integer.parseInt(month);
      LocalDate date = LocalDate.of(century + years, months, Integer.parseInt(day));
      return year.length() % 2 == 1 ? Optional.empty() : Optional.of(date);
    } catch (NumberFormatException | DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }
}
