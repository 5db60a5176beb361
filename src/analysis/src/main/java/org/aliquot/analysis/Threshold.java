package org.aliquot.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.economics.decision.Crossings;
import org.aliquot.economics.decision.Verdict;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.input.Digits;
import org.aliquot.study.Scenario;

/**
 * Finds where, along one value, the strategy with the highest mean net benefit changes. It is a
 * secant search for the root of a noisy lead, which adds replicates only as it gets near.
 */
public final class Threshold {
  private static final int MOST_ROUNDS = 40;

  /** Between two values, a lead is taken to be at most so many times as steep as is seen nearby. */
  private static final double STEEPER = 1.5;

  /** A root's slope is measured so many tolerances away, and no narrower stretch is searched. */
  private static final double NEAR = 3;

  private static final int FEWEST_AT_A_ROOT = 8;

  /**
   * A change of the best strategy.
   *
   * @param low with {@code high}, the values at which the runs cannot separate the two, at 95%;
   *     infinite where that goes on past the range
   */
  public record Change(String below, String above, double at, double low, double high) {}

  /** Gives the net benefit of some strategies at a value, in the first so many replicates. */
  public interface Benefits {
    Sample at(double value, List<String> strategies, int replicates);
  }

  /**
   * Where a search gets its net benefits.
   *
   * @param firstLook so many replicates show which strategies are far behind
   * @param precision strategies within this share of the largest net benefit are tied; 0 for none
   * @param sharesRuns whether all values have the same runs, and differ only in prices
   */
  public record Source(
      List<String> strategies,
      int firstLook,
      int replicates,
      double precision,
      boolean sharesRuns,
      Benefits benefits) {

    /** At this value it gives at least so many replicates, which have been run already. */
    Source knowing(double stated, int known) {
      Benefits more =
          (value, names, count) ->
              benefits.at(value, names, value == stated ? Math.max(known, count) : count);
      return new Source(strategies, firstLook, replicates, precision, sharesRuns, more);
    }
  }

  private final List<String> strategies;
  private final Leads leads;
  private final boolean whole;
  private final DoubleUnaryOperator tolerance;
  private final Predicate<String> followed;

  /**
   * Tries some values, and searches between them. With {@code whole}, only whole numbers are tried.
   *
   * @param tolerance by value, a change is placed to within this much either way, if the replicates
   *     allow
   * @param followed a change that has none of these strategies on either side is not closed in on
   */
  public Threshold(
      Source source,
      List<Double> values,
      boolean whole,
      DoubleUnaryOperator tolerance,
      Predicate<String> followed) {
    this.followed = followed;
    strategies = source.strategies();
    leads = new Leads(source);
    this.whole = whole;
    this.tolerance = tolerance;
    values.forEach(value -> leads.look(whole ? Math.rint(value) : value, strategies));
    boolean isNew = true;
    for (int round = 1; isNew; round++) {
      List<Double> grid = List.copyOf(leads.values());
      int looked = leads.firstLook();
      grid.forEach(
          value ->
              leads.race(
                  value, (best, rival) -> matters(best, rival) && isVague(value, best, rival)));
      isNew = leads.firstLook() > looked;
      for (int i = 1; i < grid.size() && round <= MOST_ROUNDS; i++) {
        double low = grid.get(i - 1);
        double high = grid.get(i);
        OptionalDouble next = nextBetween(low, high, round);
        double value = next.isPresent() ? tidy(next.getAsDouble(), low, high) : low;
        if (low < value && value < high) {
          leads.look(value, contenders(low, high));
          isNew = true;
        }
      }
    }
  }

  private double tidy(double value, double low, double high) {
    return whole
        ? Math.min(high - 1, Math.max(low + 1, Math.rint(value)))
        : Digits.rounded(value, 8);
  }

  /** From one value to another, in so many equal steps. */
  public static List<Double> steps(double from, double to, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(
            step ->
                step == 0
                    ? from
                    : step == count ? to : Digits.rounded(from + (to - from) * step / count, 8))
        .toList();
  }

  private boolean matters(String one, String other) {
    return followed.test(one) || followed.test(other);
  }

  /** Whether a lead's noise could move its root by more than the tolerance. */
  private boolean isVague(double value, String best, String rival) {
    double near = tolerance.applyAsDouble(value);
    double slope =
        Stream.of(leads.values().floor(value - near), leads.values().ceiling(value + near))
            .filter(
                other ->
                    other != null
                        && other != value
                        && leads.triedAt(other).containsAll(List.of(best, rival)))
            .mapToDouble(other -> leads.steepness(value, requireNonNull(other), best, rival))
            .min()
            .orElse(0);
    Estimate lead = leads.lead(value, best, rival);
    // Four replicates agree by chance too often to place a root.
    return lead.margin() > near * slope
        || (lead.count() < FEWEST_AT_A_ROOT && !(lead.mean() > lead.margin()));
  }

