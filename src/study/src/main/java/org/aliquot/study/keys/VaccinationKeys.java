package org.aliquot.study.keys;

import static org.aliquot.study.format.Key.key;
import static org.aliquot.study.format.Types.AGES;
import static org.aliquot.study.format.Types.DAY;
import static org.aliquot.study.format.Types.DAYS;
import static org.aliquot.study.format.Types.DAYS_AGO;
import static org.aliquot.study.format.Types.FLAG;
import static org.aliquot.study.format.Types.LIST_FILE;
import static org.aliquot.study.format.Types.NAME;
import static org.aliquot.study.format.Types.PROBABILITY;
import static org.aliquot.study.format.Types.SHARE;
import static org.aliquot.study.format.Types.fraction;
import static org.aliquot.study.format.Types.number;
import static org.aliquot.study.format.Types.object;
import static org.aliquot.study.format.Types.record;
import static org.aliquot.study.format.Types.series;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aliquot.study.ByFraction;
import org.aliquot.study.Dose;
import org.aliquot.study.DoseResponse;
import org.aliquot.study.Limits;
import org.aliquot.study.Programme;
import org.aliquot.study.ProtectionCurve;
import org.aliquot.study.Series;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.ValueType;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;

/** The keys under {@code vaccination}: those of a {@link Programme} and of each {@link Dose}. */
final class VaccinationKeys {
  private static final Range TITRE = Range.above(0, 100);
  private static final Range WASTED = Range.from(0, 0.99);
  private static final ValueType<Series> SHARE_BY_DAY = series(Range.SHARE);

  private static final ValueType<Dose.Given> GIVEN =
      record(
          Dose.Given.class,
          key("share", SHARE, "Of the population, from the head of the queue.")
              .shown("Had it at start", "share", 0, 1, 0.01),
          key("daysAgo", DAYS_AGO, "How long before day 1.").shown("Had it for", "days"));

  private static final ValueType<Section> DOSE_RESPONSE =
      object(
          key(
              "titres",
              number(TITRE).named().reading(VaccinationKeys::titres),
              "Antibody titres by fraction, as multiples of the full dose's."));

  private static final ValueType<Section> DOSE =
      object(
          key("name", NAME, "Used in paths and logs."),
          key("fraction", fraction(Range.FRACTION), "Of a full dose, such as 1/8 or 0.3.")
              .byDefault("1")
              .shown("Fraction", "of a dose", 0.025, 1, 0.025),
          key(
                  "afterDays",
                  DAYS,
                  "Least days since the dose before. Every dose but the first needs it.")
              .byDefault("0", "")
              .shown("Interval", "days", 0, 365, 1),
          key(
                  "onsetDays",
                  DAYS,
                  "Days until its curve begins. 0 is not plausible, and a delay can change which"
                      + " strategy wins.")
              .byDefault("0")
              .shown("Protects after", "days", 0, 42, 1),
          key("efficacy", DiseaseKeys.CURVE, "The protection of a full dose."),
          key(
                  "headStartDays",
                  DAYS,
                  "A fraction starts this many days into its curve, so it wanes sooner.")
              .byDefault("0")
              .shown("Fraction's head start", "days", 0, 200, 1),
          key(
                  "efficacyScale",
                  PROBABILITY,
                  "Multiplies the curve of a fraction; never of a full dose.")
              .byDefault("1")
              .shown("Fraction's efficacy", "× full", 0, 1, 0.01),
          key(
                  "doseResponse",
                  DOSE_RESPONSE.map(section -> section.value("titres", ByFraction.class)),
                  "Derives a fraction's efficacy from its titre.")
              .optional("none")
              .see("decisions.md#efficacy-from-titres"),
          key(
                  "supply",
                  SHARE_BY_DAY,
                  "Share of the population a day that could be served at full dose.")
              .optional("set aside with the dose before"),
          key("given", GIVEN, "Who had it before day 1, in place of a supply dated then.")
              .optional("nobody"));

  private static final ValueType<Programme.Tier> TIER =
      record(
          Programme.Tier.class,
          key("ages", AGES, "Such as 65+."),
          key("from", DAY, "When it opens.")
              .byDefault(Integer.toString(-Limits.DAYS_AWAY), "always open"));

