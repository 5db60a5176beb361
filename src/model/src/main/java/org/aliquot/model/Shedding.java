package org.aliquot.model;

import org.aliquot.study.Disease;

/**
 * How infectious a case is over time, in days since turning infectious: at one level while
 * presymptomatic, and then at another. A symptomatic day sheds 1.
 */
record Shedding(int earlyDays, double earlyLevel, int days, double lateLevel) {
  static Shedding of(Course course, Disease.Infectiousness relative) {
    return new Shedding(
        course.presymptomaticEnds() - course.latentEnds(),
        relative.presymptomatic(),
        course.infectiousEnds() - course.latentEnds(),
        course.outcome() == Course.Outcome.NO_SYMPTOMS ? relative.asymptomatic() : 1);
  }

  double total() {
    return from(0);
  }

  /** What is shed from the start of this day on. */
  double from(int day) {
    return Math.max(0, earlyDays - day) * earlyLevel + (days - Math.max(day, earlyDays)) * lateLevel;
  }

  /**
   * When this much has been shed since the start of {@code day}; {@link #days} or more if never.
   */
  double timeToShed(double amount, int day) {
    double early = Math.max(0, earlyDays - day) * earlyLevel;
    if (amount < early) {
      return day + amount / earlyLevel;
    }
    return lateLevel == 0 ? days : Math.max(day, earlyDays) + (amount - early) / lateLevel;
  }
}
