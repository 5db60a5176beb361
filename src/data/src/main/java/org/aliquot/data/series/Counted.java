package org.aliquot.data.series;

import java.util.List;
import java.util.Locale;

/** What surveillance counts, and how files head it. */
public enum Counted {
  DEATHS(
      "death|died|deceased|todes|sterbe|deces|fatalit",
      "deaths",
      "new_deaths",
      "daily deceased",
      "daily deaths",
      "total_deaths",
      "total deceased",
      "cumulative_deaths",
      "deaths_weekly",
      "weekly_deaths",
      "Todesfaelle",
      "Todesfaelle_neu"),
  ADMISSIONS(
      "admi|hosp",
      "admissions",
      "new_admissions",
      "hospital admissions",
      "weekly_hosp_admissions",
      "7T_Hospitalisierung_Faelle"),
  CASES(
      "cases|onset|symptom",
      "daily confirmed",
      "new_cases",
      "new cases",
      "daily cases",
      "cases",
      "confirmed",
      "total confirmed",
      "total_cases",
      "cumulative_cases",
      "cases_weekly",
      "weekly_cases");

  private final String words;
  private final String headings;

  Counted(String words, String... headings) {
    this.words = words;
    this.headings = String.join(",", headings);
  }

  /** The usual ones, from the likeliest. */
  public List<String> headings() {
    return List.of(headings.split(",", -1));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isIn(CountHeading heading) {
    return heading.mentions(words);
  }
}
