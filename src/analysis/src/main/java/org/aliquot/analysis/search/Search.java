package org.aliquot.analysis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.Estimate;

/**
 * Finds the best candidate of a space: by racing them all if they are few, and else by climbing
 * from the best of a few starts.
 */
final class Search {
  static final int MOST_CLIMBS = 10;

  private static final int MOST_LISTED = 400;
  private static final int STARTS = 16;
  private static final int FINALISTS = 10;

  /** Of the candidates that make several moves at once, so many are tried in a climb. */
  private static final int LEAPS = 10;

  /**
   * A simpler candidate is nearly as good if it loses less than this share of the winner's value.
   */
  private static final double NEARLY = 0.05;

  private final Space space;
  private final Race race;
  private final double budget;
  private final int firstLook;
  private final int most;

  /** The replicates that decide a climb. */
  private final int enough;

  Search(Space space, Race.Scorer scorer, double budget, double tied, int firstLook, int most) {
    this.space = space;
    this.budget = budget;
    this.firstLook = firstLook;
    this.most = most;
    enough = Math.min(most, Math.max(16, 2 * firstLook));
    race = new Race(scorer, space, budget, tied, firstLook);
  }

  Map<List<Integer>, Score> scores() {
    return race.scores();
  }

  /** It is over the budget only if all that were tried are. {@code climbed} hears of each climb. */
  List<Integer> best(long seed, Runnable climbed) {
    List<Integer> winner = winner(seed, climbed);
    // A level that changes nothing, as for an age that gets no dose, follows its neighbours.
    return simplified(
        winner,
        (candidate, replicates) ->
            race.scoreOf(winner, replicates).isSameAs(race.scoreOf(candidate, replicates)));
  }

  private List<Integer> winner(long seed, Runnable climbed) {
    if (space.size() <= MOST_LISTED) {
      return race.run(space.all(), most, Math.max(8 * most, ((int) space.size()) * firstLook))
          .get(0);
    }
    List<List<Integer>> starts = new ArrayList<>(List.of(space.usualOne()));
    starts.addAll(space.scattered(STARTS, new Random(seed)));
    List<Integer> here = race.run(starts, enough, 4 * enough).get(0);
    Set<List<Integer>> visited = new LinkedHashSet<>();
    List<List<Integer>> leaders = List.of(here);
    for (int climb = 0; climb < MOST_CLIMBS && visited.add(here); climb++) {
      List<List<Integer>> near = space.near(here);
      List<List<Integer>> entrants = new ArrayList<>(List.of(here));
      entrants.addAll(near);
      race.ranked(entrants, firstLook);
      entrants.addAll(leaps(here, near));
      leaders = race.run(entrants, enough, 6 * enough);
      here = isProgress(leaders.get(0), here) ? leaders.get(0) : here;
      climbed.run();
    }
    return race.run(
            Stream.concat(Stream.of(here), leaders.stream().limit(FINALISTS)).toList(),
            most,
            3 * most)
        .get(0);
  }

  /**
   * A gain that is lost in the noise is left to the final, since another climb would cost far more.
   */
  private boolean isProgress(List<Integer> leader, List<Integer> here) {
    race.ranked(List.of(leader, here), enough);
    Estimate gain = race.scoreOf(leader, enough).leadOver(race.scoreOf(here, enough));
    return race.scoreOf(here, enough).cost() > budget || !(gain.mean() <= gain.se());
  }

  /**
   * Two or three moves at once whose effects, if they add up, are the best within the budget: what
   * one spends, another may save.
   */
  private List<List<Integer>> leaps(List<Integer> here, List<List<Integer>> near) {
    record Leap(List<Integer> to, double value, double cost) {}
    Score base = race.scoreOf(here, firstLook);
    List<Leap> moves =
        near.stream()
            .map(
                one ->
                    new Leap(
                        one,
                        race.scoreOf(one, firstLook).value() - base.value(),
                        race.scoreOf(one, firstLook).cost() - base.cost()))
            .filter(move -> move.value() != 0 || move.cost() != 0)
            .toList();
    Comparator<Leap> byPromise =
        Comparator.comparingDouble((Leap one) -> Math.max(0, base.cost() + one.cost() - budget))
            .thenComparingDouble(one -> 0.0 - one.value());
    List<Leap> all = new ArrayList<>();
    List<Leap> last = moves;
    for (int length = 2; length <= 3; length++) {
      Map<List<Integer>, Leap> longer = new LinkedHashMap<>();
      for (Leap leap : last) {
        for (Leap move : moves) {
          joined(here, leap.to(), move.to())
              .ifPresent(
                  to ->
                      longer.putIfAbsent(
                          to,
                          new Leap(to, leap.value() + move.value(), leap.cost() + move.cost())));
        }
      }
      last = longer.values().stream().sorted(byPromise).limit(2_000).toList();
      all.addAll(last);
    }
    return all.stream().sorted(byPromise).map(Leap::to).distinct().limit(LEAPS).toList();
  }

  /** Empty if the two change the same slot. */
  private static Optional<List<Integer>> joined(
      List<Integer> here, List<Integer> one, List<Integer> other) {
    List<Integer> both = new ArrayList<>(one);
    for (int slot = 0; slot < here.size(); slot++) {
      if (!other.get(slot).equals(here.get(slot))) {
        if (!one.get(slot).equals(here.get(slot))) {
          return Optional.empty();
        }
        both.set(slot, other.get(slot));
      }
    }
    return Optional.of(both);
  }

  /**
   * The one with the fewest rules that is within the budget and nearly as good, found by dropping
   * rules one step at a time.
   */
  List<Integer> simplest(List<Integer> winner) {
    return simplified(
        winner,
        (candidate, replicates) ->
            isNearly(candidate, winner, replicates, replicates < enough ? 2 : 0));
  }

  /**
   * {@code willDo} judges a candidate in so many replicates: first in a few, and then in enough.
   */
  private List<Integer> simplified(
      List<Integer> winner, BiPredicate<List<Integer>, Integer> willDo) {
    List<Integer> simplest = winner;
    while (true) {
      List<List<Integer>> left = space.simpler(simplest);
      for (int replicates : new int[] {firstLook, enough}) {
        left =
            race
                .ranked(Stream.concat(Stream.of(winner), left.stream()).toList(), replicates)
                .stream()
                .filter(one -> !one.equals(winner) && willDo.test(one, replicates))
                .sorted(Comparator.comparingInt(space::rules))
                .limit(FINALISTS / 2)
                .toList();
      }
      if (left.isEmpty()) {
        return simplest;
      }
      simplest = left.get(0);
    }
  }

  private boolean isNearly(
      List<Integer> candidate, List<Integer> winner, int replicates, double errors) {
    Score own = race.scoreOf(candidate, replicates);
    Score best = race.scoreOf(winner, replicates);
    Estimate behind = best.leadOver(own);
    double doubt = replicates < 2 ? 0 : errors;
    return behind.mean() - (doubt == 0 ? 0 : doubt * behind.se()) <= NEARLY * Math.abs(best.value())
        && own.cost() - (doubt == 0 ? 0 : doubt * own.costEstimate().se()) <= budget;
  }
}
