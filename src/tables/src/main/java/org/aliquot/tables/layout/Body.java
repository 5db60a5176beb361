package org.aliquot.tables.layout;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Remarks;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Lines;
import org.aliquot.tables.sheet.Xlsx;
import org.jspecify.annotations.Nullable;

/** The rows under a header, without notes, stray cells, a repeated header or a last total. */
final class Body implements Lines {
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)#.*|\\*.*|©.*|(sources?|notes?|generated|exported|printed|page)\\b[: ].*");

  private final Extent extent;
  private final TableStart heading;
  private final DataFile source;
  private final Remarks remarks;
  private @Nullable GroupLabels labels;

  Body(Extent extent, DataFile source, Remarks remarks) {
    this.extent = extent;
    this.source = source;
    this.remarks = remarks;
    heading = extent.heading();
  }

  @Override
  public void forEach(Consumer<Line> action) {
    if (labels == null) {
      labels = new GroupLabels(this::lines, heading.columns(), source);
    }
    UnaryOperator<Line> filling = labels.filling();
    Line[] held = new Line[2];
    lines()
        .forEach(
            line -> {
              if (held[0] != null) {
                action.accept(filling.apply(held[0]));
              }
              held[1] = held[0];
              held[0] = line;
            });
    if (held[0] != null && !isSumOfOthers(held[0], held[1])) {
      action.accept(filling.apply(held[0]));
    }
  }

  private Stream<Line> lines() {
    return extent
        .grid()
        .lines()
        .get()
        .skip(heading.skipped())
        .map(this::withoutStrays)
        .filter(line -> !line.cells().isEmpty() && !repeatsHeader(line) && !isNote(line));
  }

  private boolean repeatsHeader(Line line) {
    for (Line header : heading.header()) {
      if (line.cells().equals(header.cells())) {
        return true;
      }
    }
    return false;
  }

  private boolean isNote(Line line) {
    if (line.cells().size() >= Math.max(2, heading.width())
        || !NOTE.matcher(line.cell(0)).matches()) {
      return false;
    }
    if (line.cells().size() > 1
        && line.cell(0).startsWith("*")
        && CellKind.of(line.cell(0).replaceFirst("^\\*+ ?", "")) != CellKind.TEXT) {
      remarks.cautions.add(
          "line "
              + line.number()
              + " begins with *, and is left out as a note; if it is a row, take the * away");
    }
    return true;
  }

  /** Cells beyond the header are left out, unless a comma in a cell may have pushed them there. */
  private Line withoutStrays(Line line) {
    int width = heading.width();
    if (heading.header().isEmpty() || line.cells().size() <= width) {
      return line;
    }
    boolean isPadded = line.written() <= heading.header().get(0).written();
    boolean mayBeSplit =
        extent.grid().separator() == ','
            && line.cell(width).matches("\\d+")
            && line.cell(width - 1).matches("\\d{1,3}");
    boolean isStray = line.cell(width).isEmpty() || (isPadded && !mayBeSplit && !headerIsShort());
    return isStray ? line.part(0, width) : line;
  }

  /** Then the header may be set off from its columns. */
  private boolean headerIsShort() {
    return extent.firstLines(2).stream().noneMatch(line -> line.cell(heading.width()).isEmpty());
  }

  private static String start(Line line) {
    return line.filled().stream().findFirst().orElse("");
  }

  /** After a row that begins alike, "Total" is a sex or an area, and no sum. */
  static boolean isTotal(Line line, @Nullable Line before) {
    return Table.isTotal(start(line)) && (before == null || !start(before).equals(start(line)));
  }

  private boolean isSumOfOthers(Line last, @Nullable Line before) {
    if (!isTotal(last, before)) {
      return before != null && lacksLabel(last, before) && addsUp(last);
    }
    boolean isAskedFor = source.where().values().stream().anyMatch(start(last)::equalsIgnoreCase);
    boolean hasLabel =
        IntStream.range(0, last.cells().size())
            .anyMatch(
                column ->
                    CellKind.of(last.cell(column)).isLabel()
                        || (CellKind.headsLabels(heading.columns().whole(column))
                            && CellKind.of(last.cell(column)) == CellKind.NUMBER));
    return !isAskedFor
        && !(hasLabel && lines().filter(line -> start(line).equals(start(last))).count() > 1);
  }

  private boolean lacksLabel(Line last, Line before) {
    int label = before.cells().indexOf(start(before));
    return label >= 0
        && last.cell(label).isEmpty()
        && last.filled().stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER)
        && (CellKind.of(start(before)) != CellKind.NUMBER
            || CellKind.headsLabels(heading.columns().whole(label)));
  }

  /** Whether each of its figures is the sum of those above, or a formula that may be. */
  private boolean addsUp(Line last) {
    int width = last.cells().size();
    double[][] sums = new double[width][2];
    lines().filter(line -> line.number() != last.number()).forEach(line -> addTo(sums, line));
    for (int column = 0; column < width; column++) {
      String cell = last.cell(column);
      double[] own = values(cell);
      double[] sum = sums[column];
      boolean isSum =
          Indices.first(2, mark -> Math.abs(own[mark] - sum[mark]) < 1e-6 * sum[mark]) >= 0;
      if (!isSum && !cell.isEmpty() && !cell.equals(Xlsx.UNCALCULATED)) {
        return false;
      }
    }
    return true;
  }

  private static void addTo(double[][] sums, Line line) {
    for (int column = 0; column < sums.length; column++) {
      double[] values = values(line.cell(column));
      sums[column][0] += values[0];
      sums[column][1] += values[1];
    }
  }

  /** With a point for decimals, and with a comma; 0 where it is no number. */
  private static double[] values(String cell) {
    Numbers.Readings readings = Numbers.readings(cell);
    return Arrays.stream(new double[] {readings.withPoint(), readings.withComma()})
        .map(value -> Double.isNaN(value) ? 0 : value)
        .toArray();
  }
}
