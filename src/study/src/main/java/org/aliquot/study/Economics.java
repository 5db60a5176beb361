package org.aliquot.study;

import java.io.Serializable;
import java.util.List;

/**
 * Prices and values. Lists are by age group.
 *
 * @param lifeExpectancy remaining years
 * @param willingnessToPay for a year of life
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
    Estimator estimator)
    implements Serializable {

  /** Whether admissions and deaths are each infection's chance of them, or the events counted. */
  public enum Estimator {
    EXPECTED,
    COUNTED
  }

  static Economics read(Field field, int groups) {
    Section section =
        field.section(
            "currency",
            "vaccinePrice",
            "deliveryCost",
            "deliveryScalesWithFraction",
            "admissionCost",
            "lifeExpectancy",
            "discountRate",
            "willingnessToPay",
            "estimator");
    return new Economics(
        section.get("currency").name(),
        section.get("vaccinePrice").number(Range.AMOUNT),
        section.get("deliveryCost").number(Range.AMOUNT),
        section.find("deliveryScalesWithFraction").map(Field::bool).orElse(false),
        section.get("admissionCost").perAge(groups, Range.AMOUNT),
        section.get("lifeExpectancy").perAge(groups, Range.from(0, Limits.AGE)),
        section.get("discountRate").number(Range.SHARE),
        section.get("willingnessToPay").perAge(groups, Range.AMOUNT),
        section.find("estimator").map(f -> f.choice(Estimator.class)).orElse(Estimator.EXPECTED));
  }
}
