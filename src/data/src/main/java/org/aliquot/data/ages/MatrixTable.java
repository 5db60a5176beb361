package org.aliquot.data.ages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;

/** A square table of contacts by age, with labels or without, or a row for each pair of ages. */
public final class MatrixTable {
  private static final double MOST_CONTACTS = 1000;
  private static final Set<Integer> PUBLISHED_SIZES = Set.of(16, 18, 85);
  private static final Pattern OF_CONTACTS =
      Pattern.compile(
          "contacts?|mean|average|number|of|per|day|daily|person|value|rate|estimate|\\d+");

  private MatrixTable() {}

  public static boolean hasPublishedSize(Extract matrix) {
    return PUBLISHED_SIZES.contains(matrix.values().size());
  }

  /**
   * Its own, or else the study's if it has as many, or else those of Prem's or Mistry's of that
   * size; or else none.
   */
  public static List<AgeRange> bandsOf(Extract matrix, List<AgeRange> groups) {
    if (!matrix.labels().isEmpty() || matrix.values().size() == groups.size()) {
      return matrix.labels().isEmpty() ? groups : matrix.bands();
    }
    return hasPublishedSize(matrix) ? Bands.published(matrix.values().size()) : List.of();
  }

  public static Extract read(Table table) {
    List<Row> block = table.block();
    List<Row> unknown = UnknownAges.rowsAmong(table, block);
    List<Row> rows = block.stream().filter(row -> !unknown.contains(row)).toList();
    if (rows.isEmpty()) {
      throw table.refuse("none of its rows has known ages");
    }
    List<Integer> labelled = Indices.where(table.width(), column -> labelsPairs(rows, column));
    if (rows.size() > table.width() && labelled.size() >= 2) {
      int first =
          namesContacts(table, labelled.get(0)) && !namesContacts(table, labelled.get(1)) ? 1 : 0;
      return fromPairs(table, rows, unknown, labelled.get(first), labelled.get(1 - first));
    }
    // Headings that are bare numbers look like a row of contacts.
    if (table.names().isEmpty()
        && rows.size() == table.width() + 1
        && table.source().key("header").isEmpty()) {
      return read(table.withHeader());
    }
    SquareColumns square = new SquareColumns(table, rows);
    List<List<Double>> values = new ArrayList<>();
    for (Row row : rows) {
      values.add(square.figures().stream().map(i -> row.amount(i, MOST_CONTACTS)).toList());
    }
    UnknownAges.noteSquare(table, square, rows, unknown);
    List<AgeRange> down = square.down();
    List<AgeRange> across = square.across();
    String note = rows.size() + " rows and columns";
    if (down.isEmpty() && across.isEmpty()) {
      return new Extract(List.of(), values, note + " without labels");
    }
    return inOrder(
        table, down.isEmpty() ? across : down, across.isEmpty() ? down : across, values, note);
  }

  /** Whether it has ages, and as many different ones as a row for each pair of them needs. */
  private static boolean labelsPairs(List<Row> rows, int column) {
    long side = Math.round(Math.sqrt(rows.size()));
    return rows.stream().allMatch(row -> AgeLabels.parse(row.cellOrBlank(column)).isPresent())
        && rows.stream().map(row -> row.cell(column)).distinct().count() == side;
  }

  /** Prem et al. call the participant the contactor. */
  private static boolean namesContacts(Table table, int column) {
    return Names.plain(table.nameOf(column)).matches(".*(contact(?!or)|cnt|alter).*|to|ageto");
  }

  private static Extract inOrder(
      Table table,
      List<AgeRange> down,
      List<AgeRange> across,
      List<List<Double>> values,
      String note) {
    List<Integer> starts = Bands.starts(down);
    List<Integer> columnStarts = Bands.starts(across);
    List<AgeRange> bands =
        Bands.of(down.stream().sorted(Comparator.comparingInt(AgeRange::youngest)).toList(), table);
    if (!columnStarts.containsAll(starts)) {
      throw table.refuse("its rows and its columns have different ages");
    }
    List<List<Double>> sorted = new ArrayList<>();
    for (int start : Bands.starts(bands)) {
      List<Double> row = values.get(starts.indexOf(start));
      sorted.add(
          bands.stream().map(band -> row.get(columnStarts.indexOf(band.youngest()))).toList());
    }
    return new Extract(Bands.labels(bands), sorted, note);
  }

  /** The only other column of numbers, or the only one named for contacts, or else the last. */
  private static int figuresOfPairs(Table table, List<Row> rows, int participant, int contact) {
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(column -> column != participant && column != contact)
            .filter(column -> !table.isUnnamed(column) || column > 0)
            .filter(column -> !Names.plain(table.nameOf(column)).matches("year|time|id|index"))
            .filter(column -> Numbers.isNumber(rows.get(0).cellOrBlank(column)))
            .boxed()
            .toList();
    List<Integer> named = numeric.stream().filter(i -> namesFigures(table.nameOf(i))).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    int last = numeric.isEmpty() ? table.width() - 1 : numeric.get(numeric.size() - 1);
    if (numeric.size() > 1) {
      table.caution(
          "it has several columns of numbers, and the last, "
              + table.nameOf(last)
              + ", is taken for the contacts; say which has them with the key \"column\"");
    }
    return last;
  }

  private static boolean namesFigures(String name) {
    return Headings.words(name).stream().allMatch(OF_CONTACTS.asMatchPredicate());
  }

  private static Extract fromPairs(
      Table table, List<Row> rows, List<Row> unknown, int participant, int contact) {
    int asked = table.pick("column");
    int value = asked >= 0 ? asked : figuresOfPairs(table, rows, participant, contact);
    UnknownAges.notePairs(table, unknown, participant, contact, value);
    Map<List<AgeRange>, Row> byPair = new HashMap<>();
    rows.forEach(
        row -> row.putOnce(byPair, List.of(row.ages(participant), row.ages(contact)), contact));
    List<AgeRange> ages = rows.stream().map(row -> row.ages(participant)).distinct().toList();
    List<List<Double>> values = new ArrayList<>();
    for (AgeRange one : ages) {
      List<Double> contacts = new ArrayList<>();
      for (AgeRange other : ages) {
        Row row = byPair.get(List.of(one, other));
        if (row == null) {
          throw table.refuse(
              "no row has the contacts of ages " + one.label() + " with " + other.label());
        }
        contacts.add(row.amount(value, MOST_CONTACTS));
      }
      values.add(contacts);
    }
    String note =
        String.format(
            "%s pairs of ages, with %s as rows, %s as columns and %s",
            rows.size(),
            table.nameOf(participant),
            table.nameOf(contact),
            table.nameWithUnit(value));
    return inOrder(table, ages, ages, values, note);
  }
}
