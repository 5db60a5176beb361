package org.aliquot.events.log;

import org.aliquot.events.EventType;

/** A run's infections and doses by day. Day 0 has the first cases, and all earlier doses. */
public final class Timeline {
  private final int[] infections;
  private final int[][] doses;

  Timeline(int days, int schedule) {
    infections = new int[days + 1];
    doses = new int[schedule][days + 1];
  }

  void add(int day, EventType type, int dose, int count) {
    if (type == EventType.EXPOSED) {
      infections[Math.max(0, day)] += count;
    } else if (type == EventType.VACCINATED) {
      doses[dose][Math.max(0, day)] += count;
    }
  }

  public int infections(int day) {
    return infections[day];
  }

  public int doses(int dose, int day) {
    return doses[dose][day];
  }
}
