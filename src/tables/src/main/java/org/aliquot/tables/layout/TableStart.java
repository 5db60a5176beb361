package org.aliquot.tables.layout;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.aliquot.tables.layout.CellKind.AGES;
import static org.aliquot.tables.layout.CellKind.BLANK;
import static org.aliquot.tables.layout.CellKind.DATE;
import static org.aliquot.tables.layout.CellKind.NUMBER;
import static org.aliquot.tables.layout.CellKind.TEXT;
import static org.aliquot.tables.layout.CellKind.hasData;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.input.Names;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.sheet.Line;

/**
 * Where a table begins, as judged from its first lines.
 *
 * @param above each line of text above the last line of its header
 * @param header its lines; none if the table has no header
 * @param skipped how many lines come before its first row
 */
public record TableStart(
    List<String> above, List<Line> header, Columns columns, int skipped, int width) {
  private static final int MOST_HEADER_LINES = 4;
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile("(?i).*:|.*\\b(updated|source|generated|exported|extracted|published)\\b.*");
  private static final Pattern HEADS_NAMES =
      Pattern.compile("(country|region|province|state|district|area|location|entity)?(name)?");

  static TableStart of(List<Line> lines, DataFile source) {
    Optional<Boolean> hasHeader = source.key("header").map(Boolean::valueOf);
    Map<Integer, Long> widths =
        lines.stream().collect(groupingBy(line -> line.cells().size(), counting()));
    int usual =
        Collections.max(
            widths.keySet(),
            Comparator.<Integer, Long>comparing(widths::get)
                .thenComparing(Comparator.naturalOrder()));
    int first = 0;
    while (first + 1 < lines.size()
        && (isTitle(from(lines, first), usual) || isNote(from(lines, first), usual, source))) {
      first++;
    }
    List<Line> table = from(lines, first);
    if (!hasHeader.orElseGet(() -> isHeader(table, source) || continuesBelow(table))) {
      List<String> above = texts(lines.subList(0, first));
      return new TableStart(above, List.of(), Columns.NONE, first, Line.widthOf(table));
    }
    int last = first;
    while (last - first + 1 < MOST_HEADER_LINES && continuesBelow(from(lines, last))) {
      last++;
    }
    while (first > 0
        && last - first + 1 < MOST_HEADER_LINES
        && spans(lines.get(first - 1), lines.subList(first, last + 1))) {
      first--;
    }
    List<Line> header = new ArrayList<>(lines.subList(first, last + 1));
    if (header.size() == 1 && lacksCorner(table)) {
      List<String> names = new ArrayList<>(header.get(0).cells());
      names.add(0, "");
      header.set(0, header.get(0).with(names));
    }
    Columns columns = Columns.under(header);
    int skipped = last + (onlyMarksColumns(from(lines, last + 1)) ? 2 : 1);
    return new TableStart(
        texts(lines.subList(0, last)), header, columns, skipped, columns.names().size());
  }

  /** Of a table that is made from another. */
  public TableStart with(Columns others) {
    return new TableStart(above, header, others, skipped, others.names().size());
  }

  /** The line nearest above the columns' own names, which tells a table from its neighbours. */
  public String name() {
    return above.isEmpty() ? "" : above.get(above.size() - 1);
  }

  private static List<Line> from(List<Line> lines, int first) {
    return lines.subList(first, lines.size());
  }

  private static List<String> texts(List<Line> lines) {
    return lines.stream().map(line -> String.join(" ", line.filled())).toList();
  }

  /** Printed tables have a row of dashes, or of (1), (2), (3), under their header. */
  private static boolean onlyMarksColumns(List<Line> rows) {
    if (rows.size() < 2 || rows.get(0).cells().size() < 2) {
      return false;
    }
    List<String> cells = rows.get(0).cells();
    // Bare numbers may be a row, unless the ages begin only after them.
    boolean agesFollow =
        cells.size() > 2 && rows.get(1).cells().stream().anyMatch(TableStart::beginsAges);
    return cells.stream().allMatch(cell -> cell.matches("-*"))
        || IntStream.range(0, cells.size())
            .allMatch(
                i ->
                    cells.get(i).equals("(" + (i + 1) + ")")
                        || (agesFollow && cells.get(i).equals(Integer.toString(i + 1))));
  }

  private static boolean beginsAges(String cell) {
    return Table.isTotal(cell)
        || (CellKind.of(cell) == AGES && AgeLabels.parse(cell).orElseThrow().youngest() == 0);
  }

  /** R's write.table has no heading over its row names. */
  private static boolean lacksCorner(List<Line> table) {
    return table.size() > 1
        && !table.get(0).cell(0).isEmpty()
        && IntStream.range(1, table.size())
            .allMatch(
                row ->
                    table.get(row).cells().size() == table.get(0).cells().size() + 1
                        && (table.get(row).cell(0).equals(Integer.toString(row))
                            || CellKind.of(table.get(row).cell(0)) == AGES));
  }

  private static boolean isTitle(List<Line> lines, int width) {
    Line line = lines.get(0);
    if (line.cell(0).startsWith("#")
        && (line.cell(0).length() > 1 || line.cells().size() < width)) {
      return true;
    }
    if (hasData(line)) {
      return false;
    }
    int filled = line.filled().size();
    if (filled > 1 && filled >= width - 1 && namesFirstBlock(from(lines, 1))) {
      return false;
    }
    boolean cornerIsBlank =
        line.cell(0).isEmpty() && line.cells().size() == width && filled == width - 1;
    boolean headerFollows =
        !hasData(lines.get(1))
            && (lines.stream().skip(2).anyMatch(CellKind::hasData)
                || filled < lines.get(1).filled().size());
    return headerFollows
        || (!cornerIsBlank && filled < width && (filled <= 1 || 2 * filled < width));
  }

  /** Whether the first line is one name, with rows of figures and no header under it. */
  private static boolean namesFirstBlock(List<Line> lines) {
    return lines.size() > 2
        && Blocks.isName(lines.get(0))
        && !lines.get(0).cell(0).isEmpty()
        && !lines.get(0).cell(0).startsWith("#")
        && lines.get(1).filled().stream().filter(cell -> CellKind.of(cell).isLabel()).count() == 1
        && lines.get(1).filled().stream().anyMatch(Numbers::isNumber);
  }

  /** Such as "Last updated, 2022-07-20": one of some short lines that come before a header. */
  private static boolean isNote(List<Line> lines, int width, DataFile source) {
    for (int i = 0; i + 1 < lines.size(); i++) {
      Line line = lines.get(i);
      int size = line.cells().size();
      boolean words = CellKind.of(line.cell(0)) == TEXT;
      boolean isShort =
          (size == 1 && width > 1)
              || (words
                  && size == 2
                  && !isFigure(line.cell(1))
                  && (width > 2 || saysItIsANote(line, lines.get(i + 1))));
      if (!isShort) {
        return i > 0
            && size >= width
            && (words || line.cell(0).isEmpty())
            && isHeader(from(lines, i), source)
            && lines.stream().skip(i + 1L).anyMatch(CellKind::hasData);
      }
    }
    return false;
  }

  private static boolean isFigure(String cell) {
    return CellKind.of(cell) == NUMBER && !CellKind.isYear(cell);
  }

  private static boolean saysItIsANote(Line line, Line next) {
    return ABOUT_THE_FILE.matcher(line.cell(0)).matches()
        && (next.number() > line.number() + 1 || CellKind.of(next.cell(0)) == TEXT);
  }

  /** A header differs in kind from the cells under it, or is all words. */
  private static boolean isHeader(List<Line> table, DataFile source) {
    Line top = table.get(0);
    if (!hasData(top) || table.size() == 1) {
      return !hasData(top);
    }
    boolean allAges = top.cells().stream().allMatch(cell -> CellKind.of(cell) == AGES);
    for (int column = 0; column < top.cells().size(); column++) {
      CellKind above = CellKind.of(top.cell(column));
      CellKind below = CellKind.of(table.get(1).cell(column));
      boolean namesFigures = above == TEXT || (above == BLANK && column == 0);
      boolean agesAcross = above == AGES && (column > 0 || allAges) && top.cells().size() > 1;
      if ((namesFigures && below != TEXT && below != BLANK) || (agesAcross && below == NUMBER)) {
        return true;
      }
    }
    return hasTimesAcross(top, table.get(1), source);
  }

  /** Years or dates, above numbers that are neither. */
  private static boolean hasTimesAcross(Line top, Line next, DataFile source) {
    long years = top.cells().stream().filter(CellKind::isYear).distinct().count();
    if (CellKind.of(top.cell(0)) == TEXT
        && top.cells().stream()
            .allMatch(cell -> CellKind.isYear(cell) || CellKind.of(cell) != NUMBER)
        && years > 0
        && (top.cells().stream().anyMatch(source.columnsNamed()::contains)
            || HEADS_NAMES.matcher(Names.plain(top.cell(0))).matches()
            || (years > 1 && next.cells().stream().filter(CellKind::isYear).count() < years))) {
      return true;
    }
    IntPredicate isDateOverNumber =
        column -> CellKind.of(top.cell(column)) == DATE && CellKind.of(next.cell(column)) == NUMBER;
    return Indices.where(top.cells().size(), isDateOverNumber).size() > 1;
  }

  /** Whether the second line has headings too, and not the table's first row. */
  private static boolean continuesBelow(List<Line> table) {
    if (table.size() < 3 || !hasData(table.get(2)) || table.get(1).cell(0).startsWith("#")) {
      return false;
    }
    Line top = table.get(0);
    Line next = table.get(1);
    List<String> own = next.part(1, Integer.MAX_VALUE).filled();
    if (own.isEmpty()) {
      return false;
    }
    if (!hasData(next)) {
      return next.cell(0).isEmpty()
          || next.cell(0).equals(top.cell(0))
          || top.part(1, Integer.MAX_VALUE).filled().stream().allMatch(CellKind::isYear);
    }
    return (next.cell(0).isEmpty() || next.cell(0).equals(top.cell(0)))
        && hasGapsOrRepeats(top, next.cells().size())
        && areLabels(own.stream().filter(cell -> CellKind.of(cell) != TEXT).toList());
  }

  private static boolean areLabels(List<String> cells) {
    return cells.size() > 1
        && (cells.stream().allMatch(CellKind::isYear)
            || cells.stream().allMatch(cell -> CellKind.of(cell) == DATE)
            || (cells.stream().allMatch(cell -> AgeLabels.parse(cell).isPresent())
                && (cells.stream().filter(cell -> CellKind.of(cell) == AGES).count() > 1
                    || String.join(" ", cells).startsWith("0 1 2 3 4 5 "))));
  }

  private static boolean hasGapsOrRepeats(Line line, int width) {
    return Set.copyOf(line.filled()).size() < width;
  }

  /** Whether a line that might be a title has headings for the columns under it. */
  private static boolean spans(Line upper, List<Line> header) {
    Line lower = header.get(0);
    int width = Line.widthOf(header);
    boolean isOnlyFirst = upper.part(1, Integer.MAX_VALUE).filled().isEmpty();
    // A title with a comma in it has two cells, but not a cell for each column.
    return upper.number() + 1 == lower.number()
        && !isOnlyFirst
        && !upper.cell(0).startsWith("#")
        && upper.cells().size() <= width + 1
        && (!Line.isFilled(upper.cell(0))
            || upper.cell(0).equals(lower.cell(0))
            || (hasGapsOrRepeats(lower, width)
                && (upper.written() >= Math.max(3, width)
                    || CellKind.headsLabels(upper.cell(0))
                    || upper.filled().size() < upper.cells().size())));
  }
}
