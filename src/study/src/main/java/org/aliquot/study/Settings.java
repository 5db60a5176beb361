package org.aliquot.study;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;

/**
 * Everything that the simulation reads. Day 1 is {@code start}; a run ends after day {@code days}.
 */
public record Settings(
    long seed,
    boolean paired,
    LocalDate start,
    int days,
    Population population,
    Disease disease,
    Transmissibility transmission,
    InitialState initial,
    Programme vaccination,
    List<ExtensionSettings> extensions,
    Past past)
    implements Serializable {
  /**
   * Without the vaccine's values that cannot act, so that settings with the same runs are equal.
   */
  public Settings essentials() {
    return with(transmission, vaccination.essentials(past.vaccination()));
  }

  /**
   * What a dose of the schedule does on {@code day}. One from before day 1 keeps the past's curve.
   */
  public Protection protection(int dose, int dayGiven, int day) {
    return (dayGiven < 1 ? past.vaccination() : vaccination)
        .doses()
        .get(dose)
        .protection(dayGiven, day);
  }

  /** Whether this strategy's own values would have given the past that it shares. */
  public boolean agreesWithItsPast() {
    return past.equals(new Past(vaccination.historyOnly(), disease));
  }

  /** Equal for settings in which Re is the same function of beta. */
  public Settings withoutTarget() {
    Transmissibility any =
        new Transmissibility(
            new Transmissibility.Beta(0),
            transmission.infectors(),
            transmission.measuredIn(),
            transmission.householdWeight());
    return with(any, vaccination);
  }

  private Settings with(Transmissibility spread, Programme doses) {
    return new Settings(
        seed, paired, start, days, population, disease, spread, initial, doses, extensions, past);
  }

  /**
   * The setting in which the reproduction number is measured: no doses from day 1, no extensions,
   * first cases anywhere, and as many days as they need. What cannot affect it is dropped, so that
   * equal ones compare equal.
   */
  public Settings forCalibration() {
    boolean naive = transmission.measuredIn() == Transmissibility.MeasuredIn.NAIVE;
    Programme history = naive ? Programme.NONE : past.vaccination();
    return new Settings(
        seed,
        true,
        start,
        Limits.DAYS,
        population,
        disease,
        transmission,
        new InitialState(initial.exposed(), null, naive ? null : initial.recovered()),
        history,
        List.of(),
        new Past(history, disease));
  }
}
