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

  /** The state of a case on one of its infectious days. */
  public State infectiousStateOn(int day) {
    return outcome == Outcome.NO_SYMPTOMS
        ? State.ASYMPTOMATIC
        : day <= presymptomaticEnds ? State.PRESYMPTOMATIC : State.SYMPTOMATIC;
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
