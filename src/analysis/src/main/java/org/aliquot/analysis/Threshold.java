package org.aliquot.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aliquot.economics.decision.Verdict;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.input.Digits;

/** Finds where, along one value, the strategy with the highest mean net benefit changes. */
public final class Threshold {
  private static final int FIRST_STEPS = 5;
  private static final int MOST_REFINEMENTS = 12;

  /** As a share of the range: no search closes in further than this. */
  private static final double FINEST = 1e-4;

  /**
   * A change of the best strategy.
   *
   * @param low with {@code high}, the values at which the runs cannot separate the two, at 95%;
   *     infinite where that goes on past the range
   */
  public record Change(String below, String above, double at, double low, double high) {}

  private final DoubleFunction<Sample> benefitAt;
  private final boolean whole;
  private final double finest;
  private final NavigableMap<Double, Sample> tried = new TreeMap<>();
  private final List<Change> changes = new ArrayList<>();

  /** Searches from one value up to another. With {@code whole}, only whole numbers are tried. */
  public Threshold(DoubleFunction<Sample> benefitAt, double from, double to, boolean whole) {
    this.benefitAt = benefitAt;
    this.whole = whole;
    finest = whole ? 1 : FINEST * (to - from);
    tried.put(from, benefitAt.apply(from));
    tried.put(to, benefitAt.apply(to));
    for (int step = 1; step < FIRST_STEPS; step++) {
      attempt(from + (to - from) * step / FIRST_STEPS);
    }
    List<Double> grid = List.copyOf(tried.keySet());
    for (int i = 1; i < grid.size(); i++) {
      closeIn(grid.get(i - 1), grid.get(i), 0);
    }
  }

  private double attempt(double value) {
    double tidy = whole ? Math.rint(value) : Digits.rounded(value, 8);
    tried.computeIfAbsent(tidy, benefitAt::apply);
    return tidy;
  }

  private void closeIn(double low, double high, int depth) {
    String below = bestAt(low);
    String above = bestAt(high);
    if (below.equals(above)) {
      return;
    }
    DoubleFunction<Estimate> lead = value -> at(value).lead(below, above);
    double guess = crossing(low, high, value -> lead.apply(value).mean());
    if (high - low <= finest || depth == MOST_REFINEMENTS) {
      note(below, above, guess);
      return;
    }
    // Every third step halves the gap, since a straight line can creep up on a bent one.
    double aim = depth % 3 == 2 ? (low + high) / 2 : guess;
    double middle = attempt(whole ? Math.max(low + 1, Math.min(high - 1, aim)) : aim);
    Estimate there = lead.apply(middle);
    double scale = lead.apply(low).mean() - lead.apply(high).mean();
    boolean found =
        !whole
            && Set.of(below, above).contains(bestAt(middle))
            && Math.abs(there.mean())
                <= Math.max(there.count() < 2 ? 0 : there.se() / 2, scale * FINEST / 10);
    if (found) {
      note(
          below,
          above,
          there.mean() == 0
              ? middle
              : crossing(
                  there.mean() > 0 ? middle : low,
                  there.mean() > 0 ? high : middle,
                  value -> lead.apply(value).mean()));
    } else {
      closeIn(low, middle, depth + 1);
      closeIn(middle, high, depth + 1);
    }
  }

  private void note(String below, String above, double at) {
    // Trying the ends that a straight line suggests corrects them for a bend.
    DoubleStream.of(edge(below, above, at, true), edge(above, below, at, false))
        .filter(Double::isFinite)
        .forEach(this::attempt);
    changes.add(
        new Change(below, above, at, edge(below, above, at, true), edge(above, below, at, false)));
  }

  /** The nearest value on one side of {@code at} from which {@code winner} is clearly ahead. */
  private double edge(String winner, String loser, double at, boolean downwards) {
    DoubleUnaryOperator clearance =
        value -> at(value).lead(winner, loser).mean() - at(value).lead(winner, loser).margin();
    NavigableMap<Double, Sample> outwards = downwards ? tried.descendingMap() : tried;
    for (double value : outwards.tailMap(at, true).keySet()) {
      if (clearance.applyAsDouble(value) > 0) {
        Double inner = outwards.lowerKey(value);
        return inner == null ? value : crossing(inner, value, clearance);
      }
    }
    return downwards ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Where the line between two values that were tried crosses zero. */
  private static double crossing(double one, double other, DoubleUnaryOperator height) {
    double first = height.applyAsDouble(one);
    double along = first == 0 ? 0 : first / (first - height.applyAsDouble(other));
    return one + (other - one) * Math.max(0, Math.min(1, along));
  }

  private Sample at(double value) {
    return requireNonNull(tried.get(value));
  }

  private String bestAt(double value) {
    return at(value).ranked().get(0);
  }

  /** In order of their values. */
  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  /** The verdict at each value that was tried, in order. */
  public NavigableMap<Double, Verdict> tried() {
    NavigableMap<Double, Verdict> verdicts = new TreeMap<>();
    tried.forEach((value, benefit) -> verdicts.put(value, Verdict.of(benefit)));
    return verdicts;
  }
}
