package org.aliquot.study;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    List<Variant> variants,
    Programme vaccination,
    List<ExtensionSettings> extensions,
    Past past)
    implements Serializable {
  /** The share of people who are first cases in calibration, where a study has none of its own. */
  private static final double MEASURED_IN_PLACE_OF_IMPORTS = 0.002;

  /**
   * Without the vaccine's values that cannot act, so that settings with the same runs are equal.
   */
  public Settings essentials() {
    return with(transmission, vaccination.essentials(past.latestProgramme()));
  }

  /** The first day on which a strategy's own values hold. */
  public int strategiesFrom() {
    return past.interim() == null ? 1 : past.interim().strategiesFrom();
  }

  private Past.@Nullable Interim interimOn(int day) {
    return day < strategiesFrom() ? past.interim() : null;
  }

  /** The programme in force. A dose keeps the fraction, curve and action of the day it is given. */
  public Programme programmeOn(int day) {
    if (day < 1) {
      return past.vaccination();
    }
    return day < strategiesFrom() ? past.latestProgramme() : vaccination;
  }

  /** Those in force from day 1, in order. */
  public List<Programme> programmes() {
    return past.interim() == null
        ? List.of(vaccination)
        : List.of(past.latestProgramme(), vaccination);
  }

  /** Those that may give doses, from the history on. */
  public Stream<Programme> givingProgrammes() {
    return Stream.concat(Stream.of(programmeOn(0)), programmes().stream().filter(Programme::active))
        .filter(programme -> !programme.doses().isEmpty());
  }

  public Disease diseaseOn(int day) {
    return day < strategiesFrom() ? past.disease() : disease;
  }

  public Transmissibility transmissionOn(int day) {
    Past.Interim interim = interimOn(day);
    return interim == null ? transmission : interim.transmission();
  }

  /** By their numbers, so with the study's own disease first. */
  public List<Variant> allVariants() {
    return Stream.concat(Stream.of(Variant.ORIGINAL), variants.stream()).toList();
  }

  /** What a protection comes to against a variant, for someone who is in no risk group. */
  public Protection realised(Protection stated, int group, Variant variant) {
    return disease.realised(group, variant.severity(), stated);
  }

  /** Each well person's hazard of catching a variant from outside on a day. */
  public double imports(int variant, int day) {
    return (variant == 0 ? transmissionOn(day).imports() : variants.get(variant - 1).imports())
        .on(day);
  }

  public boolean hasImports() {
    return !variants.isEmpty()
        || !transmission.imports().points().isEmpty()
        || !transmissionOn(1).imports().points().isEmpty();
  }

  public List<ExtensionSettings> extensionsOn(int day) {
    Past.Interim interim = interimOn(day);
    return interim == null ? extensions : interim.extensions();
  }

  /** Those that are attached at any time. */
  public List<ExtensionSettings> allExtensions() {
    return Stream.concat(extensionsOn(1).stream(), extensions.stream()).distinct().toList();
  }

  /** Every delivery that a strategy has: the study's until they part, and then its own. */
  public @Nullable Stock wholeStock() {
    Stock own = vaccination.stock();
    Stock shared = strategiesFrom() == 1 ? null : programmeOn(1).stock();
    return own == null || shared == null ? own : own.after(shared, strategiesFrom());
  }

  public boolean hasStock() {
    return programmes().stream().anyMatch(Programme::givesFromStock);
  }

  /** Whether this strategy's own values would have given the past that it shares. */
  public boolean agreesWithItsPast() {
    return past.equals(new Past(vaccination.historyOnly(), disease, past.interim()));
  }

  /** Equal for settings in which Re is the same function of beta. */
  public Settings withoutTarget() {
    return with(transmission.withTarget(new Transmissibility.Beta(0)), vaccination);
  }

  /**
   * A scenario's own values, with the same events up to a day and without what acts only later, so
   * that equal ones compare equal.
   */
  public Settings upTo(int day, int lastDay) {
    boolean givesDoses = !extensions.isEmpty() || vaccination.givesAnyUpTo(day);
    List<Variant> arrived =
        variants.stream()
            .map(
                one ->
                    new Variant(
                        one.name(),
                        one.imports().upTo(day),
                        one.transmissibility(),
                        one.severity(),
                        one.escape()))
            .toList();
    Settings own =
        new Settings(
            seed,
            paired,
            start,
            lastDay,
            population,
            disease,
            transmission.upTo(day),
            initial,
            arrived.stream().allMatch(one -> one.imports().points().isEmpty())
                ? List.of()
                : arrived,
            givesDoses ? vaccination : past.vaccination(),
            extensions,
            new Past(past.vaccination(), disease, null));
    return own.essentials();
  }

  /** With nothing but what decides day 0, so equal for all runs that begin alike. */
  public Settings upToDayZero() {
    Transmissibility none =
        new Transmissibility(
            new Transmissibility.Beta(0),
            1,
            Transmissibility.MeasuredIn.INITIAL,
            1,
            Series.NONE,
            Series.NONE,
            Series.NONE);
    return new Settings(
        seed,
        paired,
        start,
        days,
        population,
        past.disease(),
        none,
        initial,
        variants,
        past.vaccination(),
        List.of(),
        new Past(past.vaccination(), past.disease(), null));
  }

  /** These settings with more days, so that the last ones' infections run their course. */
  public Settings lasting(int lastDay) {
    return new Settings(
        seed,
        paired,
        start,
        lastDay,
        population,
        disease,
        transmission,
        initial,
        variants,
        vaccination,
        extensions,
        past);
  }

  private Settings with(Transmissibility spread, Programme doses) {
    return new Settings(
        seed,
        paired,
        start,
        days,
        population,
        disease,
        spread,
        initial,
        variants,
        doses,
        extensions,
        past);
  }

  /**
   * The setting in which the reproduction number is measured: no doses from day 1, no extensions,
   * factors, imports or variants, first cases anywhere, and as many days as they need. What cannot
   * affect it is dropped, so that equal ones compare equal.
   */
  public Settings forCalibration() {
    boolean naive = transmission.measuredIn() == Transmissibility.MeasuredIn.NAIVE;
    double exposed =
        initial.exposed() == 0 && hasImports() ? MEASURED_IN_PLACE_OF_IMPORTS : initial.exposed();
    Programme history = naive ? Programme.NONE : past.vaccination();
    return new Settings(
        seed,
        true,
        start,
        Limits.DAYS,
        population,
        disease,
        transmission.steady(),
        new InitialState(exposed, null, null, naive ? null : initial.recovered()),
        List.of(),
        history,
        List.of(),
        new Past(history, disease, null));
  }
}
