package org.aliquot.economics.decision;

import java.util.List;
import java.util.Map;

/**
 * What a search of a study's choices found. Values are of its measure, as means over the scenarios.
 *
 * @param budget NaN for none
 * @param size how many candidates the choices span
 * @param best on fresh replicates, as are the next three
 * @param rival the best of the study's own strategies that are within the budget; the winner itself
 *     if none is
 * @param simplest the simplest candidate that is nearly as good
 * @param withoutEach the winner with one choice left as the study has it, by its path
 * @param candidates all that were tried, on the search's own replicates and from the best down
 */
public record Optimum(
    String measure,
    double budget,
    double size,
    Scored best,
    Scored rival,
    Scored simplest,
    List<Scored> withoutEach,
    List<Scored> candidates) {
  public static final String BEST = "best";

  /**
   * A strategy beside the winner.
   *
   * @param choices the JSON at each path
   * @param cost the mean extra cost, in the scenario in which that is highest
   * @param behind how far its value is below the winner's
   * @param isClear whether the runs separate that from zero
   */
  public record Scored(
      String name,
      Map<String, String> choices,
      int replicates,
      double value,
      double se,
      double cost,
      double behind,
      double behindSe,
      boolean isClear) {}

  /** Whether several candidates were tried, and all came to exactly the same. */
  public boolean allTie() {
    return candidates.size() > 1
        && candidates.stream()
            .allMatch(one -> one.behind() == 0 && one.cost() == candidates.get(0).cost());
  }

  public boolean isWithinBudget(Scored strategy) {
    return !(strategy.cost() > budget);
  }
}
