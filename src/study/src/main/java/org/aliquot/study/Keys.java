package org.aliquot.study;

import static org.aliquot.study.Shape.AMOUNT;
import static org.aliquot.study.Shape.ANYTHING;
import static org.aliquot.study.Shape.DAY;
import static org.aliquot.study.Shape.FLAG;
import static org.aliquot.study.Shape.NAME;
import static org.aliquot.study.Shape.NUMBER;
import static org.aliquot.study.Shape.OBJECT;
import static org.aliquot.study.Shape.PROBABILITY;
import static org.aliquot.study.Shape.SHARE;
import static org.aliquot.study.Shape.TEXT;
import static org.aliquot.study.Shape.WHOLE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The keys of each record of a study, with their meanings. */
public final class Keys {
  private static final Shape TABLE = Shape.defined("table");
  private static final Shape LIST = Shape.defined("list");
  private static final Shape BY_AGE = AMOUNT.or(AMOUNT.list()).or(LIST);
  private static final Shape CHANGES = ANYTHING.named();

  static final Shape STEP =
      OBJECT
          .key("fromDay", WHOLE, "Days since the curve began.")
          .key("infection", PROBABILITY, "Share of the risk of infection that is taken away.")
          .key("symptoms", PROBABILITY, "Likewise of symptoms, among the infected.")
          .key("admission", PROBABILITY, "Likewise of admission. Default: as symptoms.")
          .key("death", PROBABILITY, "Likewise of death. Default: as admission.");
  private static final Shape CURVE = STEP.list().or(TABLE);
  static final Shape SERIES =
      OBJECT
          .key(
              "points",
              NAME.list().list(),
              "Pairs of a day or date and a value. Zero before the first.")
          .key(
              "between",
              Shape.oneOf("step", "linear"),
              "Whether a value holds until the next, or moves towards it.");
  private static final Shape ANY_SERIES = SERIES.or(Shape.defined("series"));

  static final Shape NETWORK =
      FileKeys.CONTACTS
          .key(
              "people",
              TEXT.or(FileKeys.PEOPLE),
              "A table of people, with their ids and any ages and households.")
          .key(
              "contacts",
              TEXT.or(FileKeys.CONTACTS),
              "An edge list, a SocioPatterns contact list, or GraphML. It may be given by file and"
                  + " the keys beside that instead.");
  static final Shape REGIONS =
      OBJECT
          .key("file", TEXT, "GeoJSON, or a shapefile, zipped or not.")
          .key(
              "where",
              NAME.named(),
              "Only shapes with these values of these attributes, such as {\"country\":"
                  + " \"India\"}.")
          .key("name", TEXT, "The attribute with each region's name.")
          .key(
              "population",
              TEXT.or(FileKeys.REGION_PEOPLE),
              "The attribute with its population, or a table to join by name.")
          .key(
              "rename",
              TEXT.named(),
              "Names of the map or the table, each with the name to read it as. Those with one name"
                  + " are joined.")
          .key("skip", TEXT.list(), "Names of the map or the table to leave out.");
  static final Shape POPULATION =
      OBJECT
          .key("represents", AMOUNT, "How many people results are scaled to.")
          .key("ageGroups", NAME.list().or(LIST), "Adjoining ranges, such as 0-17, 18-64 and 65+.")
          .key("ageShares", AMOUNT.list().or(LIST), "Proportions of people by age group.")
          .key("households", WHOLE, "How many are simulated.")
          .key(
              "householdSizes",
              AMOUNT.list().or(LIST),
              "Proportions of households with 1, 2, 3, ... members.")
          .key(
              "contacts",
              AMOUNT.list().list().or(FileKeys.MATRIX).or(FileKeys.MATRIX_SUM),
              "Row i, column j: mean contacts that a person of group i has in group j.")
          .key(
              "includesHouseholds",
              FLAG,
              "Whether contacts counts those at home too, so that the model's own are taken out of"
                  + " it.")
          .key(
              "network",
              NETWORK,
              "People and contacts from files, in place of households, householdSizes and"
                  + " contacts.")
          .key("regions", REGIONS, "A map that the households are placed on.")
          .key(
              "localContacts",
              SHARE,
              "Share of community contacts that are within one's own region.");

