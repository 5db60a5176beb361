package org.aliquot.events;

import java.util.Locale;

/** What can happen to a person. */
public enum EventType {
  EXPOSED,
  PRESYMPTOMATIC,
  ASYMPTOMATIC,
  SYMPTOMATIC,
  ADMITTED,
  RECOVERED,
  DIED,
  VACCINATED;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The word for it in a log. */
  public String label() {
    return label;
  }
}
