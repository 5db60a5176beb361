package org.aliquot.study;

import java.io.Serializable;
import org.aliquot.input.Limits;

/**
 * The {@code transmission} block: either beta itself, or the reproduction number to calibrate it
 * to.
 *
 * @param infectors how many of the first cases the reproduction number is measured on
 */
public record Transmissibility(
    Target target, int infectors, MeasuredIn measuredIn, double householdWeight)
    implements Serializable {

  public sealed interface Target extends Serializable {}

  public record Re(double value) implements Target {}

  /** Exposures a day from a symptomatic case, over one link outside the household. */
  public record Beta(double value) implements Target {}

  /** With the starting immunity, or with none. */
  public enum MeasuredIn {
    INITIAL,
    NAIVE
  }

  static Transmissibility read(Field field) {
    Section section = field.section(Keys.TRANSMISSION);
    section.refuseBoth("re", "beta");
    return new Transmissibility(
        section.has("beta")
            ? new Beta(section.get("beta").number(Range.from(0, Limits.BETA)))
            : new Re(section.get("re").number(Range.above(0, 1000))),
        section.find("infectors").map(f -> f.whole(1, Limits.PEOPLE)).orElse(100),
        section.find("measuredIn").map(f -> f.choice(MeasuredIn.class)).orElse(MeasuredIn.INITIAL),
        section.find("householdWeight").map(f -> f.number(Range.from(0, 1000))).orElse(1.0));
  }
}
