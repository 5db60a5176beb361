package org.aliquot.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.jspecify.annotations.Nullable;

/**
 * The {@code vaccination} block: who is offered which doses, and in what order.
 *
 * @param active when false, the history stands and nothing is given from day 1
 * @param capacity the share of the population that can be injected on a day; null for no limit
 * @param wastage the share of vaccine that is lost, by the fraction that it is given at
 */
public record Programme(
    boolean active,
    double uptake,
    List<Tier> priority,
    List<Dose> doses,
    @Nullable Series capacity,
    ByFraction wastage)
    implements Serializable {
  static final Programme NONE =
      new Programme(false, 1, List.of(), List.of(), null, ByFraction.ZERO);

  /** People of these ages, unless an earlier tier has them, may be served from this day. */
  public record Tier(AgeRange ages, int from) implements Serializable {}

  /** The full doses that one injection at this fraction uses up, with what is wasted. */
  public double vaccineFor(double fraction) {
    return fraction / (1 - wastage.at(fraction));
  }

  /**
   * The full doses of a dose's supply that one person takes, on average over it and the doses that
   * are set aside with it.
   */
  public double supplyPerPerson(int dose) {
    int end = dose + 1;
    while (end < doses.size() && doses.get(end).supply() == null) {
      end++;
    }
    return doses.subList(dose, end).stream()
        .mapToDouble(covered -> vaccineFor(covered.fraction()))
        .average()
        .orElseThrow();
  }

  /** The index of the tier that serves this age, or -1. */
  public int tierOf(int age) {
    for (int tier = 0; tier < priority.size(); tier++) {
      if (priority.get(tier).ages().contains(age)) {
        return tier;
      }
    }
    return -1;
  }

  /** A log needs a name for each dose of the history, so those that this schedule lacks join it. */
  Programme following(Programme history) {
    if (doses.size() >= history.doses.size()) {
      return this;
    }
    Stream<Dose> lacking = history.doses.stream().skip(doses.size()).map(Dose::withdrawn);
    List<Dose> all = Stream.concat(doses.stream(), lacking).toList();
    return new Programme(active, uptake, priority, all, capacity, wastage);
  }

  /** Whether each dose of the history has the same name and place in this schedule. */
  public boolean continues(Programme history) {
    return IntStream.range(0, history.doses.size())
        .allMatch(i -> doses.get(i).name().equals(history.doses.get(i).name()));
  }

  Programme essentials(Programme history) {
    if (!active) {
      return continues(history) ? history : this;
    }
    List<Dose> acting = doses.stream().map(dose -> dose.essentials(true)).toList();
    return new Programme(true, uptake, priority, acting, capacity, wastage);
  }

  /** The doses that could be given before day 1, and nothing from then on. */
  Programme historyOnly() {
    int lastWithHistory = -1;
    boolean pastSupply = false;
    for (int i = 0; i < doses.size(); i++) {
      Series supply = doses.get(i).supply();
      pastSupply = supply == null ? pastSupply : supply.firstPastDay() < 1;
      if (pastSupply || doses.get(i).given() != null) {
        lastWithHistory = i;
      }
    }
    List<Dose> past =
        doses.stream().limit(lastWithHistory + 1L).map(dose -> dose.essentials(false)).toList();
    return past.isEmpty()
        ? NONE
        : new Programme(false, uptake, priority, past, null, ByFraction.ZERO);
  }
}
