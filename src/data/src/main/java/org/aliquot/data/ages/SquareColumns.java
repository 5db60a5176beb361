package org.aliquot.data.ages;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;

/** Tells a square matrix and its labels from the other columns beside it. */
final class SquareColumns {
  private final Table table;
  private final List<Row> rows;
  private final List<Integer> figures;
  private final List<Integer> others;

  /** -1 if the rows have none. */
  private final int labels;

  SquareColumns(Table table, List<Row> rows) {
    this.table = table;
    this.rows = rows;
    List<Integer> filled =
        Indices.where(
            table.width(),
            i -> cells(i).stream().anyMatch(cell -> !cell.isEmpty()) || ageOf(i).isPresent());
    figures = table.names().isEmpty() ? byContent(filled) : byHeadings(filled);
    List<Integer> before = filled.stream().filter(column -> column < figures.get(0)).toList();
    labels =
        filled.stream()
            .filter(column -> !figures.contains(column) && hasBands(column))
            .findFirst()
            .orElse(before.isEmpty() ? -1 : before.get(before.size() - 1));
    others =
        filled.stream().filter(column -> column != labels && !figures.contains(column)).toList();
    if (!others.isEmpty()) {
      table.choice("without " + others.stream().map(table::nameOf).collect(joining(", ")));
    }
  }

  /** The columns beside the matrix that are for people of unknown age. */
  List<Integer> ofUnknownAge() {
    return others.stream().filter(column -> UnknownAges.isLabel(table.nameOf(column))).toList();
  }

  List<Integer> figures() {
    return figures;
  }

  private List<String> cells(int column) {
    return rows.stream().map(row -> row.cellOrBlank(column)).toList();
  }

  private List<String> names(List<Integer> columns) {
    return columns.stream().map(column -> table.names().get(column)).toList();
  }

  private boolean hasBands(int column) {
    return AgeColumn.hasBands(rows, column);
  }

  /** The last run of as many ages, or of V1, V2, ..., as there are rows. */
  private List<Integer> byHeadings(List<Integer> filled) {
    int size = rows.size();
    for (int end = filled.size(); end >= size; end--) {
      List<Integer> run = filled.subList(end - size, end);
      boolean isAlone =
          (end == filled.size() || ageOf(filled.get(end)).isEmpty())
              && (end - size <= 1 || ageOf(filled.get(end - size - 1)).isEmpty());
      if (isAlone
          && (isCounting(names(run)) || run.stream().allMatch(one -> ageOf(one).isPresent()))) {
        return run;
      }
    }
    int extra = filled.size() - size;
    if (extra <= 0 && !filled.isEmpty() && hasBands(filled.get(0))) {
      throw refuseAsNotSquare(filled.size() - 1);
    }
    if (extra == 0 || extra == 1) {
      for (int column : filled.subList(extra, filled.size())) {
        if (ageOf(column).isEmpty()) {
          throw table.refuse(
              "the heading \"" + table.nameOf(column) + "\" is no age, such as 0-4 or 65+");
        }
      }
    }
    throw refuseAsNotSquare(filled.size());
  }

  /** Without a header, only words and the rows' sums can be told from the matrix. */
  private List<Integer> byContent(List<Integer> filled) {
    List<Integer> numeric = new ArrayList<>(filled);
    numeric.removeIf(
        column -> hasBands(column) || cells(column).stream().noneMatch(Numbers::isNumber));
    int size = rows.size();
    if (numeric.size() > size
        && endsInSums(numeric.subList(numeric.size() - size - 1, numeric.size()))) {
      numeric.remove(numeric.size() - 1);
    }
    if (numeric.size() == size + 1
        && filled.stream().noneMatch(this::hasBands)
        && cells(numeric.get(0)).stream().allMatch(cell -> AgeLabels.parse(cell).isPresent())) {
      numeric.remove(0);
    }
    if (numeric.size() != size) {
      throw refuseAsNotSquare(numeric.size());
    }
    return numeric;
  }

  private boolean endsInSums(List<Integer> columns) {
    int last = columns.get(columns.size() - 1);
    return rows.stream()
        .allMatch(
            row ->
                Math.abs(columns.stream().mapToDouble(row::number).sum() - 2 * row.number(last))
                    <= 0.01 * row.number(last));
  }

  private BadInputException refuseAsNotSquare(int columns) {
    return table.refuse(
        "a contact matrix must be square, and this has "
            + Digits.count(rows.size(), "row")
            + " and "
            + Digits.count(columns, "column")
            + (rows.size() > columns
                ? "; if it holds several, choose one with the key \"where\""
                : "; head its own columns with their ages, or remove the others"));
  }

  /** None if the rows have no labels. */
  List<AgeRange> down() {
    if (labels < 0 || isCounting(cells(labels))) {
      return List.of();
    }
    // A column that says the same in each row, such as the country, has no labels.
    return rows.size() > 1 && cells(labels).stream().distinct().count() == 1
        ? List.of()
        : rows.stream()
            .map(row -> Headings.ages(row.cell(labels)).orElseGet(() -> row.ages(labels)))
            .toList();
  }

  /** None if the columns have no labels. */
  List<AgeRange> across() {
    return table.names().isEmpty() || isCounting(names(figures))
        ? List.of()
        : figures.stream().map(column -> ageOf(column).orElseThrow()).toList();
  }

  private Optional<AgeRange> ageOf(int column) {
    String name = column < table.names().size() ? table.names().get(column) : "";
    String bare = name.replaceFirst("^\\D*?[a-zA-Z_.]+(?=[\\d\\[])", "");
    return AgeLabels.parse(name)
        .or(() -> AgeLabels.parse(bare.replaceFirst("^(\\d+)\\.(\\d+)$", "$1-$2")))
        .or(() -> Headings.ages(name));
  }

  /** R's V1, V2, ... and pandas' 0, 1, ... are no ages. */
  private static boolean isCounting(List<String> labels) {
    return (countsFrom(0, labels) || countsFrom(1, labels))
        && (labels.size() < 60 || labels.size() == 85);
  }

  private static boolean countsFrom(int first, List<String> labels) {
    return IntStream.range(0, labels.size())
        .allMatch(i -> labels.get(i).matches("[VvXx]?" + (first + i) + "(\\.0+)?"));
  }
}
