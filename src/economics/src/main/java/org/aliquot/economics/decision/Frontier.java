package org.aliquot.economics.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Which strategies are efficient, and what each further year of health costs along them. */
public final class Frontier {
  public record Option(String strategy, double cost, double effect) {
    private boolean dominates(Option other) {
      return cost <= other.cost && effect >= other.effect && !isLike(other);
    }

    private boolean isLike(Option other) {
      return cost == other.cost && effect == other.effect;
    }

    private double icerFrom(Option cheaper) {
      return (cost - cheaper.cost) / (effect - cheaper.effect);
    }
  }

  public enum Status {
    FRONTIER,
    /** Another strategy does at least as much for no more. */
    DOMINATED,
    /** A mix of two others does as much for less. */
    EXTENDEDLY_DOMINATED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * Where a strategy stands.
   *
   * @param icer against {@code versus}; NaN off the frontier, and for the cheapest on it
   * @param versus the one before it on the frontier, or one that dominates it; else empty
   */
  public record Place(Option option, Status status, double icer, String versus) {}

  private Frontier() {}

  /** In order of cost. Identical strategies have the same place. */
  static List<Place> of(List<Option> options) {
    List<Option> byCost =
        options.stream()
            .sorted(
                Comparator.<Option>comparingDouble(one -> one.cost + 0.0)
                    .thenComparingDouble(one -> 0.0 - one.effect))
            .toList();
    List<Option> hull = new ArrayList<>();
    for (Option next : byCost) {
      if (hull.isEmpty() || next.effect > hull.get(hull.size() - 1).effect) {
        while (hull.size() > 1
            && isPassedOver(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(next);
      }
    }
    return byCost.stream().map(option -> place(option, byCost, hull)).toList();
  }

  private static boolean isPassedOver(Option before, Option middle, Option after) {
    return middle.icerFrom(before) > after.icerFrom(middle);
  }

  private static Place place(Option option, List<Option> all, List<Option> hull) {
    for (int i = 0; i < hull.size(); i++) {
      if (hull.get(i).isLike(option)) {
        return i == 0
            ? new Place(option, Status.FRONTIER, Double.NaN, "")
            : new Place(
                option,
                Status.FRONTIER,
                option.icerFrom(hull.get(i - 1)),
                hull.get(i - 1).strategy);
      }
    }
    return all.stream()
        .filter(other -> other.dominates(option))
        .findFirst()
        .map(better -> new Place(option, Status.DOMINATED, Double.NaN, better.strategy))
        .orElse(new Place(option, Status.EXTENDEDLY_DOMINATED, Double.NaN, ""));
  }
}
