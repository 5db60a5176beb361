package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.study.people.RiskGroup;
import org.aliquot.study.time.Series;
import org.jspecify.annotations.Nullable;

/**
 * The {@code vaccination} block: who is offered which doses, and in what order.
 *
 * @param active when false, the past stands and nothing more is given
 * @param uptake by age group
 * @param until the last day on which first doses are given
 * @param stock where there is one, it takes the place of each dose's supply
 * @param capacity the share of the population that can be injected on a day; null for no limit
 * @param wastage the share of vaccine that is lost, by the fraction that it is given at
 */
public record Programme(
    boolean active,
    Action action,
    ProtectionFrom protectionFrom,
    List<Double> uptake,
    List<Tier> priority,
    List<Dose> doses,
    int until,
    @Nullable Stock stock,
    boolean reserveLaterDoses,
    @Nullable Series capacity,
    ByFraction wastage)
    implements Serializable {
  public static final Programme NONE =
      new Programme(
          false,
          Action.LEAKY,
          ProtectionFrom.BEST_DOSE,
          List.of(),
          List.of(),
          List.of(),
          0,
          null,
          true,
          null,
          ByFraction.ZERO);

  /** How doses protect against infection. */
  public enum Action {
    /** Everyone's risk falls by the efficacy. */
    LEAKY,
    /** That share of people cannot be infected, and the rest are as before. */
    ALL_OR_NOTHING
  }

  /** Which of a person's doses protects them. */
  public enum ProtectionFrom {
    /** Against each risk, whichever does most. */
    BEST_DOSE,
    /** The last one whose onset has passed, even where an earlier one would do more. */
    LATEST_DOSE;

    /** What people have, for the end of a sentence. */
    public String words() {
      return this == BEST_DOSE
          ? "the best that any of their doses gives"
          : "the efficacy of their latest dose";
    }
  }

  /**
   * People of these ages, unless an earlier tier has them, may be served from this day.
   *
   * @param group the risk group that they must be in; null for any
   */
  public record Tier(AgeRange ages, @Nullable String group, int from) implements Serializable {
    public boolean holds(int age, String riskGroup) {
      return ages.contains(age) && (group == null || group.equals(riskGroup));
    }

    /** Such as "ages 65+". */
    public String label() {
      return "ages " + ages.label() + (group == null ? "" : " in \"" + group + "\"");
    }
  }

  /** The full doses that one injection at this fraction uses up, with what is wasted. */
  public double vaccineFor(double fraction) {
    return fraction / (1 - wastage.at(fraction));
  }

  public double vaccineFor(int dose, int group) {
    return vaccineFor(doses.get(dose).fraction().get(group));
  }

  /**
   * For someone of an age group who has this dose: the place of the first later one that nobody
   * comes for, or else the schedule's length. No vaccine is set aside from there on.
   */
  public int endOfCourse(int dose, int group) {
    int end = dose + 1;
    while (end < doses.size() && !doses.get(end).isNeverTaken(group)) {
      end++;
    }
    return end;
  }

  /**
   * The full doses of a dose's supply that one person of each age group takes, on average over it
   * and the doses that are set aside with it.
   */
  public double[] supplyPerPerson(int dose) {
    int end = dose + 1;
    while (end < doses.size() && doses.get(end).supply() == null) {
      end++;
    }
    double[] taken = new double[doses.get(dose).fraction().size()];
    for (int group : IntStream.range(0, taken.length).toArray()) {
      taken[group] =
          IntStream.range(dose, Math.min(end, endOfCourse(dose, group)))
              .mapToDouble(one -> vaccineFor(one, group))
              .average()
              .orElseThrow();
    }
    return taken;
  }

  /** The index of the tier that serves this age in a risk group, or -1. */
  public int tierOf(int age, RiskGroup group) {
    for (int tier = 0; tier < priority.size(); tier++) {
      if (priority.get(tier).holds(age, group.name())) {
        return tier;
      }
    }
    return -1;
  }

  public boolean givesFromStock() {
    return active && stock != null;
  }

  /** Whether it could give a dose from day 1 to this one. */
  public boolean givesAnyUpTo(int day) {
    boolean hasVaccine =
        stock != null
            ? stock.deliveredBy(day, 1) > 0
            : doses.stream()
                .anyMatch(dose -> dose.supply() != null && dose.supply().isEverPositive(day));
    return active && (hasVaccine || !historyOnly().doses.isEmpty());
  }

  private Programme with(List<Dose> schedule) {
    return new Programme(
        active,
        action,
        protectionFrom,
        uptake,
        priority,
        schedule,
        until,
        stock,
        reserveLaterDoses,
        capacity,
        wastage);
  }

  /** With full doses in place of its fractions. */
  public Programme inFull() {
    return with(doses.stream().map(Dose::inFull).toList());
  }

  /** A log needs a name for each earlier dose, so those that this schedule lacks join it. */
  public Programme following(Programme earlier) {
    Stream<Dose> lacking = earlier.doses.stream().skip(doses.size()).map(Dose::withdrawn);
    return with(Stream.concat(doses.stream(), lacking).toList());
  }

  /** Whether each dose of an earlier programme has the same name and place in this schedule. */
  public boolean continues(Programme earlier) {
    return IntStream.range(0, earlier.doses.size())
        .allMatch(i -> doses.get(i).name().equals(earlier.doses.get(i).name()));
  }

  /** Without what cannot act. */
  public Programme essentials(Programme earlier) {
    if (!active) {
      return continues(earlier) ? earlier.asHistory(earlier.doses.size()) : this;
    }
    return with(doses.stream().map(dose -> dose.isReduced() ? dose : dose.inFull()).toList());
  }

  /** The doses that could be given before day 1, and nothing from then on. */
  public Programme historyOnly() {
    int lastWithHistory = -1;
    boolean pastSupply = false;
    for (int i = 0; i < doses.size(); i++) {
      Series supply = doses.get(i).supply();
      pastSupply = supply == null ? pastSupply : supply.firstPastDay() < 1;
      if (pastSupply || doses.get(i).given() != null) {
        lastWithHistory = i;
      }
    }
    return asHistory(lastWithHistory + 1);
  }

  /** Doses before day 1 were full ones, and came from their supply. */
  private Programme asHistory(int count) {
    List<Dose> past = doses.stream().limit(count).map(Dose::inFull).toList();
    return past.isEmpty()
        ? NONE
        : new Programme(
            false,
            action,
            protectionFrom,
            uptake,
            priority,
            past,
            Math.min(0, until),
            null,
            true,
            null,
            ByFraction.ZERO);
  }
}
