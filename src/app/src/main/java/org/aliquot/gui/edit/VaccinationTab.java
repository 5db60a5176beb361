package org.aliquot.gui.edit;

import java.util.List;
import java.util.stream.Stream;
import org.aliquot.study.Dose;
import org.aliquot.study.Setup;

/** The settings of the programme, and of each of its doses. */
final class VaccinationTab {
  private static final String CAPACITY = "vaccination.capacity";
  private static final String WASTAGE = "vaccination.wastage";

  private VaccinationTab() {}

  /** The values that the study gives by day or by fraction, which no single field can show. */
  static List<String> tables(Setup setup) {
    return Stream.of(CAPACITY, WASTAGE).filter(path -> Grid.at(setup, path).isObject()).toList();
  }

  static void fill(Form form, Setup setup) {
    List<Dose> doses = setup.settings().vaccination().doses();
    if (doses.isEmpty()) {
      form.heading("This study has no vaccination");
      return;
    }
    form.add(
        "Give doses",
        "vaccination.active",
        "true",
        "",
        Setting.TICK,
        "Without it the history stands, and nothing is given from day 1.");
    form.add("Uptake", "vaccination.uptake", "1", "share", Setting.SHARE, "Who accept a vaccine.");
    if (!tables(setup).contains(CAPACITY)) {
      form.add(
          "Capacity",
          CAPACITY,
          "",
          "share a day",
          Setting.TEXT,
          "Of the population, how many can be injected. If blank, there is no limit.");
    }
    if (!tables(setup).contains(WASTAGE)) {
      form.add(
          "Wastage", WASTAGE, "0", "share", Setting.SHARE, "Of the vaccine, how much is lost.");
    }
    for (Dose dose : doses) {
      String path = "vaccination.doses." + dose.name() + ".";
      form.heading("Dose: " + dose.name());
      form.add(
          "Fraction",
          path + "fraction",
          "1",
          "of a dose",
          new Setting.Slide(0.025, 1, 0.025),
          "Such as 1/8 or 0.3. A change makes an edited copy of the strategy.");
      if (!dose.equals(doses.get(0))) {
        form.add(
            "Interval",
            path + "afterDays",
            "",
            "days",
            new Setting.Slide(0, 365, 1),
            "The least time since the dose before it.");
      }
      form.add(
          "Protects after",
          path + "onsetDays",
          "0",
          "days",
          new Setting.Slide(0, 42, 1),
          "0 is not plausible, and a delay can change which strategy wins.");
      form.add(
          "Fraction's efficacy",
          path + "efficacyScale",
          "1",
          "× full",
          Setting.SHARE,
          "Multiplies the curve of a fraction; never of a full dose.");
      form.add(
          "Fraction's head start",
          path + "headStartDays",
          "0",
          "days",
          new Setting.Slide(0, 200, 1),
          "A fraction starts this far into its curve, so it wanes sooner.");
      if (dose.given() != null) {
        form.add(
            "Had it at start",
            path + "given.share",
            "",
            "share",
            Setting.SHARE,
            "From the head of the queue.");
        form.add(
            "Had it for",
            path + "given.daysAgo",
            "",
            "days",
            Setting.TEXT,
            "How long before day 1.");
      }
    }
    doses.forEach(
        dose ->
            Tabs.curve(
                form,
                "Efficacy: " + dose.name(),
                "vaccination.doses." + dose.name() + ".efficacy"));
    form.add(
        "Priority",
        new Grid.Rows(
            List.of("Ages", "From day or date"),
            "vaccination.priority",
            List.of("ages", "from"),
            "{\"ages\":\"0+\"}"),
        "Tiers are served from the top. With none, everyone is.");
    doses.forEach(
        dose ->
            Tabs.series(
                form,
                "Supply: " + dose.name(),
                "Share of people a day, at full dose",
                "vaccination.doses." + dose.name() + ".supply"));
  }
}
