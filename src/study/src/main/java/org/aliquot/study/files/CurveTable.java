package org.aliquot.study.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aliquot.data.Extract;
import org.aliquot.data.ages.ProgrammeColumn;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.format.Key;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/** A protection curve, with a row for each step. */
public final class CurveTable {
  private static final List<Map.Entry<String, String>> OTHER_NAMES =
      List.of(
          Map.entry("symptoms", "(?!.*(sever|asympt)).*(sympt|disease|illness).*"),
          Map.entry("admission", ".*(hosp|admission|admitted|sever).*"),
          Map.entry("death", ".*(death|mortal|fatal).*"),
          Map.entry("transmission", ".*(transm|infectious|spread).*"));

  private CurveTable() {}

  /**
   * The steps of a protection curve, with a value for each of {@code keys}. A blank in one that may
   * be left out repeats the one before, or is left to its default.
   */
  public static Extract read(Table table, List<Key> keys) {
    List<List<Double>> steps = new ArrayList<>();
    for (Row row : table.rows()) {
      List<Double> step = new ArrayList<>();
      for (Key key : keys) {
        int column = table.findWithUnit(key.name());
        if (key.whenAbsent().isEmpty() || (column >= 0 && !row.cellOrBlank(column).isEmpty())) {
          step.add(row.amount(table.require(key.name())));
        } else if (key.typedDefault().isEmpty()) {
          step.add(step.get(step.size() - 1));
        }
      }
      steps.add(step);
    }
    String found =
        keys.stream()
            .map(Key::name)
            .filter(key -> table.findWithUnit(key) >= 0)
            .collect(joining(", "));
    ProgrammeColumn.checkUnit(table, table.nameOf(table.require("fromDay")), "fromDay");
    doubtMisnamedColumns(table);
    doubtBlanks(table);
    return new Extract(List.of(), steps, Digits.count(steps.size(), "step") + "; " + found);
  }

  /** In a published table a blank means too few data, and not the same as the column before. */
  private static void doubtBlanks(Table table) {
    for (String key : List.of("symptoms", "admission", "death")) {
      int column = table.findWithUnit(key);
      List<String> lines =
          table.rows().stream()
              .filter(row -> column >= 0 && row.cellOrBlank(column).isEmpty())
              .map(row -> String.valueOf(row.line()))
              .toList();
      if (!lines.isEmpty()) {
        table.caution(
            key
                + " has no figure in line "
                + Caution.listed(lines)
                + ", where it takes that of the risk before it; fill in what is meant");
      }
    }
  }

  /** A column such as "hospitalisation" would be passed over for the default in silence. */
  private static void doubtMisnamedColumns(Table table) {
    for (Map.Entry<String, String> key : OTHER_NAMES) {
      int column =
          Indices.first(
              table.width(), one -> Names.plain(table.nameOf(one)).matches(key.getValue()));
      if (column >= 0 && table.findWithUnit(key.getKey()) < 0) {
        table.caution(
            String.format(
                "%s is not read, so %s has its default; if it holds that efficacy, head it \"%s\"",
                table.nameOf(column), key.getKey(), key.getKey()));
      }
    }
  }
}
