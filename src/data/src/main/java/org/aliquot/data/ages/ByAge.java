package org.aliquot.data.ages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Subgroup;
import org.aliquot.tables.Table;
import org.aliquot.tables.Years;
import org.aliquot.tables.cell.AgeLabels;

/** The rows of a table that has ages down one column, by age, and by sex where it has that. */
final class ByAge {
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(age)?(not(stated|known|specified|reported)|unknown|unspecified|unk|ns|nondeclare"
              + "|noespecificad[oa]|unbekannt)(age)?");

  final Table table;
  final int ageColumn;
  private final int year;
  private final ValueColumns.Parts parts;
  private final List<List<Row>> blocks;
  private final List<Row> rows;

  /** Of several years, it takes the one nearest to {@code year}. */
  ByAge(Table table, int ageColumn, int year, ValueColumns.Parts parts) {
    this.table = table;
    this.ageColumn = ageColumn;
    this.year = year;
    this.parts = parts;
    blocks =
        (parts == ValueColumns.Parts.NONE ? List.of(table.block()) : table.blockOrSexes())
            .stream().map(block -> Years.nearestRows(table, withAges(block), year)).toList();
    rows = blocks.stream().flatMap(List::stream).toList();
  }

  private List<Row> withAges(List<Row> block) {
    List<Row> kept = block.stream().filter(this::hasAge).toList();
    if (kept.isEmpty()) {
      throw table.refuse(table.nameOf(ageColumn) + " has no ages");
    }
    return kept;
  }

  private boolean hasAge(Row row) {
    String label = row.cellOrBlank(ageColumn);
    if (UNKNOWN.matcher(Names.plain(label)).matches()) {
      table.caution(
          "the row \""
              + label
              + "\" is left out, as if those people were like the rest; if they are not, share them"
              + " out in the file");
      return false;
    }
    return !Table.isTotal(label);
  }

  /** The rows in order of age: those of both sexes together if there are such, and else of each. */
  List<List<Row>> bySex() {
    List<List<Row>> sorted =
        blocks.stream().flatMap(block -> sexes(block).stream()).map(this::inOrder).toList();
    if (sorted.stream().map(this::labels).distinct().count() > 1) {
      throw table.refuse("the sexes do not have the same ages");
    }
    checkOldestAreKept(sorted.get(0));
    return sorted;
  }

  private List<List<Row>> sexes(List<Row> block) {
    int sex = sexColumn(block);
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : block) {
      String name = sex < 0 ? "" : Names.plain(row.cell(sex));
      groups.computeIfAbsent(name, first -> new ArrayList<>()).add(row);
    }
    if (groups.keySet().stream().anyMatch(Subgroup::isEveryone)) {
      groups.keySet().removeIf(name -> !Subgroup.isEveryone(name));
    } else if (sex >= 0) {
      table.choice(
          String.join(" and ", groups.keySet()) + (groups.size() > 1 ? " together" : " alone"));
    }
    return List.copyOf(groups.values());
  }

  /** By its name, or else by what is in it. */
  private int sexColumn(List<Row> block) {
    int named = table.find("sex", "gender");
    return named >= 0 ? named : Indices.first(table.width(), column -> hasTheSexes(block, column));
  }

  private static boolean hasTheSexes(List<Row> block, int column) {
    Stream<String> names = block.stream().map(row -> row.cellOrBlank(column)).distinct().limit(4);
    return Subgroup.areTheSexes(names.filter(name -> !Subgroup.isEveryone(name)).toList());
  }

  private List<Row> inOrder(List<Row> part) {
    Map<AgeRange, Row> byLabel =
        new TreeMap<>(
            Comparator.comparingInt(AgeRange::youngest).thenComparingInt(AgeRange::oldest));
    part.forEach(row -> row.putOnce(byLabel, row.ages(ageColumn), ageColumn));
    Set<AgeRange> all = Set.copyOf(byLabel.keySet());
    if (byLabel.keySet().removeIf(band -> isMadeOfOthers(band, all))) {
      table.choice("without the bands that are made up of others");
    }
    return List.copyOf(byLabel.values());
  }

  /** As a subtotal for 0-14 is. */
  private static boolean isMadeOfOthers(AgeRange whole, Set<AgeRange> all) {
    List<AgeRange> within =
        all.stream()
            .filter(band -> whole.contains(band.youngest()) && whole.contains(band.oldest()))
            .filter(band -> !band.equals(whole))
            .toList();
    return IntStream.rangeClosed(whole.youngest(), whole.oldest())
        .allMatch(age -> within.stream().anyMatch(band -> band.contains(age)));
  }

  /** A slip in a row's year or sex leaves a gap, which is refused, unless that row is the last. */
  private void checkOldestAreKept(List<Row> kept) {
    AgeRange last = kept.get(kept.size() - 1).ages(ageColumn);
    for (Row row : table.rows()) {
      int youngest = AgeLabels.parse(row.cellOrBlank(ageColumn)).map(AgeRange::youngest).orElse(0);
      if (youngest > last.oldest()) {
        table.caution(
            String.format(
                "the rows that are read end at %s, and line %s, for %s, is left out as of another"
                    + " year, sex or block; if that is a slip, correct the file",
                last.label(), row.line(), row.cell(ageColumn)));
        return;
      }
    }
  }

  List<AgeRange> labels(List<Row> part) {
    return part.stream().map(row -> row.ages(ageColumn)).toList();
  }

  /** One, or those of the parts of the population. */
  List<Integer> valueColumns(String what, String... usual) {
    return new ValueColumns(table, rows, ageColumn, year, parts).find(what, usual);
  }

  String describe(String columns) {
    return Digits.count(rows.size(), "row") + "; " + table.nameOf(ageColumn) + " and " + columns;
  }
}
