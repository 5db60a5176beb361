package org.aliquot.tables.layout;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Remarks;
import org.aliquot.tables.Subgroup;
import org.aliquot.tables.Table;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Lines;
import org.aliquot.tables.sheet.SheetLines;

/**
 * The table that a study means, among what is on a sheet.
 *
 * @param source without the key {@code block}, if that chose among tables side by side
 * @param extent of the table, or of the first of those that it is made of
 * @param body its rows
 * @param cells all that is under its header, which shows how numbers and dates are written
 * @param starts the first column of each table that is still side by side in it
 */
public record TableLayout(
    DataFile source,
    Extent extent,
    TableStart heading,
    Lines body,
    Lines cells,
    List<Integer> starts) {
  private static final int COMPARED = 60;
  private static final Pattern HXL_TAG = Pattern.compile("#[a-z]\\w*( ?\\+\\w+)*");

  public static TableLayout find(SheetLines grid, DataFile source, Remarks remarks) {
    Extent whole = Extent.of(withoutHxlTags(grid), source);
    List<Integer> starts = whole.starts();
    if (starts.size() == 1 || (source.highestColumnNumber() > 0 && source.key("block").isEmpty())) {
      return of(whole, withBlockAsColumn(source, whole.heading()), remarks, List.of(0));
    }
    List<Extent> tables = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int end = i + 1 < starts.size() ? starts.get(i + 1) : TableLimits.COLUMNS;
      tables.add(Extent.of(whole.grid().part(starts.get(i), end), source));
    }
    List<String> names = tables.stream().map(table -> table.heading().name()).toList();
    Optional<Integer> asked = source.key("block").flatMap(block -> Blocks.named(block, names));
    Optional<Integer> chosen = asked.or(() -> withNamedColumns(tables, source));
    boolean alike = tables.stream().map(TableLayout::ownNames).distinct().count() == 1;
    if (chosen.isEmpty() && alike) {
      chosen = Blocks.ofEveryone(names);
    }
    if (chosen.isPresent()) {
      remarks.choices.add("block " + Blocks.nameOf(names, chosen.get()));
      DataFile rest = asked.isPresent() ? source.without("block") : source;
      return of(tables.get(chosen.get()), rest, remarks, List.of(0));
    }
    String advice = "tables side by side; " + Blocks.advice(names);
    if (!alike) {
      remarks.hints.add(advice);
      return of(whole, source, remarks, starts);
    }
    boolean bySex = Subgroup.areTheSexes(names);
    if (!bySex && !continueEachOther(tables)) {
      throw remarks.refuse(grid.file().toString(), "it has " + advice);
    }
    return joined(tables, bySex, source, remarks);
  }

  /**
   * Humanitarian files have a row of tags, such as #date and #affected+killed, under the header.
   */
  private static SheetLines withoutHxlTags(SheetLines grid) {
    Optional<Line> tags =
        grid.sample().stream()
            .skip(1)
            .filter(
                line ->
                    line.filled().size() > 1
                        && line.filled().stream().allMatch(HXL_TAG.asMatchPredicate()))
            .findFirst();
    return tags.isEmpty()
        ? grid
        : new SheetLines(
            grid.file(),
            () -> grid.lines().get().filter(line -> line.number() != tags.get().number()),
            grid.separator(),
            grid.isWorkbook(),
            grid.hasUncalculated());
  }

  private static TableLayout of(
      Extent extent, DataFile source, Remarks remarks, List<Integer> starts) {
    TableStart heading = extent.heading();
    Lines cells = action -> extent.grid().lines().get().skip(heading.skipped()).forEach(action);
    return new TableLayout(
        source, extent, heading, new Body(extent, source, remarks), cells, starts);
  }

  /** Columns under one heading look like a table beside the others, and may be asked for as one. */
  private static DataFile withBlockAsColumn(DataFile source, TableStart heading) {
    Optional<String> block = source.key("block");
    if (block.isPresent() && source.key("column").isEmpty()) {
      for (List<String> levels : heading.columns().levels()) {
        if (levels.size() > 1 && levels.get(0).equalsIgnoreCase(block.get())) {
          return source.without("block").with("column", block.get());
        }
      }
    }
    return source;
  }

  private static List<String> ownNames(Extent table) {
    return table.heading().columns().names().stream().map(Names::plain).toList();
  }

  /** The one that alone has all the columns that the study names. */
  private static Optional<Integer> withNamedColumns(List<Extent> tables, DataFile source) {
    List<Columns> columns = tables.stream().map(table -> table.heading().columns()).toList();
    List<String> named = source.columnsNamed();
    return Indices.only(
        tables.size(),
        i -> named.stream().noneMatch(name -> columns.get(i).called(name).isEmpty()));
  }

  /** As where a long table is cut up to fit a page. */
  private static boolean continueEachOther(List<Extent> tables) {
    List<Set<String>> labels = tables.stream().map(TableLayout::firstLabels).toList();
    return tables.stream().skip(1).allMatch(table -> table.heading().name().isEmpty())
        && labels.stream().skip(1).allMatch(own -> Collections.disjoint(own, labels.get(0)));
  }

  private static Set<String> firstLabels(Extent table) {
    return table.firstLines(COMPARED).stream()
        .flatMap(line -> line.filled().stream().limit(1))
        .filter(label -> !Table.isTotal(label))
        .collect(toSet());
  }

  /** One under another; with a column for their sexes, if that is what tells them apart. */
  private static TableLayout joined(
      List<Extent> tables, boolean bySex, DataFile source, Remarks remarks) {
    TableStart first = tables.get(0).heading();
    List<Body> bodies = tables.stream().map(table -> new Body(table, source, remarks)).toList();
    Lines body =
        action -> {
          for (int i = 0; i < tables.size(); i++) {
            String name = tables.get(i).heading().name();
            Body own = bodies.get(i);
            own.forEach(line -> action.accept(bySex ? with(line, first.width(), name) : line));
          }
        };
    remarks.choices.add(tables.size() + " tables side by side, taken as one");
    List<String> withSex = new ArrayList<>(first.columns().names());
    withSex.add("sex");
    TableStart heading = bySex ? first.with(Columns.of(withSex)) : first;
    return new TableLayout(source, tables.get(0), heading, body, body, List.of(0));
  }

  private static Line with(Line line, int column, String cell) {
    // A note under one of the tables is no row of either sex.
    if (!CellKind.hasData(line)) {
      return line;
    }
    List<String> cells = new ArrayList<>(line.cells());
    cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
    cells.add(cell);
    return line.with(cells);
  }

  /** Which of the tables side by side a column is in. */
  public long tableOf(int column) {
    return starts.stream().filter(start -> start <= column).count();
  }
}
