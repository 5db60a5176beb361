package org.aliquot.model;

import static java.util.Objects.requireNonNull;

import org.aliquot.events.EventType;
import org.aliquot.input.Api;
import org.jspecify.annotations.Nullable;

/** Where a person is in the course of an infection. */
@Api
public enum State {
  SUSCEPTIBLE(null),
  EXPOSED(EventType.EXPOSED),
  PRESYMPTOMATIC(EventType.PRESYMPTOMATIC),
  ASYMPTOMATIC(EventType.ASYMPTOMATIC),
  SYMPTOMATIC(EventType.SYMPTOMATIC),
  ADMITTED(EventType.ADMITTED),
  RECOVERED(EventType.RECOVERED),
  DEAD(EventType.DIED);

  private static final State[] ALL = values();

  private final @Nullable EventType arrival;

  State(@Nullable EventType arrival) {
    this.arrival = arrival;
  }

  /** The state that an event leads to; null for a dose, which changes none. */
  @Api.Internal
  public static @Nullable State after(EventType event) {
    for (State state : ALL) {
      if (state.arrival == event) {
        return state;
      }
    }
    return null;
  }

  /** The event of entering this state. Nobody enters the first. */
  EventType arrival() {
    return requireNonNull(arrival);
  }

  @Api.Internal
  public boolean isInfectious() {
    return this == PRESYMPTOMATIC || this == ASYMPTOMATIC || this == SYMPTOMATIC;
  }

  @Api.Internal
  public boolean canBeVaccinated() {
    return this != SYMPTOMATIC && this != ADMITTED && this != DEAD;
  }
}
