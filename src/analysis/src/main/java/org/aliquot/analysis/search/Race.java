package org.aliquot.analysis.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aliquot.economics.pricing.Estimate;

/**
 * Runs candidates on the same replicates, ever more of them, and drops those that are clearly
 * behind or over the budget.
 */
final class Race {
  /** In standard errors. It is wide, since each of many candidates gets several looks. */
  private static final double CLEARLY = 3;

  /** Scores candidates in the first so many replicates. */
  interface Scorer {
    List<Score> score(List<List<Integer>> candidates, int replicates);
  }

  private final Scorer scorer;
  private final Space space;
  private final double budget;
  private final double tied;
  private final int firstLook;
  private final Map<List<Integer>, Score> scores = new LinkedHashMap<>();

  /**
   * {@code budget} is infinite for none. A gain of the share {@code tied} is not worth more runs.
   */
  Race(Scorer scorer, Space space, double budget, double tied, int firstLook) {
    this.tied = tied;
    this.scorer = scorer;
    this.space = space;
    this.budget = budget;
    this.firstLook = firstLook;
  }

  /** Each that was tried, in as many replicates as it got. */
  Map<List<Integer>, Score> scores() {
    return scores;
  }

  Score scoreOf(List<Integer> candidate, int replicates) {
    return requireNonNull(scores.get(candidate)).first(replicates);
  }

  /**
   * Those within the budget by value, then the others by cost. Of equals, the simplest comes first.
   */
  List<List<Integer>> ranked(Collection<List<Integer>> candidates, int replicates) {
    List<List<Integer>> lacking =
        candidates.stream()
            .distinct()
            .filter(one -> !scores.containsKey(one) || scores.get(one).replicates() < replicates)
            .toList();
    List<Score> found = scorer.score(lacking, replicates);
    IntStream.range(0, lacking.size()).forEach(i -> scores.put(lacking.get(i), found.get(i)));
    Map<List<Integer>, Score> own =
        candidates.stream().distinct().collect(toMap(one -> one, one -> scoreOf(one, replicates)));
    Function<List<Integer>, Score> score = one -> requireNonNull(own.get(one));
    return candidates.stream()
        .distinct()
        .sorted(
            Comparator.comparing(
                    score,
                    Comparator.comparingDouble((Score one) -> Math.max(0, one.cost() - budget))
                        .thenComparingDouble(one -> 0.0 - one.value()))
                .thenComparingInt(space::rules))
        .toList();
  }

  /**
   * Those that are left at the end, from the best down.
   *
   * @param runs the most replicates that a round after the first may have in all; the lowest are
   *     dropped to keep to it
   */
  List<List<Integer>> run(Collection<List<Integer>> entrants, int most, int runs) {
    int replicates = Math.min(most, firstLook);
    List<List<Integer>> left = ranked(entrants, replicates);
    while (replicates < most && left.size() > 1) {
      int next = Math.min(most, 2 * replicates);
      left = survivors(left, replicates).stream().limit(Math.max(2, runs / next)).toList();
      replicates = next;
      left = ranked(left, replicates);
    }
    return left;
  }

  /**
   * In the order of their promise. One that is over the budget only by chance keeps its place by
   * value.
   */
  private List<List<Integer>> survivors(List<List<Integer>> ranked, int replicates) {
    List<List<Integer>> affordable =
        ranked.stream()
            .filter(one -> isUnder(scoreOf(one, replicates), CLEARLY))
            .sorted(Comparator.comparingDouble(one -> 0.0 - scoreOf(one, replicates).value()))
            .toList();
    if (affordable.isEmpty()) {
      return ranked.subList(0, 2);
    }
    // Nobody is dropped for being behind one that may yet prove too dear.
    Score bar =
        affordable.stream()
            .map(one -> scoreOf(one, replicates))
            .filter(one -> isUnder(one, -1))
            .findFirst()
            .orElse(null);
    if (bar == null) {
      return affordable;
    }
    // A few replicates can agree by chance, so no error counts as less than is usual.
    double usual =
        affordable.stream()
            .mapToDouble(one -> bar.leadOver(scoreOf(one, replicates)).se())
            .sorted()
            .skip(affordable.size() / 2)
            .findFirst()
            .orElseThrow();
    Set<Double> seen = new HashSet<>();
    return affordable.stream()
        .filter(
            one -> {
              Estimate behind = bar.leadOver(scoreOf(one, replicates));
              double slack =
                  scoreOf(one, replicates).isSameAs(bar) || behind.mean() < 0
                      ? 0
                      : tied * Math.abs(bar.value());
              return !(behind.mean() + slack > CLEARLY * Math.max(behind.se(), usual))
                  && seen.add(scoreOf(one, replicates).value());
            })
        .toList();
  }

  private boolean isUnder(Score score, double errors) {
    return budget == Double.POSITIVE_INFINITY
        || !(score.cost() - errors * score.costEstimate().se() > budget);
  }
}
