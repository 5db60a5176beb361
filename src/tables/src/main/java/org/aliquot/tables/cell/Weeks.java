package org.aliquot.tables.cell;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbered weeks of a year. */
public enum Weeks {
  /** From Monday to Sunday. */
  ISO(DayOfWeek.MONDAY),

  /** The United States' epidemiological weeks, from Sunday to Saturday. */
  MMWR(DayOfWeek.SUNDAY);

  private static final Pattern LABEL =
      Pattern.compile("(?i)((?:19|20)\\d\\d)[-_/. ]?(?:(?:k?w|wk|week|ew|s)[-_ ]?)?(\\d\\d?)");
  private static final Pattern WEEK_FIRST =
      Pattern.compile("(?i)(?:(?:k?w|wk|week|ew|s)[-_ ]?)?(\\d\\d?)[-_/., ]+((?:19|20)\\d\\d)");

  /** A year and a number in it, as in 2021-W05, 2021-05, 202105 or W05 2021. */
  public record Label(int year, int number) {}

  private final DayOfWeek firstDay;

  Weeks(DayOfWeek firstDay) {
    this.firstDay = firstDay;
  }

  public static Optional<Label> label(String cell) {
    Matcher yearFirst = LABEL.matcher(cell);
    Matcher weekFirst = WEEK_FIRST.matcher(cell);
    return yearFirst.matches()
        ? label(yearFirst.group(1), yearFirst.group(2))
        : weekFirst.matches() ? label(weekFirst.group(2), weekFirst.group(1)) : Optional.empty();
  }

  private static Optional<Label> label(String year, String number) {
    return Optional.of(new Label(Integer.parseInt(year), Integer.parseInt(number)));
  }

  /** Empty if that year has no such week. In both calendars, week 1 is the one with 4 January. */
  public Optional<LocalDate> firstDayOf(Label week) {
    LocalDate first =
        LocalDate.of(week.year(), 1, 4)
            .with(TemporalAdjusters.previousOrSame(firstDay))
            .plusWeeks(week.number() - 1L);
    return Optional.of(first).filter(date -> date.plusDays(3).getYear() == week.year());
  }

  public int numberOf(LocalDate date) {
    return date.get(WeekFields.of(firstDay, 4).weekOfWeekBasedYear());
  }
}
