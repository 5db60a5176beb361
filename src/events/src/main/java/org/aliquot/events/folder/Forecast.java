package org.aliquot.events.folder;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The predictive distribution of one week's reports, in the form of the forecast hubs.
 *
 * @param horizon in weeks after the last day that was fitted, from 1
 * @param quantiles at the {@link #LEVELS}
 * @param observed NaN unless reports cover just that week
 */
public record Forecast(
    String measure, int horizon, int lastDay, List<Double> quantiles, double observed) {
  public static final List<Double> LEVELS =
      Stream.of(
              Stream.of(0.01, 0.025),
              IntStream.range(1, 20).mapToObj(i -> i / 20.0),
              Stream.of(0.975, 0.99))
          .flatMap(levels -> levels)
          .toList();

  public double at(double level) {
    return quantiles.get(LEVELS.indexOf(level));
  }

  /** Whether the 95% interval holds what was observed. */
  public boolean holds() {
    return at(0.025) <= observed && observed <= at(0.975);
  }

  /**
   * The weighted interval score of log(1 + count), which is twice the mean quantile loss. Lower is
   * better, and it is about the relative error.
   */
  public double logScore() {
    return 2
        * IntStream.range(0, LEVELS.size())
            .mapToDouble(
                i -> {
                  double over =
                      StrictMath.log1p(quantiles.get(i)) - StrictMath.log1p(Math.max(0, observed));
                  return ((over > 0 ? 1 : 0) - LEVELS.get(i)) * over;
                })
            .average()
            .orElseThrow();
  }
}
