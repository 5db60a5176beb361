package org.aliquot.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The unit that a heading states, as in "IFR (%)", "deaths per 1,000" or "doses (millions)". */
final class Units {
  private static final List<Map.Entry<Pattern, Integer>> POWERS =
      List.of(
          unit("per ?(million|1 ?000 ?000)", -6),
          unit("per ?(100 ?000|100k|lakh|hundred thousand)", -5),
          unit("per ?10 ?000", -4),
          unit("‰|per ?(thousand|1 ?000|mille)", -3),
          unit("%|per ?(cent|centage|hundred|100)|pct", -2),
          unit("millions?", 6),
          unit("thousands?|'000s?|000s", 3));

  private Units() {}

  private static Map.Entry<Pattern, Integer> unit(String words, int power) {
    return Map.entry(Pattern.compile("(?<![a-z0-9])(" + words + ")(?![a-z0-9])"), power);
  }

  /** The power of ten that makes a plain number of a cell under this heading. */
  static int powerOf(String heading) {
    // The 95% of an interval is no unit.
    String words =
        heading
            .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z])(?=%)", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\d ?%", "")
            .replaceAll("[_.,]", " ");
    return POWERS.stream()
        .filter(unit -> unit.getKey().matcher(words).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(0);
  }
}
