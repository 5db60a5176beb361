package org.aliquot.data.series;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.data.ages.ValueColumns;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.layout.WideToLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads reports of deaths, admissions or cases. Each row becomes a count over a {@link Span} of
 * days. Keys say what a row means; without them the headings, the spacing and the other columns do.
 */
public final class CountTable {
  private static final List<String> ANY_COUNT =
      List.of("value", "weekly_count", "metric_value", "count", "share", "weight");

  /** One of these may be the only column of numbers. */
  private static final Pattern NO_COUNT =
      Pattern.compile(
          "(iso|mmwr|epi|melde)?(year|jahr|week|woche|month|day)|pop(ulation|data\\d*)?|lat|long|age|fips|.*code");

  private final Table table;
  private final List<Row> rows;
  private final SeriesRemarks remarks;
  private final int column;
  private final CountHeading heading;
  private final boolean hasDailyRows;
  private final CountUnit unit;

  /** What was read, among the people that the study represents if it is a rate. */
  public record Counts(List<Span> spans, boolean areRates, String note) {}

  private CountTable(Table table, Counted counted, LocalDate start, SeriesRemarks remarks) {
    this.table = table;
    this.remarks = remarks;
    rows = table.block();
    String[] names =
        Stream.concat(counted.headings().stream(), ANY_COUNT.stream()).toArray(String[]::new);
    column =
        new ValueColumns(
                table,
                rows,
                Periods.columnOf(table, rows),
                start.getYear(),
                ValueColumns.Parts.NONE)
            .find("the values", names)
            .get(0);
    heading = CountHeading.of(table, rows, column);
    hasDailyRows = Periods.areDaily(table, rows, start);
    boolean isAverage =
        key("average")
            .map(Boolean::valueOf)
            .orElseGet(() -> heading.saysAverage() && (heading.saysDays() || hasDailyRows));
    unit = new CountUnit(table, column, heading, isAverage, remarks);
    if (key("column").isEmpty() && NO_COUNT.matcher(Names.plain(table.nameOf(column))).matches()) {
      throw table.refuseWithout("column", "the " + counted.label());
    }
    if (heading.countsPeoplePresent()) {
      remarks.caution(
          "\""
              + heading.text()
              + "\" seems to count the people present on a day, and a fit needs new "
              + counted.label()
              + "; check the key \"column\"");
    } else if (!counted.isIn(heading)
        && Stream.of(Counted.values()).anyMatch(other -> other.isIn(heading))) {
      remarks.caution(
          "\""
              + heading.text()
              + "\" is taken as "
              + counted.label()
              + "; check the keys \"column\" and \"where\"");
    }
  }

  /** {@code people} is null if the study does not say how many it represents. */
  public static Counts read(
      Table asSaved, LocalDate start, Counted counted, @Nullable Double people) {
    Table table = WideToLong.dates(asSaved);
    SeriesRemarks remarks = new SeriesRemarks(start);
    List<Span> spans;
    boolean areRates = false;
    if (LineList.isOne(table, table.block())) {
      spans = LineList.read(table, table.block(), counted, start, remarks);
    } else {
      CountTable counts = new CountTable(table, counted, start, remarks);
      areRates = counts.unit.isRate();
      spans = counts.spans(start, people, Cumulation.isFromJohnsHopkins(asSaved));
    }
    if (!remarks.questions().isEmpty()) {
      throw table.refuse(remarks.questions().get(0));
    }
    if (spans.isEmpty()) {
      throw table.refuse("one running total gives no count");
    }
    remarks.cautions().forEach(table::caution);
    return new Counts(spans, areRates, String.join("; ", remarks.notes()));
  }

  private Optional<String> key(String name) {
    return table.source().key(name);
  }