  static final Shape MEAN_DAYS =
      OBJECT
          .key("latent", AMOUNT, "Infected, and not yet infectious.")
          .key("presymptomatic", AMOUNT, "Infectious before symptoms.")
          .key("symptomatic", AMOUNT, "Ill, for those who are not admitted.")
          .key("asymptomatic", AMOUNT, "Infectious, for those who never have symptoms.")
          .key("toAdmission", AMOUNT, "From symptoms to hospital.")
          .key("toDischarge", AMOUNT, "In hospital, for those who recover.")
          .key("toDeath", AMOUNT, "In hospital, for those who die.");
  static final Shape INFECTIOUSNESS =
      OBJECT
          .key("presymptomatic", AMOUNT, "Before symptoms.")
          .key("asymptomatic", AMOUNT, "Without symptoms.");
  static final Shape DISEASE =
      OBJECT
          .key("meanDays", MEAN_DAYS, "Mean stays, each at least 1.")
          .key("infectiousness", INFECTIOUSNESS, "Relative to a symptomatic case.")
          .key("symptomRisk", BY_AGE, "By age, among the infected.")
          .key("admissionRisk", BY_AGE, "By age, among the symptomatic.")
          .key("deathRisk", BY_AGE, "By age, among the admitted.")
          .key("immunity", CURVE, "Protection from the first day of being well again.");
  static final Shape TRANSMISSION =
      OBJECT
          .key("re", AMOUNT, "The reproduction number to calibrate to.")
          .key(
              "beta",
              AMOUNT,
              "In place of re: exposures a day over one link from a symptomatic case.")
          .key("infectors", WHOLE, "How many first cases Re is measured on. Default: 100.")
          .key(
              "measuredIn",
              Shape.oneOf("initial", "naive"),
              "With the starting immunity, or with none.")
          .key("householdWeight", AMOUNT, "How much more a household link transmits. Default: 1.");
  static final Shape RECOVERED =
      OBJECT
          .key("share", SHARE, "Of the population.")
          .key("among", Shape.oneOf("everyone", "unvaccinated"), "Who they are drawn from.")
          .key("daysAgo", WHOLE, "How long they have been well. Default: 1.")
          .key(
              "when",
              ANY_SERIES,
              "In place of daysAgo: weights for the day they got well, such as case counts.");
  static final Shape INITIAL =
      OBJECT
          .key("exposed", SHARE, "Share of the population infected on day 0.")
          .key("region", NAME, "The region that all of those live in.")
          .key("recovered", RECOVERED, "Those who have had it.");

  static final Shape GIVEN =
      OBJECT.key("share", SHARE, "Of the population.").key("daysAgo", WHOLE, "Days before day 1.");
  static final Shape DOSE_RESPONSE =
      OBJECT.key(
          "titres",
          AMOUNT.named(),
          "Antibody titres by fraction, as multiples of the full dose's.");
  static final Shape DOSE =
      OBJECT
          .key("name", NAME, "Used in paths and logs.")
          .key("fraction", SHARE, "Of a full dose, such as \"1/8\". Default: 1.")
          .key("afterDays", WHOLE, "Least days since the dose before.")
          .key("onsetDays", WHOLE, "Days until it protects. Default: 0.")
          .key("efficacy", CURVE, "The protection of a full dose.")
          .key("headStartDays", WHOLE, "A fraction starts its curve this many days in.")
          .key("efficacyScale", PROBABILITY, "A fraction's curve is multiplied by this.")
          .key("doseResponse", DOSE_RESPONSE, "Derives a fraction's efficacy from its titre.")
          .key(
              "supply",
              ANY_SERIES,
              "Share of the population a day that could be served at full dose.")
          .key("given", GIVEN, "Who had it before day 1.");
  static final Shape TIER =
      OBJECT
          .key("ages", NAME, "Such as 65+.")
          .key("from", DAY, "The day or date on which it opens.");
  static final Shape VACCINATION =
      OBJECT
          .key("active", FLAG, "False keeps the history, and gives nothing from day 1.")
          .key("uptake", SHARE, "Share who accept. Default: 1.")
          .key("priority", TIER.list().or(LIST), "Tiers, in the order in which they are served.")
          .key("doses", DOSE.list(), "The schedule, in order.")
          .key(
              "capacity",
              SHARE.or(ANY_SERIES),
              "Share of the population that can be injected on a day.")
          .key(
              "wastage",
              SHARE.or(PROBABILITY.named()),
              "Share of vaccine that is lost: one number, or one by fraction.");

