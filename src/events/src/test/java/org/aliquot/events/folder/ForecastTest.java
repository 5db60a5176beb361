package org.aliquot.events.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static Forecast of(DoubleUnaryOperator logQuantile, double logObserved) {
    return new Forecast(
        "deaths",
        1,
        7,
        Forecast.LEVELS.stream()
            .map(level -> Math.expm1(logQuantile.applyAsDouble(level)))
            .toList(),
        Math.expm1(logObserved));
  }

  @Test
  void aPointForecastScoresItsAbsoluteError() {
    assertThat(of(level -> 3, 5).logScore()).isCloseTo(2, within(1e-9));
    assertThat(of(level -> 3, 2.5).logScore()).isCloseTo(0.5, within(1e-9));
  }

  /** The hubs define it by the median and eleven central intervals. */
  @Test
  void theScoreIsTheWeightedIntervalScore() {
    DoubleUnaryOperator quantile = level -> 2 + 3 * level * level;
    double observed = 4.1;
    double sum = Math.abs(observed - quantile.applyAsDouble(0.5)) / 2;
    for (double alpha : new double[] {0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}) {
      double low = quantile.applyAsDouble(alpha / 2);
      double high = quantile.applyAsDouble(1 - alpha / 2);
      sum += alpha / 2 * (high - low) + Math.max(0, low - observed) + Math.max(0, observed - high);
    }

    assertThat(of(quantile, observed).logScore()).isCloseTo(sum / 11.5, within(1e-9));
  }
}
