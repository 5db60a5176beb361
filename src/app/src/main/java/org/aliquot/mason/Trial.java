package org.aliquot.mason;

import org.aliquot.economics.Measure;

/** A strategy's run, and the comparator's beside it. Beta is NaN in a preview of day 0. */
public record Trial(Chronicle strategy, Chronicle comparator, double beta) {
  public Selection selection() {
    return strategy.selection();
  }

  public int lastDay() {
    return Math.min(strategy.lastDay(), comparator.lastDay());
  }

  /** Against the comparator, up to this day, scaled as in the output tables. */
  public double difference(Measure measure, int day) {
    return measure.of(strategy.day(day).valuation(), comparator.day(day).valuation());
  }
}
