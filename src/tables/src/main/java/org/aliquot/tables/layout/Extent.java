package org.aliquot.tables.layout;

import static org.aliquot.tables.layout.CellKind.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.SheetLines;

/** The columns of a sheet that a table takes up, and its heading. */
public record Extent(SheetLines grid, TableStart heading) {
  /** Without the odd cells that stand apart to the right of the table. */
  static Extent of(SheetLines grid, DataFile source) {
    List<Line> sample = grid.sample();
    if (sample.isEmpty()) {
      throw new BadInputException(grid.file() + ": the file is empty");
    }
    int end = endBeforeStrays(sample.stream().filter(CellKind::hasData).toList());
    if (end > 0 && source.highestColumnNumber() <= end) {
      SheetLines part = grid.part(0, end);
      TableStart heading = TableStart.of(part.sample(), source);
      if (!headsMore(grid, heading, end)) {
        return new Extent(part, heading);
      }
    }
    return new Extent(grid, TableStart.of(sample, source));
  }

  /** The first empty column after which few cells are filled, or 0. */
  private static int endBeforeStrays(List<Line> data) {
    int[] filled = filledByColumn(data);
    int end = 0;
    for (int column = filled.length - 1; column > 0; column--) {
      if (filled[column] > Math.max(data.size() > 1 ? 1 : 0, data.size() / 3)) {
        return end;
      }
      end = filled[column] == 0 ? column : end;
    }
    return filled.length > 0 && filled[0] > 1 ? end : 0;
  }

  private static int[] filledByColumn(List<Line> lines) {
    int width = Line.widthOf(lines);
    return IntStream.range(0, width)
        .map(column -> (int) lines.stream().filter(line -> !line.cell(column).isEmpty()).count())
        .toArray();
  }

  /** Whether the header goes on after {@code end}, over columns that are only sparse. */
  private static boolean headsMore(SheetLines grid, TableStart heading, int end) {
    if (heading.header().isEmpty()) {
      return false;
    }
    int number = heading.header().get(heading.header().size() - 1).number();
    Line header =
        grid.lines().get().filter(line -> line.number() == number).findFirst().orElseThrow();
    List<Integer> headed =
        Indices.where(header.cells().size(), i -> i >= end && CellKind.of(header.cell(i)) == TEXT);
    Predicate<Line> fillsOne =
        line -> line.number() > number && headed.stream().anyMatch(i -> !line.cell(i).isEmpty());
    return !header.cell(end).isEmpty()
        || (!headed.isEmpty() && grid.lines().get().anyMatch(fillsOne));
  }

  /** The first lines under the heading. */
  public List<Line> firstLines(int count) {
    return grid.lines().get().skip(heading.skipped()).limit(count).toList();
  }

  /**
   * The first column of each table, where several stand side by side: one with labels of its own,
   * after an empty column or under the same heading as the first.
   */
  List<Integer> starts() {
    List<Line> rows =
        grid.sample().stream().skip(heading.skipped()).filter(CellKind::hasData).toList();
    int[] filled = filledByColumn(rows);
    int first = Math.max(0, Indices.first(filled.length, i -> filled[i] > 0));
    List<Integer> starts = new ArrayList<>(List.of(0));
    int last = first;
    for (int column = first + 2; column + 1 < filled.length; column++) {
      if (!heading.header().isEmpty()
          && column >= last + 2
          && filled[column] > 0
          && filled[column + 1] > 0
          && (repeats(first, column)
              || (filled[column - 1] == 0
                  && hasLabels(rows, column)
                  && IntStream.range(first, column).anyMatch(left -> hasLabels(rows, left))))) {
        starts.add(column);
        last = column;
      }
    }
    return starts;
  }

  private boolean repeats(int first, int column) {
    return heading.header().stream()
        .anyMatch(
            line ->
                CellKind.of(line.cell(first)) == TEXT
                    && line.cell(first).equalsIgnoreCase(line.cell(column))
                    && !line.cell(column).equalsIgnoreCase(line.cell(column - 1)));
  }

  private boolean hasLabels(List<Line> rows, int column) {
    return heading.header().stream().anyMatch(line -> CellKind.headsLabels(line.cell(column)))
        || rows.stream().filter(row -> CellKind.of(row.cell(column)).isLabel()).count() > 1;
  }
}
