package org.aliquot.data.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/**
 * pandas heads columns that have no names with 0, 1 and so on. That is also how many real networks
 * begin, so the other rows must tell the two apart.
 */
final class NumberedHeader {
  /** Where fewer people have a single link, person 0 is more likely a heading than one of them. */
  private static final double FEW_WITH_ONE_LINK = 0.1;

  private NumberedHeader() {}

  static boolean areNumbers(List<String> cells) {
    return !cells.isEmpty()
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
  }

  /** Whether the first row could be one, and the study does not say. */
  static boolean mayBeIn(Table table) {
    return table.names().isEmpty()
        && table.source().key("header").isEmpty()
        && table.source().where().isEmpty()
        && table.firstRows(2).size() == 2
        && areNumbers(
            IntStream.range(0, table.width())
                .mapToObj(table.firstRows(1).get(0)::cellOrBlank)
                .toList());
  }

  static BadInputException question(Table table, String otherwise) {
    return table.refuse(
        "its first row may be "
            + otherwise
            + ", or the numbers with which pandas heads columns; say which with the key"
            + " \"header\"");
  }

  /**
   * Whether that row is a header, and no link.
   *
   * @param sample the first of the other rows
   * @param all hands over all of them
   * @param listed the ids of the table of people, if there is one
   */
  static boolean isAboveLinks(
      Table table,
      int source,
      int target,
      List<Row> sample,
      Consumer<Consumer<Row>> all,
      Set<String> listed) {
    List<String> ends = List.of(Integer.toString(source), Integer.toString(target));
    if ((!listed.isEmpty() && !listed.containsAll(ends))
        || IntStream.range(0, table.width())
            .anyMatch(column -> hasNoWholeNumbers(sample, column))) {
      return true;
    }
    Map<String, Integer> links = linksOfEach(sample::forEach, source, target);
    if (!links.keySet().containsAll(ends)) {
      links = linksOfEach(all, source, target);
    }
    long met = ends.stream().filter(links::containsKey).count();
    if (met == 0
        && listed.isEmpty()
        && !links.containsKey(Integer.toString(Math.max(source, target) + 1))) {
      return true;
    }
    if (met < 2
        && listed.isEmpty()
        && links.values().stream().filter(count -> count == 1).count()
            < FEW_WITH_ONE_LINK * (links.size() - 10)) {
      throw question(table, "a link");
    }
    // A real list that begins with these two goes on with one of them.
    boolean goesOn =
        sample.stream()
            .limit(1)
            .anyMatch(row -> ends.contains(row.cell(source)) || ends.contains(row.cell(target)));
    if (!goesOn || (met < 2 && listed.isEmpty())) {
      table.caution(
          "its first row was read as a link of "
              + String.join(" and ", ends)
              + ", but may be the numbers with which pandas heads columns; say which with the key"
              + " \"header\"");
    }
    return false;
  }

  private static boolean hasNoWholeNumbers(List<Row> rows, int column) {
    return rows.size() > 3
        && rows.stream()
            .map(row -> row.cellOrBlank(column))
            .noneMatch(cell -> cell.matches("-?\\d*"));
  }

  private static Map<String, Integer> linksOfEach(
      Consumer<Consumer<Row>> rows, int source, int target) {
    Map<String, Integer> links = new HashMap<>();
    rows.accept(
        row -> {
          links.merge(row.cellOrBlank(source), 1, Integer::sum);
          links.merge(row.cellOrBlank(target), 1, Integer::sum);
        });
    return links;
  }
}
