package org.aliquot.economics.pricing;

import org.aliquot.events.EventType;
import org.aliquot.events.log.RunTotals;

/** One run's unscaled totals from day 1, and what they come to. */
public record PricedRun(
    long infections,
    long symptomatic,
    long admissions,
    long deaths,
    double expectedAdmissions,
    double expectedDeaths,
    long doses,
    double vaccineUsed,
    double extensionCost,
    Valuation valuation) {
  static PricedRun of(RunTotals run, RunPricer pricer) {
    return new PricedRun(
        run.count(EventType.EXPOSED),
        run.count(EventType.SYMPTOMATIC),
        run.count(EventType.ADMITTED),
        run.count(EventType.DIED),
        run.expectedAdmissions(),
        run.expectedDeaths(),
        run.count(EventType.VACCINATED),
        pricer.vaccineUsed(run),
        run.spent(),
        pricer.value(run));
  }
}
