package org.aliquot.economics.decision;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one assumption does to the advice of one scenario.
 *
 * @param points in order of their values
 */
public record Stress(
    int scenario,
    Assumption assumption,
    String advice,
    double stated,
    List<Point> points,
    List<Change> changes) {
  /**
   * A value that was tried.
   *
   * @param regret what following the advice loses there against the best
   * @param reverses whether the runs separate that loss from zero
   */
  public record Point(double value, String best, double regret, double se, boolean reverses) {}

  /**
   * A change of the best strategy.
   *
   * @param low with {@code high}, its 95% interval within the range; null where an earlier release
   *     kept none
   */
  public record Change(
      double at, String below, String above, @Nullable Double low, @Nullable Double high) {}

  public boolean reverses() {
    return points.stream().anyMatch(Point::reverses);
  }

  /** Where the advice loses most on one side of the stated value, if it is reversed there. */
  public Optional<Point> worst(boolean above) {
    return points.stream()
        .filter(
            point -> point.reverses() && (above ? point.value() > stated : point.value() < stated))
        .max(Comparator.comparingDouble(Point::regret));
  }

  /** The nearest change away from the advice on one side. */
  public Optional<Change> firstChange(boolean above) {
    return changes.stream()
        .filter(
            change ->
                above
                    ? change.at() >= stated && change.below().equals(advice)
                    : change.at() <= stated && change.above().equals(advice))
        .min(Comparator.comparingDouble(change -> Math.abs(change.at() - stated)));
  }
}
