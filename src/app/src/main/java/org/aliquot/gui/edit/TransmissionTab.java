package org.aliquot.gui.edit;

import java.util.List;
import org.aliquot.study.Setup;

/** How easily it spreads, and how the run begins. */
final class TransmissionTab {
  private TransmissionTab() {}

  static void fill(Form form, Setup setup) {
    form.add(
        "Re",
        "transmission.re",
        "",
        "",
        new Setting.Slide(0.5, 8, 0.1),
        "Beta is calibrated so that a first case causes this many infections.");
    form.add(
        "or beta",
        "transmission.beta",
        "",
        "a day, over one link",
        Setting.TEXT,
        "Exposures from a symptomatic case. Giving it clears Re.");
    form.add(
        "Re measured on",
        "transmission.infectors",
        "100",
        "first cases",
        Setting.TEXT,
        "All the initial cases are used if they are more.");
    form.add(
        "Re measured in",
        "transmission.measuredIn",
        "initial",
        "",
        new Setting.Choice(List.of("initial", "naive")),
        "With the starting immunity, or with none.");
    form.add(
        "Household weight",
        "transmission.householdWeight",
        "1",
        "×",
        new Setting.Slide(0, 5, 0.1),
        "How much more a household link transmits.");
    form.heading("Infectiousness, against a symptomatic case");
    form.add(
        "Presymptomatic",
        "disease.infectiousness.presymptomatic",
        "",
        "×",
        new Setting.Slide(0, 3, 0.01),
        "Before symptoms begin.");
    form.add(
        "Asymptomatic",
        "disease.infectiousness.asymptomatic",
        "",
        "×",
        new Setting.Slide(0, 3, 0.01),
        "For those who never have symptoms.");
    form.heading("The run");
    form.add(
        "Day 1",
        "start",
        "",
        "year-month-day",
        Setting.TEXT,
        "Dates in the study are counted from here.");
    form.add("Length", "days", "", "days", Setting.TEXT, "The last day, as a number or a date.");
    form.add(
        "Exposed at start",
        "initial.exposed",
        "",
        "share",
        new Setting.Slide(0, 0.1, 0.001),
        "Infected on day 0.");
    if (setup.settings().population().regions() != null) {
      form.add(
          "They live in", "initial.region", "", "a region", Setting.TEXT, "If blank, anywhere.");
    }
    form.add(
        "Recovered at start",
        "initial.recovered.share",
        "0",
        "share",
        Setting.SHARE,
        "Who have had it before the run.");
    if (setup.settings().initial().recovered() != null) {
      form.add(
          "Recovered among",
          "initial.recovered.among",
          "everyone",
          "",
          new Setting.Choice(List.of("everyone", "unvaccinated")),
          "Whom they are drawn from.");
      if (setup.valueAt("initial.recovered.when").isEmpty()) {
        form.add(
            "Well for",
            "initial.recovered.daysAgo",
            "1",
            "days",
            Setting.TEXT,
            "How long ago they recovered.");
      }
    }
    form.add(
        "Paired runs",
        "paired",
        "true",
        "",
        Setting.TICK,
        "Whether the strategy and the comparator share their luck.");
    if (setup.valueAt("initial.recovered.when").isPresent()) {
      Tabs.series(form, "When they recovered", "Weight", "initial.recovered.when");
    }
  }
}
