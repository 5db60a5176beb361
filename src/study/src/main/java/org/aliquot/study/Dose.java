package org.aliquot.study;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.aliquot.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One dose of the vaccination schedule.
 *
 * @param afterDays the least number of days since the dose before it
 * @param response what its titre leaves of the efficacy; null for a full dose, or without {@code
 *     doseResponse}
 * @param supply the share of the population a day that could be served at full dose; without one,
 *     this dose is set aside with the dose before it
 */
public record Dose(
    String name,
    double fraction,
    int afterDays,
    int onsetDays,
    ProtectionCurve efficacy,
    int headStartDays,
    double efficacyScale,
    @Nullable DoseResponse response,
    @Nullable Series supply,
    @Nullable Given given)
    implements Serializable {

  /** A share of the population that had the dose before the run. */
  public record Given(double share, int daysAgo) implements Serializable {
    public int day() {
      return 1 - daysAgo;
    }
  }

  static Dose read(Field field, LocalDate start, boolean isFirst) {
    Section section = field.section(Keys.DOSE);
    String name = section.get("name").name();
    if (name.contains(".") || name.equals("*")) {
      throw section
          .get("name")
          .refuse("a name is a step of a path, so it cannot be * or hold a dot");
    }
    if (isFirst && section.find("afterDays").map(Dose::days).orElse(0) > 0) {
      throw section.get("afterDays").refuse("the first dose has no dose before it to wait for");
    }
    Series supply =
        section.find("supply").map(f -> Series.read(f, start, Range.SHARE)).orElse(null);
    if (section.has("given") && supply != null && supply.firstPastDay() < 1) {
      throw section.get("given").refuse("give either this or a supply before day 1, not both");
    }
    double fraction = section.find("fraction").map(f -> f.fraction(Range.FRACTION)).orElse(1.0);
    ProtectionCurve efficacy = ProtectionCurve.read(section.get("efficacy"));
    return new Dose(
        name,
        fraction,
        isFirst ? 0 : days(section.get("afterDays")),
        section.find("onsetDays").map(Dose::days).orElse(0),
        efficacy,
        section.find("headStartDays").map(Dose::days).orElse(0),
        section.find("efficacyScale").map(f -> f.number(Range.SHARE)).orElse(1.0),
        section
            .find("doseResponse")
            .flatMap(f -> DoseResponse.read(f, fraction, efficacy))
            .orElse(null),
        supply,
        section.find("given").map(Dose::readGiven).orElse(null));
  }

  private static int days(Field field) {
    return field.whole(0, Limits.DAYS_AWAY);
  }

  private static Given readGiven(Field field) {
    Section section = field.section(Keys.GIVEN);
    return new Given(
        section.get("share").fraction(Range.SHARE),
        section.get("daysAgo").whole(1, Limits.DAYS_AWAY));
  }

  /** Without what cannot act: only a fraction loses efficacy, and only from day 1 is there one. */
  Dose essentials(boolean givenInRun) {
    return givenInRun && fraction < 1
        ? this
        : new Dose(name, 1, afterDays, onsetDays, efficacy, 0, 1, null, supply, given);
  }

  /** As a dose that is no longer given. */
  Dose withdrawn() {
    return new Dose(
        name,
        1,
        Limits.DAYS_AWAY,
        onsetDays,
        efficacy,
        0,
        1,
        null,
        new Series(List.of(), Series.Between.STEP),
        null);
  }

  /** Doses before day 1 are history, and were full ones. */
  public double fractionOn(int day) {
    return day < 1 ? 1 : fraction;
  }

  /** What this dose, given on {@code dayGiven}, does for someone on {@code day}. */
  public Protection protection(int dayGiven, int day) {
    int sinceOnset = day - dayGiven - onsetDays;
    if (sinceOnset < 0) {
      return Protection.NONE;
    }
    return fractionOn(dayGiven) < 1
        ? (response == null ? efficacy : response.efficacy())
            .after(sinceOnset + headStartDays)
            .times(efficacyScale)
        : efficacy.after(sinceOnset);
  }
}
