package org.aliquot.tables.cell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/** The unit that a heading states, as in "IFR (%)", "deaths per 1,000" or "doses (millions)". */
public final class Units {
  private static final List<Map.Entry<Pattern, Integer>> POWERS =
      List.of(
          unit("per ?(million|1 ?000 ?000|1 ?m)", -6),
          unit("per ?(100 ?000|100k|lakh|hundred thousand)", -5),
          unit("per ?10 ?000", -4),
          unit("‰|per ?(thousand|1 ?000|mille)", -3),
          unit("%|per ?(cent|centage|hundred|100)|pct", -2),
          unit("millions?", 6),
          unit("thousands?|'000s?|000s", 3));

  private final Table table;
  private final int columnOfUnits;
  private final int inCorner;
  private final boolean isOnlyInTitle;

  /** Those of a table, where they are not in the heading of the figures. */
  public Units(Table table) {
    this.table = table;
    columnOfUnits =
        Indices.first(
            table.names().size(),
            column -> Names.plain(table.nameOf(column)).matches("units?(ofmeasure)?"));
    inCorner = table.powerOf(0);
    // "3 million doses" states no unit.
    isOnlyInTitle =
        powerOf(table.title().replaceAll("(?i)\\d +(million|thousand|per *cent)", "")) != 0
            && IntStream.range(0, table.width()).allMatch(column -> table.powerOf(column) == 0);
  }

  public boolean areInAColumn() {
    return columnOfUnits >= 0;
  }

  /** The power of ten for a cell whose own heading states none. */
  public int outsideHeading(Row row, int column) {
    if (columnOfUnits >= 0) {
      return powerOf(row.cellOrBlank(columnOfUnits));
    }
    if (inCorner != 0 && Headings.ages(table.nameOf(column)).isPresent()) {
      return inCorner;
    }
    if (isOnlyInTitle) {
      table.caution(
          "the title speaks of a unit, but the figures are taken as they stand; move the unit into"
              + " their heading, or take it out of the title if it is not theirs");
    }
    return 0;
  }

  private static Map.Entry<Pattern, Integer> unit(String words, int power) {
    return Map.entry(Pattern.compile("(?<![a-z0-9])(" + words + ")(?![a-z0-9])"), power);
  }

  /** The power of ten that makes a plain number of a cell under this heading. */
  public static int powerOf(String heading) {
    // The 95% of an interval is no unit.
    String words =
        heading
            .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z])(?=%)", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?U)\\d\\s*%", "")
            .replaceAll("(?U)[_.,\\s]+", " ");
    return POWERS.stream()
        .filter(unit -> unit.getKey().matcher(words).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(0);
  }

  /** A name, with what is done to the figures under it. */
  public static String nameWithUnit(String name, int power) {
    String factor = Digits.few(Math.pow(10, Math.abs(power)), 1);
    return power == 0 ? name : name + (power < 0 ? ", divided by " : ", times ") + factor;
  }
}