  private OptionalDouble nextBetween(double low, double high, int round) {
    String below = leads.bestAt(low);
    String above = leads.bestAt(high);
    double middle = (low + high) / 2;
    double near = tolerance.applyAsDouble(middle);
    boolean isWide = high - low > STEEPER * NEAR * near;
    boolean changes = !below.equals(above) && matters(below, above);
    List<String> rivals =
        changes
            ? List.of(above)
            : triedAtBoth(low, high).stream().filter(rival -> matters(below, rival)).toList();
    for (String rival : rivals) {
      Root root = new Root(leads, below, rival);
      boolean lowIsRoot = root.isAt(low, high);
      if (lowIsRoot != root.isAt(high, low)) {
        double at = lowIsRoot ? low : high;
        // A step that stays within the noise would only find the root again.
        double noise = root.noiseAt(at, lowIsRoot ? high : low);
        double step = Math.max(NEAR * Math.min(near, tolerance.applyAsDouble(at)), 2 * noise);
        if (isWide && high - low > STEEPER * step) {
          return OptionalDouble.of(lowIsRoot ? low + step : high - step);
        }
      }
    }
    if (!changes) {
      return isWide && rivals.stream().anyMatch(rival -> couldDip(low, high, below, rival))
          ? OptionalDouble.of(middle)
          : OptionalDouble.empty();
    }
    // Every third step halves a wide gap, since a straight line can creep up on a bent one.
    Root root = new Root(leads, below, above);
    return high - low <= near || root.isAt(low, high) || root.isAt(high, low)
        ? OptionalDouble.empty()
        : OptionalDouble.of(round % 3 == 0 && isWide ? middle : change(low, high).at());
  }

  private List<String> triedAtBoth(double low, double high) {
    return leads.triedAt(low).stream().filter(leads.triedAt(high)::contains).toList();
  }

  /** Without those that one of the two bests is far ahead of throughout. */
  private List<String> contenders(double low, double high) {
    List<String> bests = List.of(leads.bestAt(low), leads.bestAt(high));
    Predicate<String> isBeaten =
        rival ->
            bests.stream()
                .anyMatch(
                    best ->
                        Leads.isFar(leads.lead(low, best, rival))
                            && Leads.isFar(leads.lead(high, best, rival))
                            && !couldDip(low, high, best, rival));
    return Stream.concat(bests.stream(), triedAtBoth(low, high).stream().filter(isBeaten.negate()))
        .toList();
  }

  /** Whether a lead could turn and come back between two values, by enough to be seen. */
  private boolean couldDip(double low, double high, String best, String rival) {
    List<Double> near =
        Stream.of(leads.values().lower(low), low, high, leads.values().higher(high))
            .filter(value -> value != null && leads.triedAt(value).contains(rival))
            .toList();
    double slope =
        IntStream.range(1, near.size())
            .mapToDouble(i -> leads.steepness(near.get(i - 1), near.get(i), best, rival))
            .max()
            .orElseThrow();
    Estimate one = leads.lead(low, best, rival);
    Estimate other = leads.lead(high, best, rival);
    double depth = (STEEPER * slope * (high - low) - one.mean() - other.mean()) / 2;
    return depth > (one.count() < 2 ? 0 : Math.min(one.se(), other.se()));
  }

  private Change change(double low, double high) {
    return new Root(leads, leads.bestAt(low), leads.bestAt(high)).between(low, high, whole);
  }

  /** In order of their values. One that only the noise makes, and then undoes, is left out. */
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    List<Double> grid = List.copyOf(leads.values());
    for (int i = 1; i < grid.size(); i++) {
      if (!leads.bestAt(grid.get(i - 1)).equals(leads.bestAt(grid.get(i)))) {
        Change next = change(grid.get(i - 1), grid.get(i));
        if (!changes.isEmpty() && isUndone(changes.get(changes.size() - 1), next)) {
          changes.remove(changes.size() - 1);
        } else {
          changes.add(next);
        }
      }
    }
    return changes;
  }

  private boolean isUndone(Change first, Change next) {
    return first.below().equals(next.above())
        && leads.values().subSet(first.at(), true, next.at(), true).stream()
            .map(value -> leads.lead(value, first.above(), first.below()))
            .allMatch(lead -> lead.count() > 1 && lead.mean() <= lead.margin());
  }

  /** At a value that was tried, in the replicates that both strategies got. */
  public Estimate lead(double value, String strategy, String over) {
    return leads.lead(value, strategy, over);
  }

  /**
   * At each value it gives all the strategies the same replicates, so that they can be compared.
   */
  public Crossings crossings(Scenario scenario, String parameter) {
    SortedMap<Double, Map<String, Estimate>> all = new TreeMap<>();
    for (double value : leads.values()) {
      leads.level(value);
      Map<String, Estimate> benefits = new LinkedHashMap<>();
      strategies.forEach(name -> benefits.put(name, Estimate.of(leads.benefit(value, name))));
      all.put(value, benefits);
    }
    return new Crossings(
        scenario,
        parameter,
        all,
        leads.values().stream().collect(toMap(value -> value, leads::bestAt)),
        changes().stream().map(Change::at).toList());
  }

  /** The verdict at each value that was tried, in order. */
  public NavigableMap<Double, Verdict> tried() {
    NavigableMap<Double, Verdict> verdicts = new TreeMap<>();
    leads.values().forEach(value -> verdicts.put(value, leads.verdictAt(value)));
    return verdicts;
  }
}
