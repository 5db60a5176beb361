package org.aliquot.tables.layout;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Units;

/**
 * Turns a table with ages or dates across the top into one that has them down its first column. The
 * rest of each heading, such as the "male" of male_0_4, names a column of figures.
 */
public final class WideToLong {
  private static final Pattern MEASURE =
      Pattern.compile(
          "cases|confirmed|doses|vaccinat.*|boosters|cumulative|share|supply|capacity|n?[mq]x|ex"
              + "|expectancy|rates?|probability|mortality|deaths?");

  private final Table table;

  /** By the rest of their headings, and then by label. */
  private final Map<String, Map<String, Integer>> groups = new LinkedHashMap<>();

  private String repeated = "";

  private WideToLong(Table table, Function<String, Optional<Headings.Split>> splitter) {
    this.table = table;
    for (int column = 0; column < table.names().size(); column++) {
      Optional<Headings.Split> split = split(table.headingsOf(column), splitter);
      if (split.isPresent()) {
        String rest =
            groups.keySet().stream()
                .filter(split.get().rest()::equalsIgnoreCase)
                .findFirst()
                .orElse(split.get().rest());
        Map<String, Integer> group = groups.computeIfAbsent(rest, first -> new LinkedHashMap<>());
        if (group.put(split.get().label(), column) != null) {
          repeated = table.nameOf(column);
        }
      }
    }
    int most = groups.values().stream().mapToInt(Map::size).max().orElse(0);
    groups.values().removeIf(group -> group.size() < Math.max(2, most));
  }

  /** By the lowest heading that has a label. */
  private static Optional<Headings.Split> split(
      List<String> levels, Function<String, Optional<Headings.Split>> splitter) {
    for (int level = levels.size() - 1; level >= 0; level--) {
      Optional<Headings.Split> split = splitter.apply(levels.get(level));
      if (split.isPresent()) {
        List<String> rest = new ArrayList<>(levels);
        rest.set(level, split.get().rest());
        return Optional.of(new Headings.Split(split.get().label(), String.join(" ", rest).strip()));
      }
    }
    return Optional.empty();
  }

  /** The table with ages or household sizes down a column; itself if none are across the top. */
  public static Table ages(Table table) {
    WideToLong across =
        new WideToLong(
            table, heading -> Headings.splitAges(heading).map(WideToLong::withPlainAges));
    if (across.groups.isEmpty() || !across.areAges()) {
      return table;
    }
    across.checkNoneIsMissed();
    return across.turned("age", table.source().with("ages", "1"));
  }

  private static Headings.Split withPlainAges(Headings.Split split) {
    return new Headings.Split(AgeLabels.parse(split.label()).orElseThrow().label(), split.rest());
  }

  /** The table with dates down a column; itself if none are across the top. */
  public static Table dates(Table table) {
    WideToLong across = new WideToLong(table, Headings::splitDate);
    if (across.groups.isEmpty()
        || table.source().key("date").isPresent()
        || table.rows().stream().map(WideToLong::dateOf).distinct().count() > 1) {
      return table;
    }
    DataFile source = table.source().with("date", "1");
    Optional<String> order = source.key("dates").or(across::orderOfDates);
    return across.turned("date", order.map(one -> source.with("dates", one)).orElse(source));
  }

  private static String dateOf(Row row) {
    return row.cells().cells().stream()
        .filter(cell -> CellKind.of(cell) == CellKind.DATE)
        .findFirst()
        .orElse("");
  }

  private Map<String, Integer> first() {
    return groups.values().iterator().next();
  }

  private boolean isInAGroup(int column) {
    return groups.values().stream().anyMatch(group -> group.containsValue(column));
  }

  /** Numbers in names such as V1 and dose2 are no ages, and nor are any beside a column of ages. */
  private boolean areAges() {
    if (table.names().stream().filter(name -> AgeLabels.parse(name).isPresent()).count() > 1) {
      return true;
    }
    List<AgeRange> ages =
        first().keySet().stream().map(label -> AgeRange.parse(label).orElseThrow()).toList();
    Row row = table.rows().get(0);
    boolean hasAgeColumn =
        table.source().key("ages").isPresent()
            || IntStream.range(0, table.width()).anyMatch(column -> hasAgesDown(row, column));
    boolean onlyCount =
        IntStream.range(0, ages.size())
            .allMatch(i -> ages.get(i).oldest() == ages.get(0).youngest() + i);
    String heading = Names.plain(table.headingOf(first().values().iterator().next()));
    return !hasAgeColumn
        && (!onlyCount || ages.size() > 25 || heading.matches(".*(size|person|member|hh).*"));
  }

  private boolean hasAgesDown(Row row, int column) {
    String cell = row.cellOrBlank(column);
    return Headings.ages(table.headingOf(column)).isEmpty()
        && (CellKind.of(cell) == CellKind.AGES
            || (CellKind.headsLabels(table.nameOf(column)) && AgeLabels.parse(cell).isPresent()));
  }

