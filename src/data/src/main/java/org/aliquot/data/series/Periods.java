package org.aliquot.data.series;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Weeks;

/**
 * The days that each row of counts stands for, as far as its dates say.
 *
 * @param column of its dates or weeks
 */
record Periods(int column, Function<Row, Period> of) {
  private static final Pattern BEGINS =
      Pattern.compile(".*(start|begin|commenc|debut|inicio).*|weekof|.*from(date)?|sdate|wc");
  private static final Pattern ENDS =
      Pattern.compile(
          "(week|period|date|month)?end(ing|ed|s)?(date|day)?|.*week(end|ending)(date)?|(date)?(to|until)(date)?|edate");
  private static final String KEY =
      "say whether a date is the first or the last day of its count with the key \"dated\":"
          + " \"first\" or \"last\"";

  /** Dates are preferred to weeks, since they need no calendar. */
  static int columnOf(Table table, List<Row> rows) {
    return weeksOf(table, rows)
        .map(WeekColumns::column)
        .orElseGet(() -> DayColumn.find(table, rows));
  }

  /** Whether some rows are dated a day apart. */
  static boolean areDaily(Table table, List<Row> rows, LocalDate start) {
    if (weeksOf(table, rows).isPresent()) {
      return false;
    }
    int column = DayColumn.find(table, rows);
    Set<Integer> days =
        rows.stream().map(row -> DayColumn.day(row, column, start)).collect(toSet());
    return days.stream().anyMatch(day -> days.contains(day + 1));
  }

  private static Optional<WeekColumns> weeksOf(Table table, List<Row> rows) {
    boolean hasDates =
        table.source().key("date").isEmpty()
            && table.source().key("weeks").isEmpty()
            && DayColumn.hasDates(table, rows);
    return hasDates ? Optional.empty() : WeekColumns.find(table, rows);
  }

  /** {@code summed} is how many days each figure counts, or 0 if nothing says. */
  static Periods find(
      Table table, List<Row> rows, int summed, LocalDate start, SeriesRemarks remarks) {
    Optional<WeekColumns> weeks = weeksOf(table, rows);
    if (weeks.isPresent()) {
      return new Periods(weeks.get().column(), weeks.get().periods(rows, start, remarks));
    }
    int column = DayColumn.find(table, rows);
    ToIntFunction<Row> day = row -> DayColumn.day(row, column, start);
    String name = Names.plain(table.nameOf(column));
    Optional<String> stated = table.source().key("dated");
    Pattern otherEnd = BEGINS.matcher(name).matches() ? ENDS : BEGINS;
    int other =
        Indices.first(
            table.width(),
            i ->
                i != column
                    && otherEnd.matcher(Names.plain(table.nameOf(i))).matches()
                    && Dates.isDate(rows.get(0).cellOrBlank(i)));
    if (stated.isEmpty()
        && other >= 0
        && (BEGINS.matcher(name).matches() || ENDS.matcher(name).matches())) {
      remarks.note(
          "each row's days are those between "
              + table.nameOf(column)
              + " and "
              + table.nameOf(other));
      return new Periods(
          column, row -> between(day.applyAsInt(row), DayColumn.day(row, other, start)));
    }
    NavigableSet<Integer> days =
        rows.stream().map(day::applyAsInt).collect(toCollection(TreeSet::new));
    String dated =
        stated.orElseGet(
            () -> beginsItsPeriod(table, rows.get(0), column, days, remarks) ? "first" : "last");
    if (dated.equals("middle") && summed == 0) {
      throw table.refuse(
          "with \"dated\": \"middle\", say how many days a figure counts with the key \"days\"");
    }
    if (!dated.equals("last")) {
      remarks.note("each date is the " + dated + " day of its count");
    }
    int usual = medianGap(days);
    return new Periods(
        column,
        row -> {
          int own = day.applyAsInt(row);
          if (dated.equals("first") && summed == 0) {
            int length = lengthFrom(own, days, usual, remarks);
            return new Period(own + length - 1, usual > 1 ? length : 0);
          }
          return new Period(
              own
                  + switch (dated) {
                    case "first" -> summed - 1;
                    case "middle" -> summed / 2;
                    default -> 0;
                  },
              0);
        });
  }

  private static Period between(int one, int other) {
    return new Period(Math.max(one, other), Math.abs(one - other) + 1);
  }

  private static int medianGap(NavigableSet<Integer> days) {
    int[] gaps = Spacing.sortedGaps(days);
    return gaps.length == 0 ? 1 : gaps[(gaps.length - 1) / 2];
  }

  /** Up to the next date, unless rows are missing there. */
  private static int lengthFrom(
      int day, NavigableSet<Integer> days, int usual, SeriesRemarks remarks) {
    if (usual >= 28 && usual <= 31 && remarks.dateOf(day).getDayOfMonth() == 1) {
      return remarks.dateOf(day).lengthOfMonth();
    }
    Integer before = days.lower(day);
    Integer after = days.higher(day);
    if (after == null) {
      return before == null ? usual : lengthFrom(before, days, usual, remarks);
    }
    int next = after - day;
    return next < 2 * usual
            || Objects.equals(before, day - next)
            || Objects.equals(days.higher(after), after + next)
        ? next
        : usual;
  }

  private static boolean beginsItsPeriod(
      Table table, Row row, int column, NavigableSet<Integer> days, SeriesRemarks remarks) {
    String name = Names.plain(table.nameOf(column));
    if (BEGINS.matcher(name).matches()
        || ENDS.matcher(name).matches()
        || days.size() < 3
        || !Dates.isDate(row.cell(column))) {
      return BEGINS.matcher(name).matches();
    }
    List<LocalDate> dates = days.stream().map(remarks::dateOf).toList();
    if (dates.stream().allMatch(date -> date.getDayOfMonth() == 1)) {
      if (!name.contains("month")) {
        remarks.ask("every date is the first of a month; " + KEY);
      }
      return true;
    }
    DayOfWeek weekday = dates.get(0).getDayOfWeek();
    if (dates.stream().anyMatch(date -> date.getDayOfWeek() != weekday)
        || (weekday != DayOfWeek.MONDAY && weekday != DayOfWeek.SUNDAY)) {
      return false;
    }
    Optional<Integer> week = WeekColumns.numberIn(table, row);
    boolean isMonday = weekday == DayOfWeek.MONDAY;
    String doubt =
        "every date is a " + (isMonday ? "Monday" : "Sunday") + ", on which weeks often begin";
    if (week.isPresent()) {
      int number = week.get();
      boolean isInIsoWeek = Weeks.ISO.numberOf(row.date(column)) == number;
      boolean beginsMmwrWeek = !isMonday && Weeks.MMWR.numberOf(row.date(column)) == number;
      // A Sunday ends an ISO week and begins an MMWR one. In some years both have one number.
      if (isInIsoWeek && beginsMmwrWeek) {
        remarks.ask(doubt + "; " + KEY);
      }
      return isMonday ? isInIsoWeek : beginsMmwrWeek;
    }
    boolean namesWeeks = WeekColumns.namesWeeks(name);
    if (namesWeeks && isMonday) {
      remarks.ask(doubt + "; " + KEY);
    } else if (namesWeeks || (isMonday && !name.contains("rep"))) {
      remarks.caution(doubt + ", but each is taken as the last day of its count; " + KEY);
    }
    return false;
  }
}
