package org.aliquot.economics;

import java.util.Locale;

/** How a strategy differs from the comparator in one replicate. */
public enum Measure {
  NMB,
  COST,
  YLL_AVERTED,
  DEATHS_AVERTED,
  ADMISSIONS_AVERTED;

  public double of(Valuation strategy, Valuation comparator) {
    return switch (this) {
      case NMB -> comparator.lifeValue() - strategy.lifeValue() - COST.of(strategy, comparator);
      case COST -> strategy.cost() - comparator.cost();
      case YLL_AVERTED -> comparator.yearsOfLifeLost() - strategy.yearsOfLifeLost();
      case DEATHS_AVERTED -> comparator.deaths() - strategy.deaths();
      case ADMISSIONS_AVERTED -> comparator.admissions() - strategy.admissions();
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
