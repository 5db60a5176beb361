package org.aliquot.events;

import java.util.Locale;
import java.util.function.IntFunction;
import org.aliquot.study.Settings;

/** How much a log says: counts by day and age group, or every event of every person. */
public enum LogLevel {
  DAILY,
  PEOPLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Begins a log of this kind. {@code personId} gives the name of a person by index. */
  public LogWriter open(CsvWriter out, Settings settings, IntFunction<String> personId) {
    return this == DAILY ? new DailyLog(out, settings) : new PeopleLog(out, settings, personId);
  }
}
