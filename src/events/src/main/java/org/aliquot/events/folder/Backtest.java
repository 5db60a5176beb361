package org.aliquot.events.folder;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.aliquot.input.Digits;

/** A forecast that a scenario's fit would have made some weeks ago, beside a flat baseline's. */
public record Backtest(int scenario, Forecast forecast, Forecast baseline) {
  /** The last day that was fitted. */
  public int origin() {
    return forecast.lastDay() - 7 * forecast.horizon();
  }

  /** One measure of one scenario, over all its weeks and horizons. */
  public record Score(String measure, List<Backtest> tests) {
    public double mean() {
      return tests.stream().mapToDouble(one -> one.forecast().logScore()).average().orElseThrow();
    }

    public double ofBaseline() {
      return tests.stream().mapToDouble(one -> one.baseline().logScore()).average().orElseThrow();
    }

    /** In a few sentences. */
    public String text() {
      return String.format(
          "Backtest of %s: the score is %s, and a flat baseline's is %s; lower is better. The 95%%"
              + " intervals hold %s of %s.",
          measure,
          Digits.few(mean(), 2),
          Digits.few(ofBaseline(), 2),
          Digits.few((double) tests.stream().filter(one -> one.forecast().holds()).count(), 9),
          Digits.count(tests.size(), "outcome"));
    }
  }

  public static List<Score> scores(List<Backtest> tests, int scenario) {
    return tests.stream()
        .filter(one -> one.scenario == scenario)
        .collect(groupingBy(one -> one.forecast.measure(), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(one -> new Score(one.getKey(), one.getValue()))
        .toList();
  }
}
