package org.aliquot.tables;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Units;
import org.aliquot.tables.layout.Blocks;
import org.aliquot.tables.layout.Columns;
import org.aliquot.tables.layout.TableLayout;
import org.aliquot.tables.layout.TableStart;
import org.aliquot.tables.sheet.CellFormat;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Lines;
import org.aliquot.tables.sheet.SheetLines;
import org.aliquot.tables.sheet.Xlsx;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of users' tables, as text or xlsx. {@link TableLayout} finds the table on its
 * sheet, {@link Where} and {@link Blocks} choose among its rows, and {@link Row} reads their cells.
 */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand |sub-?)?(totals?|sum|all|all ages)( \\(?(all ages|population)\\)?)?"
              + "|total g[eé]n[eé]ral|totale|totaal|totalt|ensemble|insgesamt|gesamt|summe|ogółem"
              + "|razem|jumlah|toplam|всего|итого|合計|合计|总计):?");
  private static final int MOST_LISTED = 30;

  private final SheetLines grid;
  private final TableLayout layout;
  private final TableStart heading;
  private final Conventions conventions;
  private final Remarks remarks;
  private final int[] powers;
  private @Nullable Units units;
  private @Nullable List<Row> rows;

  public Table(DataFile source) {
    this(SheetLines.read(source), source, new Remarks());
  }

  private Table(SheetLines grid, DataFile source, Remarks remarks) {
    this(grid, TableLayout.find(grid, source, remarks), remarks);
  }

  private Table(SheetLines grid, TableLayout layout, Remarks remarks) {
    this.grid = grid;
    this.layout = layout;
    this.remarks = remarks;
    heading = layout.heading();
    conventions = new Conventions(layout.source(), grid.separator(), layout.cells());
    powers = IntStream.range(0, names().size()).map(heading.columns()::powerOf).toArray();
    if (grid.hasUncalculated()) {
      remarks.hints.add(Xlsx.NO_VALUE);
    }
  }

  /** The same file with its first row as a header. What is noted of either is noted of both. */
  public Table withHeader() {
    return new Table(grid, source().with("header", "true"), remarks);
  }

  /** A table of other columns, whose rows are made from this one's. */
  public Table derived(DataFile source, Columns columns, Function<Table, List<Row>> rowsOf) {
    List<Line> lines = new ArrayList<>();
    TableStart start = heading.with(columns);
    TableLayout made =
        new TableLayout(source, layout.extent(), start, lines::forEach, lines::forEach, List.of(0));
    Table derived = new Table(grid, made, remarks);
    derived.rows = rowsOf.apply(derived);
    derived.rows.forEach(row -> lines.add(row.cells()));
    return derived;
  }

  public DataFile source() {
    return layout.source();
  }

  public Path file() {
    return grid.file();
  }

  /** The text above the columns' own names. */
  public String title() {
    return String.join(" ", heading.above());
  }

  /** As they were typed; none if the table has no header. */
  public List<String> names() {
    return heading.columns().names();
  }

  public int width() {
    return heading.width();
  }

  /**
   * A column's headings from the top, of which there are several under a header of several rows.
   */
  public List<String> headingsOf(int column) {
    return column < names().size() ? heading.columns().levels().get(column) : List.of();
  }

  /** All of them as one text. */
  public String headingOf(int column) {
    return heading.columns().whole(column);
  }

  public String nameOf(int column) {
    return column < names().size() && !names().get(column).isEmpty()
        ? names().get(column)
        : "column " + (column + 1);
  }

  /** Whether the table has a header, and this column no name of the user's in it. */
  public boolean isUnnamed(int column) {
    return column < names().size() && !Line.isFilled(names().get(column));
  }

  /** The power of ten of the unit in a column's heading: -2 for per cent. */
  public int powerOf(int column) {
    return column < powers.length ? powers[column] : 0;
  }

  /** As {@link #powerOf}; or else by a column of units, or by the corner of a matrix. */
  int unitOf(Row row, int column) {
    if (grid.isWorkbook() && CellFormat.isScaled(row.cell(column))) {
      return Math.min(0, powerOf(column));
    }
    return powerOf(column) != 0 ? powerOf(column) : units().outsideHeading(row, column);
  }

  boolean hasColumnOfUnits() {
    return units().areInAColumn();
  }

  private Units units() {
    if (units == null) {
      units = new Units(this);
    }
    return units;
  }

  /** A column's name, with what {@link Row#amount} makes of its unit. */
  public String nameWithUnit(int column) {
    return Units.nameWithUnit(nameOf(column), powerOf(column));
  }

  Conventions conventions() {
    return conventions;
  }

  /** The column with the first of these names that any has, or -1. */
  public int find(String... wanted) {
    for (String name : wanted) {
      List<Integer> found = heading.columns().called(name);
      // Tables side by side may each have a column of the same labels.
      if (found.stream().map(layout::tableOf).distinct().count() < found.size()) {
        throw refuse("there are two columns \"" + name + "\"");
      }
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return -1;
  }

  /** As {@link #find}, or else the one that has this name and a unit in brackets. */
  public int findWithUnit(String name) {
    List<Integer> withUnit =
        heading
            .columns()
            .matching(
                column ->
                    Names.plain(Headings.withoutUnit(nameOf(column))).equals(Names.plain(name)));
    return find(name) < 0 && withUnit.size() == 1 ? withUnit.get(0) : find(name);
  }

  /** The column of this name, or with this number from 1. */
  public int require(String name) {
    int column = findWithUnit(name);
    if (column < 0 && name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width()) {
      return Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw refuse("there is no column \"" + name + "\"; " + describeColumns());
    }
    return column;
  }

  /** Refuses figures that are in another table on the sheet than their labels. */
  public void checkTogether(int labels, int figures) {
    int own = layout.starts().get((int) layout.tableOf(figures) - 1);
    if (layout.tableOf(labels) != layout.tableOf(figures)
        && !rows().stream().allMatch(row -> row.cellOrBlank(labels).equals(row.cellOrBlank(own)))) {
      throw refuse(nameOf(labels) + " and " + nameOf(figures) + " are in different tables");
    }
  }

  /** The column that a key of the study picks, or else one with a usual name, or -1. */
  public int pick(String key, String... usual) {
    return source().key(key).map(this::require).orElseGet(() -> find(usual));
  }

  public BadInputException refuseWithout(String key, String what) {
    return refuse(
        String.format(
            "it is not plain which column has %s; name it with the key \"%s\"; %s",
            what, key, describeColumns()));
  }

  private String describeColumns() {
    if (names().isEmpty()) {
      return "the table has no header, and " + Digits.count(width(), "column");
    }
    Stream<String> shown = names().stream().map(name -> StringUtils.abbreviate(name, 40));
    return "the header has: " + shown.limit(MOST_LISTED).collect(joining(", "));
  }

  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /**
   * Hands over each row that {@code where} selects, without notes, a repeated header or a last row
   * of totals.
   */
  public void forEach(Consumer<Row> action) {
    if (source().key("block").isPresent()) {
      rows().forEach(action);
    } else {
      forEachInAnyBlock(action);
    }
  }

  private void forEachInAnyBlock(Consumer<Row> action) {
    boolean hasBlocks = source().key("block").isPresent();
    Lines checked = next -> layout.body().forEach(line -> next.accept(withinHeader(line)));
    Predicate<Line> namesBlock = line -> hasBlocks && Blocks.isName(line);
    new Where(this).forEach(checked, namesBlock, line -> action.accept(new Row(this, line)));
  }

  private Line withinHeader(Line line) {
    if (!names().isEmpty() && line.cells().size() > width()) {
      throw new Row(this, line)
          .refuse("the row has " + line.cells().size() + " cells, and the header " + width());
    }
    return line;
  }

  /** To judge the layout of a table that may be long. */
  public List<Row> firstRows(int count) {
    return layout.extent().firstLines(count).stream().map(line -> new Row(this, line)).toList();
  }

  /** All the rows at once, of which there must be some. They are parsed once. */
  public List<Row> rows() {
    if (rows == null) {
      List<Row> all = parseRows();
      rows = source().key("block").isPresent() ? blocks(all).chosen() : all;
    }
    return rows;
  }

  /** The rows of one block, for figures among which a line of words can only be the name of one. */
  public List<Row> block() {
    return source().key("block").isPresent() ? rows() : blocks(rows()).chosen();
  }

  /** As {@link #block}, or the blocks of men and of women if there are just those two. */
  public List<List<Row>> blockOrSexes() {
    return blocks(rows()).ofSexes().orElseGet(() -> List.of(block()));
  }

  private Blocks blocks(List<Row> all) {
    return new Blocks(this, heading.name(), all);
  }

  private List<Row> parseRows() {
    List<Row> all = new ArrayList<>();
    forEachInAnyBlock(
        row -> {
          if (all.size() == TableLimits.ROWS) {
            String limit = Digits.count(TableLimits.ROWS, "row");
            throw row.refuse("the limit is " + limit + "; choose some with the key \"where\"");
          }
          all.add(row);
        });
    if (all.isEmpty()) {
      throw refuse("there are no rows under the header");
    }
    return List.copyOf(all);
  }

  /**
   * Notes a doubt for the user: what was done and what to do, in lower case and with no full stop.
   */
  public void caution(String doubt) {
    remarks.cautions.add(doubt);
  }

  /** Those noted so far. Whoever opens a table passes them on once it is read. */
  public List<String> cautions() {
    return List.copyOf(remarks.cautions);
  }

  /** Notes what was chosen among its rows or columns, for the user to check. */
  public void choice(String chosen) {
    remarks.choices.add(chosen);
  }

  public List<String> choices() {
    return List.copyOf(remarks.choices);
  }

  public BadInputException refuse(String reason) {
    return refuseAt("", reason);
  }

  BadInputException refuseAt(String place, String reason) {
    return remarks.refuse(file() + place, reason);
  }
}
