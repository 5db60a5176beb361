package org.aliquot.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a table begins, as judged from its first lines.
 *
 * @param title the text above it
 * @param names of its columns; none if it has no header
 * @param skipped how many lines come before its first row
 */
record Heading(String title, List<String> names, int skipped, int width) {
  static final int SAMPLE = 60;

  private enum Kind {
    BLANK,
    NUMBER,
    AGES,
    DATE,
    TEXT
  }

  static Heading of(List<Line> lines, Optional<Boolean> hasHeader) {
    Map<Integer, Long> widths =
        lines.stream().collect(groupingBy(line -> line.cells().size(), counting()));
    int usual =
        Collections.max(
            widths.keySet(),
            Comparator.<Integer, Long>comparing(widths::get)
                .thenComparing(Comparator.naturalOrder()));
    int first = 0;
    while (first + 1 < lines.size() && isTitle(lines.subList(first, lines.size()), usual)) {
      first++;
    }
    String title =
        lines.stream().limit(first).flatMap(line -> line.filled().stream()).collect(joining(" "));
    List<Line> table = lines.subList(first, lines.size());
    if (hasHeader.orElse(true) && hasYearsAboveItsHeader(table)) {
      return new Heading(
          title,
          IntStream.range(0, table.get(1).cells().size())
              .mapToObj(
                  column -> (table.get(1).cell(column) + " " + table.get(0).cell(column)).strip())
              .toList(),
          first + 2,
          table.get(1).cells().size());
    }
    if (!hasHeader.orElseGet(() -> isHeader(table))) {
      return new Heading(
          title,
          List.of(),
          first,
          table.stream().mapToInt(line -> line.cells().size()).max().orElseThrow());
    }
    List<String> names = new ArrayList<>(table.get(0).cells());
    // R's write.table has no heading over its row names.
    if (table.size() > 1
        && table.stream().skip(1).allMatch(line -> line.cells().size() == names.size() + 1)
        && namesItsRows(table)) {
      names.add(0, "");
    }
    return new Heading(title, List.copyOf(names), first + 1, names.size());
  }

  /** As in the WHO's life tables. */
  private static boolean hasYearsAboveItsHeader(List<Line> table) {
    return table.size() > 2
        && table.get(0).cell(0).isEmpty()
        && table.get(0).filled().stream().allMatch(cell -> cell.matches("(19|20)\\d\\d"))
        && !hasData(table.get(1));
  }

  private static boolean namesItsRows(List<Line> table) {
    return IntStream.range(1, table.size())
        .allMatch(
            row ->
                table.get(row).cell(0).equals(Integer.toString(row))
                    || kind(table.get(row).cell(0)) == Kind.AGES);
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
    boolean cornerIsBlank =
        line.cell(0).isEmpty() && line.cells().size() == width && filled == width - 1;
    boolean headerFollows =
        !hasData(lines.get(1))
            && (lines.stream().skip(2).anyMatch(Heading::hasData)
                || filled < lines.get(1).filled().size());
    return headerFollows
        || (!cornerIsBlank && filled < width && (filled <= 1 || 2 * filled < width));
  }

  private static boolean hasData(Line line) {
    return line.filled().stream().anyMatch(cell -> kind(cell) != Kind.TEXT);
  }

  /** A header differs in kind from the cells under it, or is all words. */
  private static boolean isHeader(List<Line> table) {
    Line top = table.get(0);
    if (!hasData(top) || table.size() == 1) {
      return !hasData(top);
    }
    return IntStream.range(0, top.cells().size())
        .anyMatch(
            column -> {
              Kind above = kind(top.cell(column));
              Kind below = kind(table.get(1).cell(column));
              return below != Kind.TEXT
                  && below != Kind.BLANK
                  && (above == Kind.TEXT
                      || (above == Kind.BLANK && column == 0)
                      || (above == Kind.AGES
                          && below == Kind.NUMBER
                          && (column > 0
                              || top.cells().stream().allMatch(cell -> kind(cell) == Kind.AGES))
                          && top.cells().size() > 1));
            });
  }

  private static Kind kind(String cell) {
    if (cell.isEmpty() || Row.isMissing(cell)) {
      return Kind.BLANK;
    }
    if (Numbers.isNumber(cell)) {
      return Kind.NUMBER;
    }
    return AgeLabels.parse(cell).isPresent()
        ? Kind.AGES
        : Dates.readings(cell).isEmpty() ? Kind.TEXT : Kind.DATE;
  }
}
