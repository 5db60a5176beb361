package org.aliquot.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a mistyped name. */
public final class Suggestion {
  private Suggestion() {}

  /** Names the nearest of {@code known}, if any is near, and then all of them. */
  public static String among(String typed, Collection<String> known) {
    String allowed = "allowed: " + (known.isEmpty() ? "none" : String.join(", ", known));
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .filter(name -> distance(typed, name) <= Math.max(2, typed.length() / 2))
        .map(name -> "did you mean \"" + name + "\"? (" + allowed + ")")
        .orElse(allowed);
  }

  /** The three nearest, with any that holds the other's words first. */
  public static List<String> nearest(String typed, Collection<String> known) {
    String plain = Names.plain(typed);
    return known.stream()
        .sorted(
            Comparator.<String, Boolean>comparing(
                    name ->
                        !Names.plain(name).contains(plain) && !plain.contains(Names.plain(name)))
                .thenComparingDouble(
                    name ->
                        (double) distance(typed, name) / Math.max(typed.length(), name.length())))
        .limit(3)
        .toList();
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }
}
