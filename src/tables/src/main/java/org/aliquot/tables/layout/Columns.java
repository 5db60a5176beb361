package org.aliquot.tables.layout;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.cell.Units;
import org.aliquot.tables.sheet.Line;

/**
 * The names of a table's columns, from a header of one line or several.
 *
 * @param names each column's lowest heading, joined with those above it if others have it too
 * @param levels each column's headings, from the top
 */
public record Columns(List<String> names, List<List<String>> levels) {
  static final Columns NONE = new Columns(List.of(), List.of());

  static Columns of(List<String> names) {
    return new Columns(List.copyOf(names), names.stream().map(List::of).toList());
  }

  static Columns under(List<Line> header) {
    Line lowest = header.get(header.size() - 1);
    if (header.size() == 1) {
      return of(lowest.cells());
    }
    int width = Line.widthOf(header);
    List<List<String>> levels = new ArrayList<>();
    List<String> below = cells(lowest, width);
    below.forEach(
        name -> levels.add(name.isEmpty() ? new ArrayList<>() : new ArrayList<>(List.of(name))));
    for (int level = header.size() - 2; level >= 0; level--) {
      List<String> spread =
          spread(header.get(level), levels.stream().map(own -> String.join(" ", own)).toList());
      for (int column = 0; column < width; column++) {
        if (!spread.get(column).isEmpty() && !levels.get(column).contains(spread.get(column))) {
          levels.get(column).add(0, spread.get(column));
        }
      }
    }
    Map<String, Long> uses = below.stream().collect(groupingBy(name -> name, counting()));
    List<String> names =
        IntStream.range(0, width)
            .mapToObj(i -> name(levels.get(i), uses.getOrDefault(below.get(i), 0L)))
            .toList();
    return new Columns(names, levels);
  }

  private static List<String> cells(Line line, int width) {
    return IntStream.range(0, width)
        .mapToObj(column -> Line.isFilled(line.cell(column)) ? line.cell(column) : "")
        .toList();
  }

  private static String name(List<String> levels, long usesOfLowest) {
    // A year comes last, as in "Both sexes 2019".
    if (levels.size() == 2 && CellKind.isYear(levels.get(0))) {
      return levels.get(1) + " " + levels.get(0);
    }
    return usesOfLowest == 1 && !levels.isEmpty()
        ? levels.get(levels.size() - 1)
        : String.join(" ", levels);
  }

  /** The heading of this line that is over each column. */
  private static List<String> spread(Line line, List<String> below) {
    List<String> over = new ArrayList<>(cells(line, below.size()));
    if (line.mergedLeft().isEmpty() && spreadOverRepeats(over, below)) {
      return over;
    }
    for (int column = 1; column < over.size(); column++) {
      boolean continues =
          line.mergedLeft().isEmpty()
              ? column > 1 && !below.get(column).isEmpty() && !below.get(column - 1).isEmpty()
              : line.mergedLeft().contains(column);
      if (continues && over.get(column).isEmpty()) {
        over.set(column, over.get(column - 1));
      }
    }
    return over;
  }

  /** Where the names below come round again, each round has its heading, wherever it is typed. */
  private static boolean spreadOverRepeats(List<String> over, List<String> below) {
    int start =
        Indices.first(
            below.size(), i -> !below.get(i).isEmpty() && below.lastIndexOf(below.get(i)) > i);
    if (start < 0) {
      return false;
    }
    int length = below.subList(start + 1, below.size()).indexOf(below.get(start)) + 1;
    List<String> round = below.subList(start, start + length);
    List<String> spread = new ArrayList<>();
    int end = start;
    while (end + length <= below.size() && below.subList(end, end + length).equals(round)) {
      List<String> typed =
          over.subList(end, end + length).stream().filter(cell -> !cell.isEmpty()).toList();
      if (typed.size() != 1) {
        return false;
      }
      spread.addAll(Collections.nCopies(length, typed.get(0)));
      end += length;
    }
    if (over.subList(end, over.size()).stream().anyMatch(cell -> !cell.isEmpty())
        && below.subList(end, below.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
      return false;
    }
    Collections.copy(over.subList(start, end), spread);
    return true;
  }

  /** All of a column's headings as one text. */
  public String whole(int column) {
    return column < levels.size() ? String.join(" ", levels.get(column)) : "";
  }

  /** Those with this name; or else the one that has it as its headings together, or as one. */
  public List<Integer> called(String name) {
    String plain = Names.plain(name);
    List<Integer> named = matching(column -> Names.plain(names.get(column)).equals(plain));
    if (!named.isEmpty() || plain.isEmpty()) {
      return named;
    }
    List<Integer> others =
        matching(
            column -> {
              List<String> own = new ArrayList<>(levels.get(column));
              own.replaceAll(Names::plain);
              String downwards = String.join("", own);
              Collections.reverse(own);
              return downwards.equals(plain)
                  || String.join("", own).equals(plain)
                  || own.contains(plain);
            });
    return others.size() == 1 ? others : List.of();
  }

  public List<Integer> matching(IntPredicate test) {
    return Indices.where(names.size(), test);
  }

  /** The power of ten of the unit in the lowest of a column's headings that states one. */
  public int powerOf(int column) {
    return column >= levels.size()
        ? 0
        : levels.get(column).stream()
            .mapToInt(Units::powerOf)
            .reduce(0, (upper, lower) -> lower == 0 ? upper : lower);
  }
}
