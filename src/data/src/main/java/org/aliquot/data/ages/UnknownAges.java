package org.aliquot.data.ages;

import static java.util.stream.Collectors.partitioningBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Numbers;

/** The part of a contact matrix for people whose age is not known, which socialmixr labels NA. */
final class UnknownAges {
  private static final Pattern LABEL =
      Pattern.compile(
          "x?(contacts?|cnt)?(of)?(age(group)?)?"
              + "(na|nan|null|missing|unknown|unk|unspecified|not(stated|known|specified|reported))"
              + "(age)?");

  /** The participants of known age stand for everyone, so this needs no caution. */
  private static final String WITHOUT_UNKNOWN = "without participants of unknown age";

  private UnknownAges() {}

  static boolean isLabel(String text) {
    return LABEL.matcher(Names.plain(text)).matches();
  }

  /** The rows that have such a label in a column of age bands. */
  static List<Row> rowsAmong(Table table, List<Row> rows) {
    List<Integer> labelled = Indices.where(table.width(), column -> hasBands(rows, column));
    return rows.stream()
        .filter(row -> labelled.stream().anyMatch(column -> isLabel(row.cells().cell(column))))
        .toList();
  }

  private static boolean hasBands(List<Row> rows, int column) {
    List<String> known =
        rows.stream().map(row -> row.cells().cell(column)).filter(cell -> !isLabel(cell)).toList();
    return known.stream().allMatch(cell -> AgeLabels.parse(cell).isPresent())
        && !known.stream().allMatch(Numbers::isNumber);
  }

  static void notePairs(Table table, List<Row> unknown, int first, int second, int value) {
    int participant = isTransposed(table) ? second : first;
    Map<Boolean, List<Row>> byParticipant =
        unknown.stream().collect(partitioningBy(row -> isLabel(row.cells().cell(participant))));
    caution(
        table,
        byParticipant.getOrDefault(false, List.of()).stream()
            .mapToDouble(row -> sum(List.of(row), List.of(value))));
    if (!byParticipant.getOrDefault(true, List.of()).isEmpty()) {
      table.choice(WITHOUT_UNKNOWN);
    }
  }

  static void noteSquare(Table table, SquareColumns square, List<Row> rows, List<Row> unknown) {
    boolean transposed = isTransposed(table);
    List<Integer> columns = square.ofUnknownAge();
    caution(
        table,
        transposed
            ? square.figures().stream().mapToDouble(column -> sum(unknown, List.of(column)))
            : rows.stream().mapToDouble(row -> sum(List.of(row), columns)));
    if (!transposed && !unknown.isEmpty()) {
      table.choice(WITHOUT_UNKNOWN);
    }
  }

  private static boolean isTransposed(Table table) {
    return table.source().key("transpose").map(Boolean::valueOf).orElse(false);
  }

  /** Cells without a figure count as 0. */
  private static double sum(List<Row> rows, List<Integer> columns) {
    return rows.stream()
        .flatMapToDouble(
            row ->
                columns.stream()
                    .filter(column -> Numbers.isNumber(row.cellOrBlank(column)))
                    .mapToDouble(row::amount))
        .sum();
  }

  /** Says how many contacts are left out, given those of each age group. */
  private static void caution(Table table, DoubleStream contacts) {
    DoubleSummaryStatistics lost = contacts.summaryStatistics();
    if (lost.getMax() > 0) {
      String least = Digits.few(lost.getMin(), 2);
      String most = Digits.few(lost.getMax(), 2);
      table.caution(
          "contacts with people of unknown age are left out, "
              + (least.equals(most) ? most : least + " to " + most)
              + " a person each day; to count them, share them out among the ages in the file");
    }
  }
}
