package org.aliquot.tables;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.Suggestion;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Lines;
import org.aliquot.tables.sheet.Xlsx;

/** Chooses a table's rows by the key {@code where}. */
final class Where {
  /** A column with more is no column of names, and is not searched for slips. */
  private static final int MOST_NAMES = 100_000;

  private final Table table;
  private final Map<Integer, String> wanted = new TreeMap<>();

  Where(Table table) {
    this.table = table;
    table.source().where().forEach((name, value) -> wanted.put(table.require(name), value));
  }

  private static boolean isSame(String cell, String value) {
    return cell.equalsIgnoreCase(value) || cell.equals(value + ".0");
  }

  boolean chooses(Line line) {
    return choosesApartFrom(line, -1);
  }

  /** Hands over the lines that are chosen, and any that {@code alwaysKept} holds for. */
  void forEach(Lines lines, Predicate<Line> alwaysKept, Consumer<Line> action) {
    if (wanted.isEmpty()) {
      lines.forEach(action);
      return;
    }
    // The values of the rows that fail in one column alone, with how many rows have each.
    Map<Integer, Map<String, Integer>> missed = new TreeMap<>();
    Map<Integer, Set<String>> seen = new TreeMap<>();
    int[] counts = new int[2];
    lines.forEach(
        line -> {
          counts[1]++;
          int failures = 0;
          int failed = 0;
          for (Map.Entry<Integer, String> one : wanted.entrySet()) {
            String cell = line.cell(one.getKey());
            if (cell.equals(Xlsx.UNCALCULATED)) {
              throw new Row(table, line).refuseAsUncalculated(one.getKey());
            }
            if (!isSame(cell, one.getValue())) {
              failures++;
              failed = one.getKey();
            }
            if (counts[0] == 0) {
              seen.computeIfAbsent(one.getKey(), first -> new LinkedHashSet<>()).add(cell);
            }
          }
          if (failures == 0 || alwaysKept.test(line)) {
            counts[0] += failures == 0 ? 1 : 0;
            action.accept(line);
          } else if (failures == 1) {
            Map<String, Integer> values =
                missed.computeIfAbsent(failed, first -> new LinkedHashMap<>());
            if (values.size() < MOST_NAMES) {
              values.merge(line.cell(failed), 1, Integer::sum);
            }
          }
        });
    if (counts[0] == 0) {
      throw refuseAsAbsent(seen);
    }
    StringJoiner tests = new StringJoiner(" and ");
    wanted.forEach((column, value) -> tests.add(table.nameOf(column) + " is " + value));
    String all = Digits.count(counts[1], "row");
    table.choice(Digits.few(counts[0], 10) + " of the file's " + all + ", where " + tests);
    missed.forEach(
        (column, values) ->
            new NearMisses(table, lines, this, column)
                .check(wanted.getOrDefault(column, ""), counts[0], values));
  }

  /** Whether it would be chosen, but for this column. */
  boolean choosesApartFrom(Line line, int column) {
    return wanted.entrySet().stream()
        .allMatch(one -> one.getKey() == column || isSame(line.cell(one.getKey()), one.getValue()));
  }

  boolean tests(int column) {
    return wanted.containsKey(column);
  }

  private BadInputException refuseAsAbsent(Map<Integer, Set<String>> seen) {
    StringJoiner tests = new StringJoiner(" and ");
    for (Map.Entry<Integer, String> one : wanted.entrySet()) {
      Set<String> values = seen.getOrDefault(one.getKey(), Set.of());
      String nearest = String.join(", ", Suggestion.nearest(one.getValue(), values));
      tests.add(
          table.nameOf(one.getKey()) + " \"" + one.getValue() + "\" (nearest: " + nearest + ")");
    }
    return table.refuse("no row has " + tests);
  }
}
