package org.aliquot.events;

import java.util.Locale;
import org.aliquot.input.Api;

/** What can happen to a person. */
@Api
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
