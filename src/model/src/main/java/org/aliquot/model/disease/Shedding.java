package org.aliquot.model.disease;

import org.aliquot.study.Disease;

/**
 * How infectious a case is over time, in days since turning infectious. A symptomatic day sheds 1.
 */
interface Shedding {
  int days();

  /** What is shed from the start of this day on. */
  double from(int day);

  /** The time at which this much, which is above 0, is still to be shed. */
  double timeWithLeft(double left);

  /** At one level while presymptomatic, and then at another. */
  record Steady(int earlyDays, double earlyLevel, int days, double lateLevel) implements Shedding {
    static Steady of(Course course, Disease.Infectiousness relative) {
      return new Steady(
          course.presymptomaticEnds() - course.latentEnds(),
          relative.presymptomatic(),
          course.infectiousEnds() - course.latentEnds(),
          course.outcome() == Course.Outcome.NO_SYMPTOMS ? relative.asymptomatic() : 1);
    }

    double levelOn(int day) {
      return day < earlyDays ? earlyLevel : lateLevel;
    }

    @Override
    public double from(int day) {
      return Math.max(0, earlyDays - day) * earlyLevel
          + (days - Math.max(day, earlyDays)) * lateLevel;
    }

    @Override
    public double timeWithLeft(double left) {
      double late = (days - earlyDays) * lateLevel;
      return left > late ? earlyDays - (left - late) / earlyLevel : days - left / lateLevel;
    }
  }
}
