package org.aliquot.data.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Weeks;

/** Rows that are labelled by a week or a month, in one column or beside a column of years. */
final class WeekColumns {
  private static final Pattern WEEK =
      Pattern.compile(".*(week(?!ly|day)|woche|semaine|semana|settimana).*|wk|kw|yearwk|epiwk");
  private static final Pattern YEAR =
      Pattern.compile("(iso|mmwr|epi|melde|week)?(year|jahr|annee|ano|yr)");

  /** Headings that only the files of the CDC's FluView have. */
  private static final Pattern FLUVIEW =
      Pattern.compile("ilitotal|weightedili|totalspecimens|mmwr.*");

  private static final int SAMPLE = 10;

  private final Table table;
  private final int column;
  private final int years;

  private WeekColumns(Table table, int column) {
    this.table = table;
    this.column = column;
    List<Integer> all = Indices.where(table.names().size(), i -> YEAR.matcher(name(i)).matches());
    // ISO_WEEK goes with ISO_YEAR, and MMWR_WEEK with MMWR_YEAR.
    years =
        all.stream()
            .filter(i -> name(i).equals(name(column).replace("week", "year")))
            .findFirst()
            .or(() -> all.stream().findFirst())
            .orElse(-1);
  }

  /** The column that the key {@code date} names, or else the first, if it has weeks or months. */
  static Optional<WeekColumns> find(Table table, List<Row> rows) {
    int named = table.pick("date");
    return named >= 0
        ? Optional.of(new WeekColumns(table, named))
            .filter(one -> rows.stream().anyMatch(one::fits))
        : beside(table, rows);
  }

  /** The first that has weeks, or else months. */
  private static Optional<WeekColumns> beside(Table table, List<Row> rows) {
    return IntStream.range(0, table.width())
        .mapToObj(column -> new WeekColumns(table, column))
        .filter(one -> rows.stream().limit(SAMPLE).anyMatch(one::fits))
        .min(
            Comparator.comparing(WeekColumns::areMonths)
                .thenComparing(
                    one -> !one.name(one.column).contains(table.source().key("weeks").orElse(""))));
  }

  /** The number of a row's week, if some column has it, with or without its year. */
  static Optional<Integer> numberIn(Table table, Row row) {
    return IntStream.range(0, table.width())
        .filter(column -> namesWeeks(Names.plain(table.nameOf(column))))
        .mapToObj(row::cellOrBlank)
        .flatMap(
            cell ->
                cell.matches("\\d\\d?")
                    ? Stream.of(Integer.valueOf(cell))
                    : Weeks.label(cell).map(Weeks.Label::number).stream())
        .findFirst();
  }

  int column() {
    return column;
  }

  private String name(int index) {
    return Names.plain(table.nameOf(index));
  }

  private boolean isHeadedAsWeeks() {
    return namesWeeks(name(column));
  }

  static boolean namesWeeks(String plainHeading) {
    return WEEK.matcher(plainHeading).matches();
  }

  private boolean areMonths() {
    return !isHeadedAsWeeks()
        && name(column).matches("(year)?(month|monat|mois|mes)")
        && table.find("day") < 0;
  }

  private boolean fits(Row row) {
    String cell = row.cellOrBlank(column);
    return labelIn(row).isPresent()
        && (isHeadedAsWeeks()
            || areMonths()
            || cell.matches("(?i)\\d{4}(-\\d\\d|.*w.*)|.*w.*\\d{4}"));
  }

  private Optional<Weeks.Label> labelIn(Row row) {
    String cell = row.cellOrBlank(column).replaceFirst("\\.0$", "");
    return Weeks.label(cell)
        .or(
            () ->
                years < 0
                    ? Optional.empty()
                    : Weeks.label(row.cellOrBlank(years).replaceFirst("\\.0$", "") + "-" + cell));
  }

  private Weeks.Label label(Row row) {
    return labelIn(row).orElseThrow(() -> row.refuse(column, "allowed: a week, such as 2021-W05"));
  }

  /** The period of any of these rows. */
  Function<Row, Period> periods(List<Row> rows, LocalDate start, SeriesRemarks remarks) {
    ToIntFunction<LocalDate> dayOf = date -> (int) ChronoUnit.DAYS.between(start, date) + 1;
    if (areMonths()) {
      return row -> {
        Weeks.Label label = label(row);
        if (label.number() < 1 || label.number() > 12) {
          throw row.refuse(column, "allowed: a month, such as 2021-05");
        }
        YearMonth month = YearMonth.of(label.year(), label.number());
        return new Period(dayOf.applyAsInt(month.atEndOfMonth()), month.lengthOfMonth());
      };
    }
    Weeks calendar = calendar(rows);
    remarks.note(
        calendar == Weeks.ISO
            ? "ISO weeks, from Monday to Sunday"
            : "MMWR weeks, from Sunday to Saturday");
    return row ->
        new Period(
            6
                + dayOf.applyAsInt(
                    calendar
                        .firstDayOf(label(row))
                        .orElseThrow(
                            () ->
                                row.refuse(
                                    column,
                                    label(row).year()
                                        + " has no such "
                                        + calendar
                                        + " week; check the key \"weeks\""))),
            7);
  }

  private Weeks calendar(List<Row> rows) {
    Optional<String> stated = table.source().key("weeks");
    if (stated.isPresent()) {
      return Weeks.valueOf(stated.get().toUpperCase(Locale.ROOT));
    }
    String name = name(column);
    boolean hasW = rows.get(0).cell(column).matches("(?i).*(?<!e)w\\d.*");
    if (!isHeadedAsWeeks() && !hasW && rows.stream().allMatch(row -> label(row).number() <= 12)) {
      throw rows.get(0)
          .refuse(
              column,
              "that may be a week or a month; give the key \"weeks\": \"iso\" or \"mmwr\", or head"
                  + " the column \"month\"");
    }
    if (name.matches(".*(iso|woche).*|kw")) {
      return Weeks.ISO;
    }
    if (name.contains("cdc")
        || table.names().stream().map(Names::plain).anyMatch(FLUVIEW.asMatchPredicate())) {
      return Weeks.MMWR;
    }
    // The calendars have their 53rd week in different years, though not in all.
    List<Weeks> possible =
        Stream.of(Weeks.values())
            .filter(one -> rows.stream().allMatch(row -> one.firstDayOf(label(row)).isPresent()))
            .toList();
    if (possible.size() == 1) {
      return possible.get(0);
    }
    boolean isIsoSpelling = hasW || rows.get(0).cell(column).matches("\\d{4}-\\d\\d");
    if (possible.isEmpty() || (isIsoSpelling && !name.contains("epi"))) {
      return Weeks.ISO;
    }
    throw table.refuse(
        table.nameOf(column)
            + " may count weeks from Monday or from Sunday; say which with the key \"weeks\":"
            + " \"iso\", or \"mmwr\" for those of the United States");
  }
}
