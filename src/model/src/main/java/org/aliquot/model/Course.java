package org.aliquot.model;

/**
 * How one infection goes, settled on the day it is caught: its outcome, and the last day of each
 * stay. The next state holds from the day after. It is one long, so that it lives inside its
 * person.
 */
record Course(long packed) {
  /** The worst that it comes to. */
  enum Outcome {
    NO_SYMPTOMS,
    SYMPTOMS,
    ADMISSION,
    DEATH
  }

  private static final Outcome[] OUTCOMES = Outcome.values();
  private static final int DAY_BITS = 15;

  /** Far beyond the end of any run. */
  private static final int LATEST = (1 << DAY_BITS) - 1;

  /** A stay that the outcome does not have ends on the same day as the one before it. */
  static Course of(
      Outcome outcome,
      int latentEnds,
      int presymptomaticEnds,
      int infectiousEnds,
      int hospitalEnds) {
    return new Course(
        (long) outcome.ordinal() << (4 * DAY_BITS)
            | slot(0, latentEnds)
            | slot(1, presymptomaticEnds)
            | slot(2, infectiousEnds)
            | slot(3, hospitalEnds));
  }

  private static long slot(int stay, int day) {
    return (long) Math.min(day, LATEST) << (stay * DAY_BITS);
  }

  private int day(int stay) {
    return (int) (packed >> (stay * DAY_BITS)) & LATEST;
  }

  Outcome outcome() {
    return OUTCOMES[(int) (packed >> (4 * DAY_BITS))];
  }

  int latentEnds() {
    return day(0);
  }

  int presymptomaticEnds() {
    return day(1);
  }

  int infectiousEnds() {
    return day(2);
  }

  int hospitalEnds() {
    return day(3);
  }

  State after(State state) {
    return switch (state) {
      case EXPOSED -> outcome() == Outcome.NO_SYMPTOMS ? State.ASYMPTOMATIC : State.PRESYMPTOMATIC;
      case PRESYMPTOMATIC -> State.SYMPTOMATIC;
      case ASYMPTOMATIC -> State.RECOVERED;
      case SYMPTOMATIC -> outcome() == Outcome.SYMPTOMS ? State.RECOVERED : State.ADMITTED;
      case ADMITTED -> outcome() == Outcome.DEATH ? State.DEAD : State.RECOVERED;
      case SUSCEPTIBLE, RECOVERED, DEAD ->
          throw new IllegalStateException("nothing follows " + state);
    };
  }

  /** For a state that has no end, a day that never comes. */
  int lastDayOf(State state) {
    return switch (state) {
      case EXPOSED -> latentEnds();
      case PRESYMPTOMATIC -> presymptomaticEnds();
      case ASYMPTOMATIC, SYMPTOMATIC -> infectiousEnds();
      case ADMITTED -> hospitalEnds();
      case SUSCEPTIBLE, RECOVERED, DEAD -> LATEST;
    };
  }
}
