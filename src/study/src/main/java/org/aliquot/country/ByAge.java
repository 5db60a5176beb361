package org.aliquot.country;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aliquot.input.AgeLabels;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.input.Numbers;
import org.aliquot.input.Row;
import org.aliquot.input.Table;

/** The rows of a table that has ages down one column, by age, and by sex where it has that. */
final class ByAge {
  private static final Set<String> BOTH_SEXES =
      Set.of("both", "bothsexes", "total", "all", "persons", "t", "btsx");
  private static final Set<String> NO_VALUES =
      Set.of("year", "time", "sno", "no", "id", "index", "locid", "agegrpspan", "agegrpstart");

  final Table table;
  final int ageColumn;
  private final List<String> choices = new ArrayList<>();
  private final List<Row> rows;

  /** Of several years, it takes the one nearest to {@code year}. */
  ByAge(Table table, int ageColumn, int year) {
    this.table = table;
    this.ageColumn = ageColumn;
    rows = ofNearestYear(table, block(table.rows()), year, choices);
  }

  /** A row of words heads a block, as "Male" does under both sexes. */
  private List<Row> block(List<Row> all) {
    Map<String, List<Row>> blocks = new LinkedHashMap<>();
    String name = "";
    for (Row row : all) {
      List<String> cells =
          IntStream.range(0, table.width())
              .mapToObj(row::cellOrBlank)
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .toList();
      if (cells.size() == 1
          && !Numbers.isNumber(cells.get(0))
          && AgeLabels.parse(cells.get(0)).isEmpty()) {
        name = cells.get(0);
      } else if (!Table.isTotal(row.cellOrBlank(ageColumn))) {
        blocks.computeIfAbsent(name, first -> new ArrayList<>()).add(row);
      }
    }
    Optional<String> wanted = table.source().key("block");
    String chosen =
        blocks.keySet().stream()
            .filter(
                one ->
                    wanted
                        .map(one::equalsIgnoreCase)
                        .orElse(
                            one.isEmpty()
                                || blocks.size() == 1
                                || BOTH_SEXES.contains(Table.plain(one))))
            .findFirst()
            .orElseThrow(
                () ->
                    table.refuse(
                        blocks.size() > 1
                            ? "choose one of its blocks with the key \"block\": "
                                + String.join(", ", blocks.keySet())
                            : "it has no such block of rows under a heading; to choose rows by a"
                                + " column, give the key \"where\""));
    if (blocks.size() > 1) {
      choices.add(
          chosen.isEmpty()
              ? "the first block, not "
                  + String.join(" or ", blocks.keySet().stream().skip(1).toList())
              : "block " + chosen);
    }
    return requireNonNull(blocks.get(chosen));
  }

  /**
   * The rows of the year that is nearest to {@code year}, if a column has years. That is noted
   * among the {@code choices}.
   */
  static List<Row> ofNearestYear(Table table, List<Row> rows, int year, List<String> choices) {
    int column = table.find("year", "time");
    if (column < 0 || !rows.stream().allMatch(row -> row.cellOrBlank(column).matches("\\d{4}"))) {
      return rows;
    }
    Set<Integer> years =
        rows.stream()
            .map(row -> Integer.valueOf(row.cell(column)))
            .collect(toCollection(TreeSet::new));
    String nearest =
        Collections.min(years, Comparator.comparingInt(one -> Math.abs(one - year))).toString();
    choices.add("year " + nearest + (years.size() > 1 ? ", the nearest to the start" : ""));
    return rows.stream().filter(row -> row.cell(column).equals(nearest)).toList();
  }

  /** The rows in order of age: those of both sexes together if there are such, and else of each. */
  List<List<Row>> bySex() {
    int sex = table.find("sex", "gender");
    Map<String, List<Row>> parts =
        rows.stream()
            .collect(
                groupingBy(
                    row -> sex < 0 ? "" : Table.plain(row.cell(sex)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (parts.keySet().stream().anyMatch(BOTH_SEXES::contains)) {
      parts.keySet().retainAll(BOTH_SEXES);
    } else if (sex >= 0) {
      choices.add(
          String.join(" and ", parts.keySet()) + (parts.size() > 1 ? " together" : " alone"));
    }
    List<List<Row>> sorted = parts.values().stream().map(this::inOrder).toList();
    if (sorted.stream().map(this::labels).distinct().count() > 1) {
      throw table.refuse("the sexes do not have the same ages");
    }
    return sorted;
  }

  private List<Row> inOrder(List<Row> part) {
    Map<AgeRange, Row> byLabel =
        new TreeMap<>(
            Comparator.comparingInt(AgeRange::youngest).thenComparingInt(AgeRange::oldest));
    for (Row row : part) {
      Row earlier = byLabel.put(row.ages(ageColumn), row);
      if (earlier != null) {
        throw row.refuseAsRepeatOf(earlier, ageColumn);
      }
    }
    return List.copyOf(byLabel.values());
  }

  List<AgeRange> labels(List<Row> part) {
    return part.stream().map(row -> row.ages(ageColumn)).toList();
  }

  /**
   * The one that is asked for, or has a usual name, or alone has numbers, or is named in the title.
   */
  int valueColumn(String what, String... usual) {
    return valueColumn(table, rows, ageColumn, what, usual);
  }

  static int valueColumn(Table table, List<Row> rows, int labels, String what, String... usual) {
    int named = table.pick("column", usual);
    if (named >= 0 && named == labels) {
      throw table.refuse(table.nameOf(named) + " cannot have both the labels and " + what);
    }
    if (named >= 0) {
      return named;
    }
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(
                column ->
                    column != labels
                        && !table.isUnnamed(column)
                        && !NO_VALUES.contains(Table.plain(table.nameOf(column))))
            .filter(
                column -> rows.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(column))))
            .boxed()
            .toList();
    List<Integer> likely =
        numeric.size() == 1
            ? numeric
            : numeric.stream()
                .filter(
                    column ->
                        Pattern.compile("(?iu)\\b" + Pattern.quote(table.nameOf(column)) + "\\b")
                            .matcher(table.title())
                            .find())
                .toList();
    if (likely.size() != 1) {
      throw table.refuseWithout("column", what);
    }
    return likely.get(0);
  }

  String describe(String columns) {
    return Digits.count(rows.size(), "row", "rows")
        + "; "
        + table.nameOf(ageColumn)
        + " and "
        + columns
        + choices.stream().map(choice -> "; " + choice).collect(joining());
  }
}
