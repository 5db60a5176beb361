package org.aliquot.tables.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Gives each row the label of its group, where that is on the first row alone or merged. */
final class GroupLabels {
  private static final int SAMPLE = 60;

  /** A figure is never repeated, since it would count twice. Under these, a number is a name. */
  private static final Pattern HEADS_CODES =
      Pattern.compile("year|time|period|household|hh|.*(id|code)");

  private static final Pattern HEADS_ROW_NUMBERS = Pattern.compile("|no|sno|slno|index");

  private final Columns columns;
  private final Set<Integer> chosenBy = new HashSet<>();
  private final Set<Integer> labelled = new HashSet<>();

  GroupLabels(Supplier<Stream<Line>> lines, Columns columns, DataFile source) {
    this.columns = columns;
    source.where().keySet().forEach(name -> chosenBy.addAll(columns.called(name)));
    List<Line> sample = lines.get().limit(SAMPLE).toList();
    List<Evidence> candidates =
        IntStream.range(0, sample.isEmpty() ? 0 : sample.get(0).cells().size())
            .filter(column -> isLabel(sample.get(0).cell(column), column))
            .filter(column -> sample.stream().anyMatch(line -> lacks(line, column)))
            .filter(column -> !isBlankOnPurpose(column))
            .mapToObj(Evidence::new)
            .toList();
    if (!candidates.isEmpty()) {
      lines
          .get()
          .takeWhile(line -> candidates.stream().anyMatch(column -> column.fits))
          .forEach(line -> candidates.forEach(column -> column.see(line)));
      candidates.stream().filter(Evidence::holds).forEach(one -> labelled.add(one.column));
    }
  }

  private static boolean lacks(Line line, int column) {
    return column < line.cells().size() && line.cell(column).isEmpty();
  }

  private boolean isLabel(String cell, int column) {
    return switch (CellKind.of(cell)) {
      case BLANK -> false;
      case NUMBER ->
          chosenBy.contains(column)
              || CellKind.headsLabels(columns.whole(column))
              || HEADS_CODES.matcher(Names.plain(columns.whole(column))).matches();
      default -> true;
    };
  }

  /**
   * A whole country has no province, and a tier may have no date; and a row of figures alone is no
   * member of a group.
   */
  private boolean isBlankOnPurpose(int column) {
    String next = columns.whole(column + 1);
    return (Names.plain(columns.whole(column)).matches("province.*|state.*")
            && Names.plain(next).startsWith("country"))
        || Names.plain(columns.whole(column)).equals("from")
        || (!next.isEmpty() && CellKind.of(next) != CellKind.TEXT);
  }

  /** Whether a column's labels and blanks are those of groups, as seen line by line. */
  private final class Evidence {
    final int column;
    boolean fits = true;
    private final Set<String> seen = new HashSet<>();
    private @Nullable Line first;
    private boolean followsLabel;
    private boolean changesOnEachRow;
    private int labels;
    private int groups;

    Evidence(int column) {
      this.column = column;
    }

    void see(Line line) {
      if (!fits) {
        return;
      }
      boolean isInNewGroup = first != null && differsToTheLeft(line, first);
      if (!line.cell(column).isEmpty()) {
        if (isInNewGroup && !changesOnEachRow) {
          seen.clear();
        }
        // A long group may have its label again at the top of a page.
        boolean again =
            first != null
                && first.cell(column).equals(line.cell(column))
                && line.number() > first.number() + 10;
        fits = seen.add(line.cell(column)) || again || Table.isTotal(line.cell(column));
        labels++;
        first = line;
        followsLabel = true;
      } else if (lacks(line, column)) {
        changesOnEachRow |= isInNewGroup;
        fits = isInNewGroup ? chosenBy.contains(column) : !repeatsItsLabel(line);
        groups += followsLabel ? 1 : 0;
        followsLabel = false;
      }
    }

    /** A second row for the same date or age, with nothing else to tell it by, is a total. */
    private boolean repeatsItsLabel(Line line) {
      return IntStream.range(0, column).anyMatch(left -> isAgeOrDate(line, left))
          && IntStream.range(column + 1, line.cells().size())
              .noneMatch(
                  right ->
                      isAgeOrDate(line, right) || CellKind.of(line.cell(right)) == CellKind.TEXT);
    }

    private boolean isAgeOrDate(Line line, int other) {
      return CellKind.of(line.cell(other)).isLabel()
          || (!line.cell(other).isEmpty() && CellKind.headsLabels(columns.whole(other)));
    }

    private boolean differsToTheLeft(Line line, Line other) {
      return IntStream.range(0, column)
          .filter(left -> !line.cell(left).isEmpty() && !line.cell(left).equals(other.cell(left)))
          .anyMatch(left -> !isRowNumber(line.cell(left), left));
    }

    private boolean isRowNumber(String cell, int other) {
      return Numbers.isNumber(cell)
          && !columns.names().isEmpty()
          && HEADS_ROW_NUMBERS.matcher(Names.plain(columns.whole(other))).matches();
    }

    boolean holds() {
      return fits && 2 * groups >= labels;
    }
  }

  /** For one pass over the lines, in order. */
  UnaryOperator<Line> filling() {
    Line[] before = new Line[1];
    return line -> {
      before[0] =
          before[0] == null || (labelled.isEmpty() && line.mergedUp().isEmpty())
              ? line
              : filled(line, before[0]);
      return before[0];
    };
  }

  private Line filled(Line line, Line before) {
    List<String> cells = new ArrayList<>(line.cells());
    boolean inSameGroup = true;
    for (int column = 0; column < before.cells().size(); column++) {
      boolean repeats =
          line.mergedUp().contains(column)
              ? isLabel(before.cell(column), column)
              : inSameGroup && labelled.contains(column) && lacks(line, column);
      if (repeats && line.cell(column).isEmpty()) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, before.cell(column));
      } else if (labelled.contains(column) && !line.cell(column).equals(before.cell(column))) {
        inSameGroup = false;
      }
    }
    return line.with(cells);
  }
}
