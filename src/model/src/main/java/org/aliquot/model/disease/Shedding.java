package org.aliquot.model.disease;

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

  /** What is shed from the start of this day on. */
  double from(int day) {
    return Math.max(0, earlyDays - day) * earlyLevel
        + (days - Math.max(day, earlyDays)) * lateLevel;
  }

  /** The time at which this much, which is above 0, is still to be shed. */
  double timeWithLeft(double left) {
    double late = (days - earlyDays) * lateLevel;
    return left > late ? earlyDays - (left - late) / earlyLevel : days - left / lateLevel;
  }
}