  /** A last band whose heading is not understood must not go unseen. */
  private void checkNoneIsMissed() {
    int next = Collections.max(first().values()) + 1;
    if (first().keySet().stream().noneMatch(label -> label.endsWith("+"))
        && next < table.names().size()
        && !isInAGroup(next)
        && Headings.withoutYears(table.nameOf(next)).matches(".*\\d.*")) {
      table.caution(
          "the column \""
              + table.nameOf(next)
              + "\" is left out; if it is the last band, head it as the others are, with a + after"
              + " the number");
    }
  }

  /** Headings run forwards or backwards in time, and may do so in one reading alone. */
  private Optional<String> orderOfDates() {
    List<Dates.Order> steady = Stream.of(Dates.Order.values()).filter(this::isSteady).toList();
    return steady.size() == 1
        ? Optional.of(steady.get(0).name().toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  private boolean isSteady(Dates.Order order) {
    List<LocalDate> dates =
        first().keySet().stream()
            .flatMap(label -> Stream.ofNullable(Dates.readings(label).get(order)))
            .toList();
    return dates.size() == first().size()
        && (dates.equals(dates.stream().sorted().toList())
            || dates.equals(dates.stream().sorted(Comparator.reverseOrder()).toList()));
  }

  private Table turned(String label, DataFile source) {
    if (!repeated.isEmpty()) {
      throw table.refuse("there are two columns for the " + label + " \"" + repeated + "\"");
    }
    if (groups.values().stream().map(Map::keySet).distinct().count() > 1) {
      throw table.refuse("its groups of columns do not have the same " + label + "s");
    }
    List<Row> rows = rowsMeant();
    List<Integer> kept =
        Indices.where(table.width(), column -> !isInAGroup(column) && describesRows(rows, column));
    List<String> names = new ArrayList<>(List.of(label));
    groups.keySet().forEach(rest -> names.add(nameOfFigures(rest, rows, kept)));
    kept.forEach(column -> names.add(table.nameOf(column)));
    // With one column of figures there is nothing for the key to choose.
    DataFile keys = groups.size() == 1 ? source.with("column", "2") : source;
    table.choice(label + "s across the top");
    return table.derived(
        new DataFile(keys.file(), keys.without("block").keys(), Map.of()),
        Columns.of(names),
        turned ->
            rows.stream()
                .flatMap(row -> first().keySet().stream().map(one -> turn(turned, row, one, kept)))
                .toList());
  }

  /** The key {@code column} may name a row here, as that is what becomes a column. */
  private List<Row> rowsMeant() {
    List<Row> rows = table.block();
    if ((long) rows.size() * first().size() > TableLimits.ROWS) {
      throw table.refuse("it has too many rows; choose some with the key \"where\"");
    }
    Optional<String> name = table.source().key("column");
    List<Row> named =
        rows.stream().filter(row -> name.isPresent() && hasText(row, name.get())).toList();
    return named.isEmpty() ? rows : named;
  }

  private static boolean hasText(Row row, String text) {
    return row.cells().cells().stream()
        .anyMatch(cell -> cell.equalsIgnoreCase(text) && CellKind.of(cell) == CellKind.TEXT);
  }

  private boolean describesRows(List<Row> rows, int column) {
    return Names.plain(table.nameOf(column)).matches("year|time|sex|gender")
        || rows.stream().anyMatch(row -> CellKind.of(row.cellOrBlank(column)) == CellKind.TEXT);
  }

  /** What the figures are, and their unit, may be said beside them or in the corner. */
  private String nameOfFigures(String rest, List<Row> rows, List<Integer> kept) {
    Stream<String> labels =
        kept.stream()
            .map(column -> rows.stream().map(row -> row.cellOrBlank(column)).distinct().toList())
            .filter(cells -> cells.size() == 1)
            .map(cells -> cells.get(0));
    List<String> said =
        Stream.concat(labels, kept.stream().map(table::nameOf))
            .filter(WideToLong::namesAMeasure)
            .toList();
    String name =
        Headings.withoutUnit(rest).isEmpty()
            ? (said.stream().findFirst().orElse(rest.isEmpty() ? "figures" : "") + " " + rest)
                .strip()
            : rest;
    Optional<String> unit = said.stream().filter(text -> Units.powerOf(text) != 0).findFirst();
    return Units.powerOf(name) == 0 && unit.isPresent() ? name + ", " + unit.get() : name;
  }

  private static boolean namesAMeasure(String text) {
    return Units.powerOf(text) != 0
        || Headings.words(text).stream().anyMatch(MEASURE.asMatchPredicate());
  }

  private Row turn(Table turned, Row row, String label, List<Integer> kept) {
    List<Integer> from = new ArrayList<>(List.of(-1));
    groups.values().forEach(group -> from.add(requireNonNull(group.get(label))));
    from.addAll(kept);
    return row.turned(
        turned,
        from.stream().map(column -> column < 0 ? label : row.cells().cell(column)).toList(),
        from);
  }
}
