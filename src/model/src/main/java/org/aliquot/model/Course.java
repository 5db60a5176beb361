package org.aliquot.model;

import java.io.Serializable;
import org.aliquot.events.Burden;

/**
 * How one infection goes, settled on the day it is caught. Each day is the last of a stay: the next
 * state holds from the day after.
 *
 * @param presymptomaticEnds the same as {@code latentEnds} for someone who has no symptoms
 * @param hospitalEnds the same as {@code infectiousEnds} for someone who is not admitted
 */
record Course(
    Outcome outcome,
    int latentEnds,
    int presymptomaticEnds,
    int infectiousEnds,
    int hospitalEnds,
    Burden expected)
    implements Serializable {
  /** The worst that it comes to. */
  enum Outcome {
    NO_SYMPTOMS,
    SYMPTOMS,
    ADMISSION,
    DEATH
  }

  State after(State state) {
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

  int lastDayOf(State state) {
    return switch (state) {
      case EXPOSED -> latentEnds;
      case PRESYMPTOMATIC -> presymptomaticEnds;
      case ASYMPTOMATIC, SYMPTOMATIC -> infectiousEnds;
      case ADMITTED -> hospitalEnds;
      case SUSCEPTIBLE, RECOVERED, DEAD -> throw new IllegalStateException(state + " has no end");
    };
  }
}
