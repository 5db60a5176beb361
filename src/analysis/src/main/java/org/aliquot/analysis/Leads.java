package org.aliquot.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.economics.decision.Precision;
import org.aliquot.economics.decision.Verdict;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Sample;

/**
 * How far strategies are ahead of each other at the values that a search has tried. Every value
 * starts from the same first replicates, so the noise largely cancels between two of them.
 */
final class Leads {
  /** In 95% margins. It is wide, since a value gets several looks. */
  private static final double FAR_BEHIND = 2;

  private final Threshold.Source source;

  /** By value, each strategy's net benefit in as many replicates as it has got there. */
  private final NavigableMap<Double, Map<String, double[]>> benefits = new TreeMap<>();

  private int firstLook;

  Leads(Threshold.Source source) {
    this.source = source;
    firstLook = source.firstLook();
  }

  int firstLook() {
    return firstLook;
  }

  NavigableSet<Double> values() {
    return benefits.navigableKeySet();
  }

  /** Gives these strategies a first look at a value, unless they have had one. */
  void look(double value, List<String> strategies) {
    run(value, strategies, firstLook);
  }

  /** Gives every strategy as many replicates at a value as the best has there. */
  void level(double value) {
    run(value, source.strategies(), benefit(value, bestAt(value)).length);
  }

  /** Gives every value a first look of so many replicates. */
  private void lookAgain(int replicates) {
    firstLook = Math.max(firstLook, Math.min(source.replicates(), replicates));
    values().forEach(value -> look(value, triedAt(value)));
  }

  private void run(double value, List<String> strategies, int replicates) {
    Map<String, double[]> known = benefits.computeIfAbsent(value, first -> new HashMap<>());
    List<String> lacking =
        strategies.stream()
            .filter(name -> !known.containsKey(name) || known.get(name).length < replicates)
            .distinct()
            .toList();
    if (!lacking.isEmpty()) {
      Sample more = source.benefits().at(value, lacking, replicates);
      lacking.forEach(name -> known.put(name, more.values(name)));
    }
  }

  /** Those that have been run at a value, in the study's order. */
  List<String> triedAt(double value) {
    return source.strategies().stream()
        .filter(requireNonNull(benefits.get(value))::containsKey)
        .toList();
  }

  double[] benefit(double value, String strategy) {
    look(value, List.of(strategy));
    return requireNonNull(requireNonNull(benefits.get(value)).get(strategy));
  }

  private Sample at(double value, List<String> strategies) {
    return new Sample(strategies, name -> benefit(value, name));
  }

  /** Of those that have the most replicates there. */
  String bestAt(double value) {
    int most =
        triedAt(value).stream().mapToInt(name -> benefit(value, name).length).max().orElseThrow();
    return at(
            value,
            triedAt(value).stream().filter(name -> benefit(value, name).length == most).toList())
        .ranked()
        .get(0);
  }

  Verdict verdictAt(double value) {
    String best = bestAt(value);
    String rival =
        triedAt(value).stream()
            .filter(name -> !name.equals(best))
            .min(Comparator.comparingDouble(name -> lead(value, best, name).mean()))
            .orElse(best);
    return new Verdict(best, rival, lead(value, best, rival));
  }

  /** Doubles the replicates for as long as the best has a close rival that {@code matters}. */
  void race(double value, BiPredicate<String, String> matters) {
    while (true) {
      String best = bestAt(value);
      List<String> close =
          triedAt(value).stream().filter(name -> isClose(value, best, name)).toList();
      int fewest =
          close.stream()
              .filter(name -> matters.test(best, name))
              .mapToInt(name -> benefit(value, name).length)
              .min()
              .orElse(source.replicates());
      if (fewest == source.replicates()) {
        return;
      }
      int more = Math.min(source.replicates(), 2 * fewest);
      run(value, Stream.concat(Stream.of(best), close.stream()).toList(), more);
      if (source.sharesRuns()) {
        lookAgain(more);
      }
      if (close.stream()
          .anyMatch(
              name -> Precision.restsOnFew(minus(benefit(value, best), benefit(value, name))))) {
        lookAgain(Trials.LOOK_BY_CHANCE);
      }
    }
  }

  private boolean isClose(double value, String best, String rival) {
    Estimate lead = lead(value, best, rival);
    double tied = source.precision() * Precision.largest(at(value, triedAt(value)));
    return !isFar(lead) && Math.abs(lead.mean()) + lead.margin() > tied;
  }

  static boolean isFar(Estimate lead) {
    return lead.mean() > FAR_BEHIND * lead.margin();
  }

  /** In the replicates that both strategies have. */
  Estimate lead(double value, String strategy, String over) {
    return Estimate.ofMean(minus(benefit(value, strategy), benefit(value, over)));
  }

  /** How much a lead grows from one value to another. */
  Estimate rise(double from, double to, String strategy, String over) {
    return Estimate.ofMean(
        minus(
            minus(benefit(to, strategy), benefit(to, over)),
            minus(benefit(from, strategy), benefit(from, over))));
  }

  private static double[] minus(double[] one, double[] other) {
    return IntStream.range(0, Math.min(one.length, other.length))
        .mapToDouble(i -> one[i] - other[i])
        .toArray();
  }

  /** How steep a lead is between two values, without what its noise could explain. */
  double steepness(double from, double to, String strategy, String over) {
    Estimate rise = rise(from, to, strategy, over);
    double noise = rise.count() < 2 ? 0 : rise.se();
    return Math.max(0, Math.abs(rise.mean()) - noise) / Math.abs(to - from);
  }
}
