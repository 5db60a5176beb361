package org.aliquot.study;

import java.io.Serializable;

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
}