  static final ValueType<Programme> VACCINATION =
      record(
          Programme.class,
          key("active", FLAG, "Without it the history stands, and nothing is given from day 1.")
              .byDefault("true")
              .shown("Give doses", ""),
          key("uptake", SHARE, "Share who accept a vaccine.")
              .byDefault("1")
              .shown("Uptake", "share", 0, 1, 0.01),
          key(
                  "priority",
                  TIER.list(1, Limits.AGE + 1, VaccinationKeys::checkTier).or(LIST_FILE),
                  "Tiers, in the order in which they are served. People in no tier get nothing.")
              .byDefault("[{\"ages\": \"0+\"}]", "everyone"),
          key(
              "doses",
              DOSE.map(VaccinationKeys::dose).list(1, Limits.DOSES, VaccinationKeys::checkDose),
              "The schedule, in order."),
          key(
                  "capacity",
                  SHARE_BY_DAY
                      .or(SHARE)
                      .reading(VaccinationKeys::capacity)
                      .called("share or series"),
                  "Share of the population that can be injected on a day.")
              .optional("no limit")
              .shown("Capacity", "share a day"),
          key(
                  "wastage",
                  number(WASTED)
                      .named()
                      .or(SHARE)
                      .reading(VaccinationKeys::wastage)
                      .called("share"),
                  "Of the vaccine, how much is lost. Shares by fraction, such as {\"1\": 0.05,"
                      + " \"1/8\": 0.2}, are interpolated in its logarithm.")
              .byDefault("0")
              .shown("Wastage", "share", 0, 1, 0.01));

  private VaccinationKeys() {}

  private static Dose dose(Section section) {
    String name = section.value("name", String.class);
    if (name.contains(".") || name.equals("*")) {
      throw section
          .get("name")
          .refuse("a name is a step of a path, so it cannot be * or hold a dot");
    }
    if (section.has("given")
        && section.value("supply") instanceof Series supply
        && supply.firstPastDay() < 1) {
      throw section.get("given").refuse("give either this or a supply before day 1, not both");
    }
    double fraction = section.value("fraction", Double.class);
    DoseResponse response =
        section.value("doseResponse") instanceof ByFraction titres && fraction < 1
            ? DoseResponse.of(titres, fraction, section.value("efficacy", ProtectionCurve.class))
            : null;
    return section.with("response", response).into(Dose.class);
  }

  private static void checkDose(List<Dose> earlier, Dose dose, Field field) {
    if (!earlier.isEmpty()) {
      DOSE.read(field).require("afterDays");
    } else if (dose.afterDays() > 0) {
      throw DOSE.read(field)
          .get("afterDays")
          .refuse("the first dose has no dose before it to wait for");
    }
    if (earlier.stream().anyMatch(other -> other.name().equals(dose.name()))) {
      throw field.refuse("an earlier dose has the same name");
    }
  }

  private static void checkTier(List<Programme.Tier> earlier, Programme.Tier tier, Field field) {
    if (IntStream.rangeClosed(tier.ages().youngest(), tier.ages().oldest())
        .allMatch(age -> earlier.stream().anyMatch(other -> other.ages().contains(age)))) {
      throw new Section(field, TIER.keys())
          .get("ages")
          .refuse("earlier tiers already hold all of these ages");
    }
  }

  private static Series capacity(Field field) {
    return field.isObject()
        ? SHARE_BY_DAY.read(field)
        : new Series(List.of(new Series.Point(1, SHARE.read(field))), Series.Between.STEP);
  }

  private static ByFraction wastage(Field field) {
    return field.isObject()
        ? byFraction(field, WASTED)
        : ByFraction.constant(field.fraction(WASTED));
  }

  private static ByFraction titres(Field field) {
    ByFraction titres = byFraction(field, TITRE);
    if (titres.known().getOrDefault(1.0, 1.0) != 1 || titres.known().firstKey() == 1) {
      throw field.refuse(
          "allowed: the titres of fractions below 1, as multiples of the full dose's");
    }
    return titres;
  }

  private static ByFraction byFraction(Field field, Range range) {
    NavigableMap<Double, Double> known = new TreeMap<>();
    for (Map.Entry<String, Field> one : field.named().entrySet()) {
      Field value = one.getValue();
      Node key = new NodeMaker(value.node().origin()).text(one.getKey());
      double fraction = new Field("a key of " + field.path(), key).fraction(Range.FRACTION);
      if (!value.node().isNull() && known.put(fraction, value.number(range)) != null) {
        throw value.refuse("this fraction is given twice");
      }
    }
    if (known.isEmpty()) {
      throw field.refuse("allowed: fractions with their values, such as {\"1/2\": 0.1}");
    }
    return new ByFraction(known);
  }
}
