package org.aliquot.economics;

/** Shares for reading. */
public final class Percent {
  private Percent() {}

  public static String of(double share) {
    // Rounding must not turn doubt into certainty.
    return share > 0 && share < 0.005
        ? "<1%"
        : share < 1 && share >= 0.995 ? ">99%" : Math.round(100 * share) + "%";
  }
}
