package org.aliquot.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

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
    public double of(int group, double cases, double admissions) {
      return cases * symptomatic.get(group) + admissions * admission.get(group);
    }

    public boolean counts() {
      return Stream.concat(symptomatic.stream(), admission.stream()).anyMatch(loss -> loss > 0);
    }
  }

  /** Whether admissions and deaths are each infection's chance of them, or the events counted. */
  public enum Estimator {
    EXPECTED,
    COUNTED
  }
}