  private List<Span> spans(LocalDate start, @Nullable Double people, boolean isFromJohnsHopkins) {
    boolean isMeanOfWeeks = heading.saysAverage() && !unit.isAverage() && key("average").isEmpty();
    if (isMeanOfWeeks) {
      remarks.caution(
          table.nameOf(column)
              + " is an average, and is taken as a count for each row's days; if it is a daily"
              + " mean, give the key \"average\": true");
    }
    int summed =
        key("days")
            .map(Integer::valueOf)
            .orElse(heading.saysCumulative() || isMeanOfWeeks ? 0 : heading.summedDays());
    if (!rows.get(0).isTurned()) {
      remarks.note(
          Digits.count(rows.size(), "row")
              + " of "
              + table.nameOf(Periods.columnOf(table, rows))
              + " and "
              + table.nameOf(column));
    }
    Periods periods = Periods.find(table, rows, summed, start, remarks);
    RowsByDay byDay =
        new RowsByDay(
            table,
            rows,
            column,
            periods.column(),
            row -> periods.of().apply(row).last(),
            ", or add them up with \"addUp\": true");
    if (byDay.areAddedUp() && unit.isRate()) {
      throw table.refuse(
          "rates cannot be added up; choose one place with the key \"where\", or a column of"
              + " counts");
    }
    ToDoubleFunction<Row> figure = unit.figure(people);
    NavigableMap<Integer, Double> figures = byDay.sums(figure);
    unit.doubtFractions(figures.values());

    Optional<TotalBeside> total =
        byDay.areAddedUp() || unit.isRate()
            ? Optional.empty()
            : TotalBeside.of(table, byDay.rows(), column);
    boolean isTotal =
        isFromJohnsHopkins
            || (!byDay.areAddedUp() && TotalBeside.isOne(table, byDay.rows(), column));
    Optional<Boolean> byLayout =
        total.isPresent() || unit.isAverage()
            ? Optional.of(false)
            : Optional.of(true).filter(yes -> isTotal);
    if (new Cumulation(table, column, heading, figures.values())
        .isCumulative(
            byLayout,
            () ->
                OtherPlaces.haveNewCounts(table, column, row -> periods.of().apply(row).last()))) {
      Stream.of("days", "average", "gaps")
          .filter(name -> key(name).isPresent())
          .findFirst()
          .ifPresent(
              name ->
                  remarks.ask(
                      "the key \""
                          + name
                          + "\" is not for a running total; leave it out, or give \"cumulative\":"
                          + " false"));
      NavigableMap<Integer, Double> totals = byDay.totals(figure);
      remarks.note(
          "a running total, which ends at " + Digits.few(totals.lastEntry().getValue(), 12));
      doubtIncomplete(byDay.incomplete(), "keep their last total");
      return Spans.ofTotals(totals, remarks);
    }
    Gaps gaps = key("gaps").map(name -> Gaps.valueOf(name.toUpperCase(Locale.ROOT))).orElse(null);
    if (gaps == Gaps.UNKNOWN) {
      byDay.incomplete().forEach(figures::remove);
    } else if (gaps == Gaps.ZERO) {
      byDay.rows().keySet().forEach(day -> figures.putIfAbsent(day, 0.0));
    } else if (gaps == null) {
      doubtIncomplete(byDay.incomplete(), "count as zero");
      gaps =
          total
              .flatMap(beside -> gapsBy(beside, figures, byDay.rows().navigableKeySet()))
              .orElse(null);
      noteBlanks(byDay.rows().size() - figures.size(), figures);
    }
    if (hasDailyRows && key("days").isEmpty() && total.isEmpty() && !unit.isAverage()) {
      Roughness.doubt(table.nameOf(column), figures.values(), summed, remarks);
    }
    // Weekly rows may come a day early or late, which their spacing shows better than a heading.
    boolean isBySpacing =
        key("days").isEmpty() && Spacing.isAbout(figures.navigableKeySet(), summed);
    return ofCounts(figures, lengths(byDay.rows(), periods, isBySpacing ? 0 : summed), gaps);
  }

  private Map<Integer, Integer> lengths(Map<Integer, Row> byDay, Periods periods, int summed) {
    Map<Integer, Integer> lengths = new HashMap<>();
    byDay.forEach(
        (day, row) -> lengths.put(day, summed > 0 ? summed : periods.of().apply(row).days()));
    lengths.values().removeIf(days -> days == 0);
    return lengths;
  }

  private List<Span> ofCounts(
      NavigableMap<Integer, Double> figures, Map<Integer, Integer> lengths, @Nullable Gaps gaps) {
    if (lengths.isEmpty() && hasDailyRows && (unit.isAverage() || heading.saysRolling())) {
      remarks.ask(
          table.nameOf(column)
              + " seems to be taken over several days; say how many with the key \"days\", or 1 if"
              + " it is not");
    }
    List<Span> spans = Spans.ofCounts(figures, lengths, gaps, remarks);
    remarks.note(unit.isAverage() ? "daily means, each times its days" : "new counts");
    return unit.isAverage()
        ? spans.stream()
            .map(
                one ->
                    new Span(one.first(), one.last(), Digits.rounded(one.count() * one.days(), 12)))
            .toList()
        : spans;
  }

  private Optional<Gaps> gapsBy(
      TotalBeside total, NavigableMap<Integer, Double> counts, NavigableSet<Integer> days) {
    int filled = total.fill(counts, days);
    if (filled > 0) {
      remarks.note(
          Digits.count(filled, "blank") + " filled in from " + table.nameOf(total.column()));
    }
    return Optional.of(Gaps.CARRIED).filter(carried -> total.leavesNothingOut(counts));
  }

  private void noteBlanks(int blanks, NavigableMap<Integer, Double> counts) {
    boolean endsSmall =
        Math.min(counts.firstEntry().getValue(), counts.lastEntry().getValue()) <= 3;
    String leftOut = table.nameOf(column) + " is blank on " + Digits.count(blanks, "date");
    if (blanks >= 3 && endsSmall && !counts.containsValue(0.0)) {
      remarks.caution(
          leftOut
              + " and never 0, but the blanks are taken as unknown; if they are zeros, give the key"
              + " \"gaps\": \"zero\"");
    } else if (blanks > 0) {
      remarks.note(leftOut);
    }
  }

  private void doubtIncomplete(List<Integer> days, String taken) {
    if (!days.isEmpty()) {
      remarks.caution(
          "some of the parts that are added up have no figure on "
              + Digits.count(days.size(), "date")
              + ", the last being "
              + remarks.dateOf(days.get(days.size() - 1))
              + ", and "
              + taken
              + " there; check that they were not late");
    }
  }
}
