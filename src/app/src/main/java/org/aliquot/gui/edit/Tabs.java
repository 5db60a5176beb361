package org.aliquot.gui.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.study.Attachment;
import org.aliquot.study.Population;
import org.aliquot.study.Setup;

/** Which settings each tab of the model inspector has. */
final class Tabs {
  private static final Setting.Control TEXT = Setting.TEXT;
  private static final Setting.Control SHARE = Setting.SHARE;
  private static final Setting.Control STAY = new Setting.Slide(1, 20, 0.1);

  private Tabs() {}

  /** Two setups with the same shape need the same forms. */
  static List<Object> shapeOf(Setup setup) {
    return List.of(
        Grid.ageLabels(setup),
        setup.settings().population().source().getClass(),
        setup.valueAt("initial.recovered.when").isPresent(),
        setup.settings().initial().recovered() != null,
        setup.economics().currency(),
        setup.settings().population().regions() != null,
        setup.settings().extensions().stream()
            .map(one -> List.of(one.name(), one.plainKeys()))
            .toList(),
        VaccinationTab.tables(setup),
        setup.settings().vaccination().doses().stream()
            .map(dose -> List.of(dose.name(), dose.given() != null))
            .toList());
  }

  static Map<String, Form> of(Setup setup, BiConsumer<String, String> edit) {
    Map<String, Form> tabs = new LinkedHashMap<>();
    Function<String, Form> tab = name -> tabs.computeIfAbsent(name, absent -> new Form(edit));
    population(tab.apply("Population"), setup);
    disease(tab.apply("Disease"));
    TransmissionTab.fill(tab.apply("Transmission"), setup);
    VaccinationTab.fill(tab.apply("Vaccination"), setup);
    economics(tab.apply("Economics"), setup.economics().currency());
    for (Attachment extension : setup.settings().extensions()) {
      Form form = tab.apply("Extensions");
      form.heading(extension.name());
      extension
          .plainKeys()
          .forEach(
              key ->
                  form.add(
                      key,
                      extension.path() + "." + key,
                      "",
                      "",
                      TEXT,
                      "A setting of this extension."));
    }
    return tabs;
  }

  private static void population(Form form, Setup setup) {
    form.add(
        "Represents",
        "population.represents",
        "",
        "people",
        TEXT,
        "Results are scaled to this many people; if blank, to the community.");
    form.add(
        "Seed", "seed", "1", "", TEXT, "Decides the network, and with the replicate all luck.");
    if (setup.settings().population().source() instanceof Population.Loaded) {
      form.heading("People and contacts come from the study's network files");
      return;
    }
    form.add(
        "Households",
        "population.households",
        "",
        "",
        TEXT,
        "The size of the simulated community.");
    if (setup.settings().population().regions() != null) {
      form.add(
          "Local contacts",
          "population.localContacts",
          "",
          "share",
          SHARE,
          "Of community contacts, those within one's own region. If blank, regions play no part.");
    }
    form.add(
        "Ages",
        new Grid.Columns(
            List.of("Age", "Share of people"),
            Grid::ageLabels,
            List.of("population.ageShares"),
            true),
        "The other shares make room for a change.");
    form.add(
        "Household sizes",
        new Grid.Columns(
            List.of("Members", "Share of households"),
            shown ->
                IntStream.rangeClosed(1, Grid.at(shown, "population.householdSizes").size())
                    .mapToObj(Integer::toString)
                    .toList(),
            List.of("population.householdSizes"),
            true),
        "The other shares make room for a change.");
    form.add(
        "Matrix includes home",
        "population.includesHouseholds",
        "false",
        "",
        Setting.TICK,
        "Whether the model's own household contacts are taken out of the matrix below.");
    form.add(
        "Contacts by age",
        new Grid.Matrix(
            Stream.concat(Stream.of("Age"), Grid.ageLabels(setup).stream()).toList(),
            "population.contacts"),
        "The mean contacts that a person of the row's age has with people of the column's.");
  }

  private static void disease(Form form) {
    form.heading("Mean stays");
    form.add(
        "Latent", "disease.meanDays.latent", "", "days", STAY, "Infected, and not yet infectious.");
    form.add(
        "Presymptomatic",
        "disease.meanDays.presymptomatic",
        "",
        "days",
        STAY,
        "Infectious before symptoms begin.");
    form.add(
        "Symptomatic",
        "disease.meanDays.symptomatic",
        "",
        "days",
        STAY,
        "Ill, for those who are not admitted.");
    form.add(
        "Asymptomatic",
        "disease.meanDays.asymptomatic",
        "",
        "days",
        STAY,
        "Infectious, for those who never have symptoms.");
    form.add(
        "To admission",
        "disease.meanDays.toAdmission",
        "",
        "days",
        STAY,
        "From symptoms to hospital.");
    form.add(
        "To discharge",
        "disease.meanDays.toDischarge",
        "",
        "days",
        STAY,
        "In hospital, for those who recover.");
    form.add(
        "To death",
        "disease.meanDays.toDeath",
        "",
        "days",
        STAY,
        "In hospital, for those who die.");
    form.add(
        "Risks by age",
        new Grid.Columns(
            List.of("Age", "Symptoms", "Admission", "Death"),
            Grid::ageLabels,
            List.of("disease.symptomRisk", "disease.admissionRisk", "disease.deathRisk"),
            false),
        "Each is a probability among those who reached the stage before.");
    curve(form, "Immunity after recovery", "disease.immunity");
  }

  private static void economics(Form form, String currency) {
    form.add(
        "Vaccine",
        "economics.vaccinePrice",
        "",
        currency + " a full dose",
        TEXT,
        "A fraction costs its share of this.");
    form.add(
        "Delivery",
        "economics.deliveryCost",
        "",
        currency + " an injection",
        TEXT,
        "Staff, syringes and transport.");
    form.add(
        "Delivery divides too",
        "economics.deliveryScalesWithFraction",
        "false",
        "",
        Setting.TICK,
        "Whether the delivery cost is multiplied by the fraction.");
    form.add(
        "Discount rate",
        "economics.discountRate",
        "",
        "a year",
        new Setting.Slide(0, 0.1, 0.005),
        "Applied to years of life, and to costs after the first year.");
    form.add(
        "Harm is",
        "economics.estimator",
        "expected",
        "",
        new Setting.Choice(List.of("expected", "counted")),
        "Each infection's chance of admission and death, or the events counted.");
    form.add(
        "By age, in " + currency + " and years",
        new Grid.Columns(
            List.of("Age", "Admission", "Years left", "Value of a year"),
            Grid::ageLabels,
            List.of(
                "economics.admissionCost",
                "economics.lifeExpectancy",
                "economics.willingnessToPay"),
            false),
        "The cost of an admission, life expectancy, and willingness to pay for a year of life.");
  }

  static void curve(Form form, String title, String path) {
    form.add(
        title,
        new Grid.Rows(
            List.of("From day", "Infection", "Symptoms", "Admission", "Death"),
            path,
            List.of("fromDay", "infection", "symptoms", "admission", "death"),
            "{\"fromDay\":0,\"infection\":0,\"symptoms\":0}"),
        "The share of each risk that is taken away. A blank repeats the value to its left.");
  }

  static void series(Form form, String title, String unit, String path) {
    form.add(
        title,
        new Grid.Rows(List.of("From day or date", unit), path + ".points", List.of(), "[1,0]"),
        "Zero before the first row.");
  }
}
