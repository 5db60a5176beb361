package org.aliquot.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a mistyped name. */
final class Suggestion {
  private Suggestion() {}

  /** Names the nearest of {@code known}, if any is near, and then all of them. */
  static String among(String typed, Collection<String> known) {
    String allowed = "allowed: " + (known.isEmpty() ? "none" : String.join(", ", known));
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .filter(name -> distance(typed, name) <= Math.max(2, typed.length() / 2))
        .map(name -> "did you mean \"" + name + "\"? (" + allowed + ")")
        .orElse(allowed);
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }
}