  static final Shape LOSS =
      OBJECT
          .key("symptomatic", BY_AGE, "By age, for a case with symptoms.")
          .key("admission", BY_AGE, "By age, and in addition, for a hospital stay.");
  static final Shape ECONOMICS =
      OBJECT
          .key("currency", TEXT, "A label.")
          .key("vaccinePrice", AMOUNT, "Of a full dose.")
          .key("deliveryCost", AMOUNT, "Of an injection.")
          .key(
              "deliveryScalesWithFraction",
              FLAG,
              "Whether delivery too is multiplied by the fraction.")
          .key("admissionCost", BY_AGE, "By age.")
          .key(
              "lifeExpectancy",
              AMOUNT.or(AMOUNT.list()).or(FileKeys.LIFE),
              "By age, in remaining years.")
          .key("discountRate", PROBABILITY, "A year.")
          .key("willingnessToPay", BY_AGE, "By age, for a year of life.")
          .key(
              "estimator",
              Shape.oneOf("expected", "counted"),
              "Each infection's chance of admission and death, or the events counted.")
          .key("qalysLost", LOSS, "Quality-adjusted years lost to illness.")
          .key("workDaysLost", LOSS, "Days of work lost to illness.")
          .key("dailyWage", BY_AGE, "By age, the value of a day's work.");

  static final Shape VALUES =
      OBJECT
          .key(
              "values",
              NUMBER.list(),
              "Samples, drawn row by row together with those of other paths.")
          .key("multiply", FLAG, "Whether a draw is a factor on the study's value.")
          .key("source", TEXT, "Where this comes from, for the report. Default: assumed.");
  static final Shape PARAMETER =
      VALUES
          .key(
              "distribution",
              Shape.oneOf(
                  "beta", "gamma", "lognormal", "log-normal", "normal", "uniform", "triangular"),
              "Its kind.")
          .key("mean", NUMBER, "With sd.")
          .key("sd", AMOUNT, "The standard deviation.")
          .key("interval", NUMBER.list(), "In place of mean and sd: the ends of the middle 95%.")
          .key("min", NUMBER, "The least value.")
          .key("mode", NUMBER, "The peak of a triangular distribution.")
          .key("max", NUMBER, "The greatest value.");
  static final Shape UNCERTAINTY =
      OBJECT
          .key("draws", WHOLE, "Default: 200.")
          .key("replicates", WHOLE, "Runs of each strategy in a draw. Default: 2.")
          .key(
              "parameters",
              PARAMETER.or(FileKeys.SAMPLES).named(),
              "Paths, each with a distribution or samples.")
          .key(
              "file",
              TEXT.or(TABLE),
              "A table of posterior samples, whose columns are headed by paths.");

  static final Shape STUDY =
      OBJECT
          .key("$schema", TEXT, "Where an editor finds this schema.")
          .key("format", WHOLE, "The version of this format: 1.")
          .key("extends", TEXT, "A study file to start from.")
          .key("description", TEXT, "Heads the results.")
          .key("seed", NUMBER, "Decides the network and all luck. Default: 1.")
          .key("replicates", WHOLE, "Runs of each strategy in each scenario. Default: 100.")
          .key("paired", FLAG, "Whether strategies share their luck. Default: true.")
          .key("comparator", NAME, "The strategy that the others are measured against.")
          .key("strategies", CHANGES.named(), "Names, each with paths and their values.")
          .key(
              "sweep",
              ANYTHING.list().or(CHANGES.named()).named(),
              "Axes: a path with a list of values, or a name with labelled changes.")
          .key("uncertainty", UNCERTAINTY, "Values that are not known.")
          .key("start", TEXT, "The date of day 1, such as 2021-01-16.")
          .key("days", DAY, "The last day.")
          .key("population", POPULATION, "Who lives here, and who meets whom.")
          .key("disease", DISEASE, "The course of an infection.")
          .key("transmission", TRANSMISSION, "How easily it spreads.")
          .key("initial", INITIAL, "The state on day 0.")
          .key("vaccination", VACCINATION, "Who is offered which doses.")
          .key(
              "extensions",
              CHANGES.named(),
              "Your own additions to the model, by name, each with its settings.")
          .key("economics", ECONOMICS, "Prices and values.");

  private Keys() {}

  /** A JSON Schema of study files, as maps and lists. */
  public static Map<String, Object> schema() {
    Map<String, Object> schema =
        new LinkedHashMap<>(Map.of("$schema", "http://json-schema.org/draft-07/schema#"));
    schema.put("title", "An Aliquot study");
    // Visual Studio Code reads these two.
    schema.put("allowComments", true);
    schema.put("allowTrailingCommas", true);
    schema.putAll(STUDY.schema());
    schema.put(
        "definitions",
        new TreeMap<>(
            Map.of(
                "table",
                FileKeys.TABLE.schema(),
                "list",
                FileKeys.LIST.schema(),
                "series",
                FileKeys.SERIES.schema())));
    return schema;
  }
}
