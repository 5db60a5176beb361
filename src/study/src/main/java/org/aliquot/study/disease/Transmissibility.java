package org.aliquot.study.disease;

import java.io.Serializable;
import org.aliquot.study.time.Series;

/**
 * The {@code transmission} block: either beta itself, or the reproduction number to calibrate it
 * to.
 *
 * @param infectors how many of the first cases the reproduction number is measured on
 * @param factor on beta; 1 before its first point
 * @param communityFactor likewise, for contacts outside the home alone
 * @param imports each well person's daily hazard of infection from outside
 */
public record Transmissibility(
    Target target,
    int infectors,
    MeasuredIn measuredIn,
    double householdWeight,
    Series factor,
    Series communityFactor,
    Series imports)
    implements Serializable {

  public static final Transmissibility NONE =
      new Transmissibility(
          new Beta(0), 1, MeasuredIn.INITIAL, 1, Series.NONE, Series.NONE, Series.NONE);

  public sealed interface Target extends Serializable {}

  public record Re(double value) implements Target {}

  /** The dominant eigenvalue of the next-generation matrix, with nobody immune. */
  public record R0(double value) implements Target {}

  /** Exposures a day from a symptomatic case, over one link outside the household. */
  public record Beta(double value) implements Target {}

  /** With the same values up to a day, and none of those that follow. */
  public Transmissibility upTo(int day) {
    return new Transmissibility(
        target,
        infectors,
        measuredIn,
        householdWeight,
        factor.upTo(day),
        communityFactor.upTo(day),
        imports.upTo(day));
  }

  public Transmissibility withTarget(Target other) {
    return new Transmissibility(
        other, infectors, measuredIn, householdWeight, factor, communityFactor, imports);
  }

  /** Without what changes by day. */
  public Transmissibility steady() {
    return new Transmissibility(
        target, infectors, measuredIn, householdWeight, Series.NONE, Series.NONE, Series.NONE);
  }

  /** With the starting immunity, or with none. */
  public enum MeasuredIn {
    INITIAL,
    NAIVE
  }
}
