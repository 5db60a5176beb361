package org.aliquot.economics;

import org.aliquot.events.EventType;
import org.aliquot.events.RunTotals;
import org.aliquot.study.Economics;
import org.aliquot.study.Setup;

/**
 * What a run cost in money and in health, scaled to the people that it represents.
 *
 * @param lifeValue the willingness to pay for the years of life that were lost
 */
public record Valuation(
    double cost, double yearsOfLifeLost, double lifeValue, double deaths, double admissions) {
  /** Values a run in a community of this many people. */
  public static Valuation of(RunTotals run, Setup setup, int people) {
    Economics prices = setup.economics();
    boolean counted = prices.estimator() == Economics.Estimator.COUNTED;
    double deliveries =
        prices.deliveryScalesWithFraction()
            ? run.vaccineUsed()
            : (double) run.count(EventType.VACCINATED);
    double cost = prices.vaccinePrice() * run.vaccineUsed() + prices.deliveryCost() * deliveries;
    double years = 0;
    double value = 0;
    double deaths = 0;
    double admissions = 0;
    for (int group = 0; group < prices.lifeExpectancy().size(); group++) {
      double died = counted ? (double) run.count(EventType.DIED, group) : run.expectedDeaths(group);
      double admitted =
          counted ? (double) run.count(EventType.ADMITTED, group) : run.expectedAdmissions(group);
      double lost =
          died * discountedYears(prices.lifeExpectancy().get(group), prices.discountRate());
      cost += admitted * prices.admissionCost().get(group);
      years += lost;
      value += lost * prices.willingnessToPay().get(group);
      deaths += died;
      admissions += admitted;
    }
    double scale = setup.represents(people) / people;
    return new Valuation(
        cost * scale, years * scale, value * scale, deaths * scale, admissions * scale);
  }

  /** The present value of this many years, of which the first is not discounted. */
  static double discountedYears(double years, double rate) {
    // This is (1 − (1+r)^−L) ÷ (1 − 1/(1+r)), in a form that keeps its digits at a tiny rate.
    return rate == 0
        ? years
        : -StrictMath.expm1(-years * StrictMath.log1p(rate)) * (1 + rate) / rate;
  }
}
