package org.aliquot.data.ages;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.aliquot.tables.Table;

/** The literature's headings for admissions and deaths, which say whom they are counted among. */
final class RatioColumns {
  private record Ratio(String heading, String meaning, String key) {}

  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio(
              "ifr|infection.fatality|fatalityRatio", "deaths per infection", "fatalityRatio"),
          new Ratio(
              "ihr|infection.hospital|admissionRatio",
              "admissions per infection",
              "admissionRatio"),
          new Ratio("hfr|hospital.fatality|deathRisk", "deaths per admission", "deathRisk"),
          new Ratio(
              "admissionRisk|symptomatic.{0,40}(hospital|admi)|(hospital|admi).{0,40}symptomatic",
              "admissions per case with symptoms",
              "admissionRisk"),
          new Ratio("cfr|case.fatality", "deaths per case", ""));

  private static final Map<String, List<String>> NAMES =
      Map.of(
          "fatalityRatio",
          List.of("ifr", "infection fatality ratio", "infection fatality rate"),
          "admissionRatio",
          List.of(
              "ihr",
              "infection hospitalisation ratio",
              "infection hospitalization ratio",
              "infection hospitalisation rate",
              "infection hospitalization rate"));

  private RatioColumns() {}

  static List<String> namesOf(String key) {
    return NAMES.getOrDefault(key, List.of());
  }

  /** {@code read} says which columns were taken for this key. */
  static void doubt(Table table, String key, String read) {
    Ratio wanted = RATIOS.stream().filter(one -> one.key().equals(key)).findFirst().orElse(null);
    if (wanted == null) {
      return;
    }
    for (Ratio ratio : RATIOS) {
      if (!ratio.equals(wanted)
          && Pattern.compile("(?i)(?<![a-z])(" + ratio.heading() + ")").matcher(read).find()) {
        table.caution(
            "its heading says "
                + ratio.meaning()
                + ", but it is taken as "
                + wanted.meaning()
                + (ratio.key().isEmpty()
                    ? "; multiply it by the share of infections that are cases, and give that as"
                        + " disease.fatalityRatio"
                    : "; give it as disease." + ratio.key()));
      }
    }
  }
}
