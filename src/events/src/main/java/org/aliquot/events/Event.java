package org.aliquot.events;

import java.io.Serializable;
import org.aliquot.input.Api;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to one person. People, age groups and doses are indices from 0.
 *
 * @param day 0 or less for what happened before the run
 * @param source who infected them, or {@link #NONE}
 * @param dose {@link #NONE} unless they were vaccinated
 */
@Api
public record Event(
    int day,
    EventType type,
    int person,
    int age,
    int ageGroup,
    int source,
    @Nullable Layer layer,
    Burden expected,
    int dose,
    double fraction)
    implements Serializable {
  public static final int NONE = -1;
}
