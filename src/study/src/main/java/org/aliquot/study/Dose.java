package org.aliquot.study;

import java.io.Serializable;
import java.util.List;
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

  /** Without what cannot act: only a fraction loses efficacy, and only from day 1 is there one. */
  Dose essentials(boolean givenInRun) {
    return givenInRun && fraction < 1
        ? this
        : new Dose(name, 1, afterDays, onsetDays, efficacy, 0, 1, null, supply, given);
  }

  /** As a dose that is no longer given. */
  Dose withdrawn() {
    Series none = new Series(List.of(), Series.Between.STEP);
    return new Dose(name, 1, Limits.DAYS_AWAY, onsetDays, efficacy, 0, 1, null, none, null);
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
