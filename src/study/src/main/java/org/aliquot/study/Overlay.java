package org.aliquot.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays later values over earlier ones: the rule shared by {@code extends} and every override. */
final class Overlay {
  private static final Set<String> REPLACED_WHOLE = Set.of("strategies", "sweep");

  /** For each key that has alternatives, the keys beside it that it clears. */
  private static final Map<String, List<String>> ALTERNATIVES =
      Map.of(
          "transmission.re", List.of("beta"),
          "transmission.beta", List.of("re"),
          "population.network", List.of("households", "householdSizes", "contacts"),
          "population.households", List.of("network"),
          "population.householdSizes", List.of("network"),
          "population.contacts", List.of("network"),
          "initial.recovered.daysAgo", List.of("when"),
          "initial.recovered.when", List.of("daysAgo"));

  private Overlay() {}

  static Node merge(@Nullable Node earlier, Node later, String path) {
    if (!(earlier instanceof Node.Mapping base)
        || !(later instanceof Node.Mapping changes)
        || REPLACED_WHOLE.contains(path)
        || path.startsWith(Uncertainty.PARAMETERS + ".")) {
      return later;
    }
    Node.Mapping merged = base;
    // Clear first: alternatives that arrive together must both survive, to be refused.
    for (String key : changes.entries().keySet()) {
      if (changes.get(key) != null) {
        merged = merged.without(alternatives(join(path, key)));
      }
    }
    for (Map.Entry<String, Node> change : changes.entries().entrySet()) {
      String key = change.getKey();
      merged = merged.with(key, merge(base.get(key), change.getValue(), join(path, key)));
    }
    return new Node.Mapping(merged.entries(), changes.origin());
  }

  static List<String> alternatives(String path) {
    return ALTERNATIVES.getOrDefault(path, List.of());
  }

  /** Whether two paths are the same, or alternatives. */
  static boolean isSameSetting(String one, String other) {
    String parent = other.substring(0, other.lastIndexOf('.') + 1);
    return one.equals(other)
        || alternatives(other).stream().anyMatch(key -> one.equals(parent + key));
  }

  static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }
}
