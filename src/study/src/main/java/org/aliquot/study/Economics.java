package org.aliquot.study;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aliquot.input.Limits;

/**
 * Prices and values. Lists are by age group.
 *
 * @param lifeExpectancy remaining years
 * @param willingnessToPay for a year of life, quality-adjusted or not
 * @param dailyWage the value of a day's work
 */
public record Economics(
    String currency,
    double vaccinePrice,
    double deliveryCost,
    boolean deliveryScalesWithFraction,
    List<Double> admissionCost,
    List<Double> lifeExpectancy,
    double discountRate,
    List<Double> willingnessToPay,
    Estimator estimator,
    Loss qalysLost,
    Loss workDaysLost,
    List<Double> dailyWage)
    implements Serializable {
  /** What is lost to a case with symptoms, and in addition to a hospital stay. */
  public record Loss(List<Double> symptomatic, List<Double> admission) implements Serializable {
    private static Loss read(Optional<Field> field, int groups, Range range) {
      Optional<Section> section = field.map(f -> f.section(Keys.LOSS));
      return new Loss(
          orZero(section.flatMap(s -> s.find("symptomatic")), groups, range),
          orZero(section.flatMap(s -> s.find("admission")), groups, range));
    }

    public double of(int group, double cases, double admissions) {
      return cases * symptomatic.get(group) + admissions * admission.get(group);
    }

    public boolean counts() {
      return Stream.concat(symptomatic.stream(), admission.stream()).anyMatch(loss -> loss > 0);
    }
  }

  private static List<Double> orZero(Optional<Field> field, int groups, Range range) {
    return field.map(f -> f.perAge(groups, range)).orElse(Collections.nCopies(groups, 0.0));
  }

  /** Whether admissions and deaths are each infection's chance of them, or the events counted. */
  public enum Estimator {
    EXPECTED,
    COUNTED
  }

  static Economics read(Field field, int groups) {
    Section section = field.section(Keys.ECONOMICS);
    if (section.has("dailyWage") && !section.has("workDaysLost")) {
      throw section.get("dailyWage").refuse("it counts only with economics.workDaysLost");
    }
    return new Economics(
        section.get("currency").name(),
        section.get("vaccinePrice").number(Range.AMOUNT),
        section.get("deliveryCost").number(Range.AMOUNT),
        section.find("deliveryScalesWithFraction").map(Field::bool).orElse(false),
        section.get("admissionCost").perAge(groups, Range.AMOUNT),
        section.get("lifeExpectancy").perAge(groups, Range.from(0, Limits.AGE)),
        section.get("discountRate").number(Range.SHARE),
        section.get("willingnessToPay").perAge(groups, Range.AMOUNT),
        section.find("estimator").map(f -> f.choice(Estimator.class)).orElse(Estimator.EXPECTED),
        Loss.read(section.find("qalysLost"), groups, Range.from(0, Limits.AGE)),
        Loss.read(section.find("workDaysLost"), groups, Range.from(0, Limits.DAYS_AWAY)),
        orZero(
            section.find("workDaysLost").map(days -> section.get("dailyWage")),
            groups,
            Range.AMOUNT));
  }
}
