package org.aliquot.model.disease;

import org.aliquot.model.State;

/**
 * How one infection goes, settled on the day it is caught: its outcome, and the last day of each
 * stay. The next state holds from the day after. A stay that the outcome does not have ends on the
 * same day as the one before it.
 *
 * @param infectiousness against that of a usual case of the study's own disease, without protection
 */
public record Course(
    Outcome outcome,
    int latentEnds,
    int presymptomaticEnds,
    int infectiousEnds,
    int hospitalEnds,
    float infectiousness,
    int variant) {
  /** The worst that it comes to. */
  public enum Outcome {
    NO_SYMPTOMS,
    SYMPTOMS,
    ADMISSION,
    DEATH
  }

  private static final Outcome[] OUTCOMES = Outcome.values();

  /** Far beyond the end of any run. */
  private static final int LATEST = 0xffff;

  /**
   * A person keeps a course as two numbers, since millions of objects would keep the garbage
   * collector busy. Zeros are the course of someone who has not been infected.
   */
  public static Course of(long days, long kind) {
    return new Course(
        OUTCOMES[(int) kind & 0xff],
        (int) days & LATEST,
        (int) (days >> 16) & LATEST,
        (int) (days >> 32) & LATEST,
        (int) (days >> 48) & LATEST,
        Float.intBitsToFloat((int) (kind >> 32)),
        (int) kind >> 8);
  }

  public long days() {
    return capped(latentEnds)
        | capped(presymptomaticEnds) << 16
        | capped(infectiousEnds) << 32
        | capped(hospitalEnds) << 48;
  }

  public long kind() {
    return (long) Float.floatToRawIntBits(infectiousness) << 32
        | (long) variant << 8
        | outcome.ordinal();
  }

  private static long capped(int day) {
    return Math.min(day, LATEST);
  }

  public State after(State state) {
    return switch (state) {
      case EXPOSED -> outcome == Outcome.NO_SYMPTOMS ? State.ASYMPTOMATIC : State.PRESYMPTOMATIC;
      case PRESYMPTOMATIC -> State.SYMPTOMATIC;
      case ASYMPTOMATIC -> State.RECOVERED;
      case SYMPTOMATIC -> outcome == Outcome.SYMPTOMS ? State.RECOVERED : State.ADMITTED;
      case ADMITTED -> outcome == Outcome.DEATH ? State.DEAD : State.RECOVERED;
      case SUSCEPTIBLE, RECOVERED, DEAD ->
          throw new IllegalStateException("nothing follows " + state);
    };
  }

  /** For a state that has no end, a day that never comes. */
  public int lastDayOf(State state) {
    return switch (state) {
      case EXPOSED -> latentEnds;
      case PRESYMPTOMATIC -> presymptomaticEnds;
      case ASYMPTOMATIC, SYMPTOMATIC -> infectiousEnds;
      case ADMITTED -> hospitalEnds;
      case SUSCEPTIBLE, RECOVERED, DEAD -> Integer.MAX_VALUE;
    };
  }
}
