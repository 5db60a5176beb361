package org.aliquot.data.ages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Table;

/**
 * The column of a table by age that has one of a programme's values. Such a table mostly has
 * several, and some are not plain numbers, so the one that holds numbers need not be it.
 */
public final class ProgrammeColumn {
  private static final Map<String, String> HEADINGS =
      Map.of(
          "fraction", ".*fraction.*|dose(size)?",
          "uptake", ".*(uptake|accept).*",
          "afterDays", ".*(afterdays|interval|gap).*",
          "completion", ".*(complet|comeback|return).*",
          "efficacyByAge", ".*efficacy.*");
  private static final Set<String> OTHER_UNITS =
      Set.of("ml", "mg", "mcg", "ug", "µg", "μg", "week", "weeks", "wk", "wks", "month", "months");

  private ProgrammeColumn() {}

  static boolean isFor(String key) {
    return HEADINGS.containsKey(key);
  }

  /** Its name; {@code ages} is the column of ages. */
  static String of(Table table, int ages, String key) {
    List<Integer> others =
        Indices.where(
            table.width(),
            column -> column != ages && (table.names().isEmpty() || !table.isUnnamed(column)));
    List<Integer> named =
        others.stream()
            .filter(
                column -> Names.plain(table.nameOf(column)).matches(HEADINGS.get(key) + "|value"))
            .toList();
    List<Integer> found =
        table
            .source()
            .key("column")
            .map(name -> List.of(table.require(name)))
            .orElse(others.size() == 1 ? others : named);
    if (found.size() != 1) {
      throw table.refuseWithout("column", "the values of " + key);
    }
    String name = table.nameOf(found.get(0));
    checkUnit(table, name, key);
    return name;
  }

  public static void checkUnit(Table table, String name, String key) {
    if (Stream.of(name.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
        .anyMatch(OTHER_UNITS::contains)) {
      throw table.refuse(
          name
              + " is in another unit; "
              + key
              + " is "
              + (key.contains("Day") ? "in days" : "a share, such as 1/4"));
    }
  }
}
