package org.aliquot.model;

/** Where a person is in the course of an infection. */
public enum State {
  SUSCEPTIBLE,
  EXPOSED,
  PRESYMPTOMATIC,
  ASYMPTOMATIC,
  SYMPTOMATIC,
  ADMITTED,
  RECOVERED,
  DEAD;

  boolean isWell() {
    return this == SUSCEPTIBLE || this == RECOVERED;
  }

  boolean isInfectious() {
    return this == PRESYMPTOMATIC || this == ASYMPTOMATIC || this == SYMPTOMATIC;
  }

  boolean canBeVaccinated() {
    return this != SYMPTOMATIC && this != ADMITTED && this != DEAD;
  }
}
