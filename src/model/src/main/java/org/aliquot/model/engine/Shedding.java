package org.aliquot.model.engine;

import java.util.function.IntToDoubleFunction;
import org.aliquot.model.State;
import org.aliquot.model.disease.Course;
import org.aliquot.model.disease.ForceOfInfection;

/** The force that a case exerts over time, in days since turning infectious. */
interface Shedding {
  int days();

  /** What is shed from the start of this day on. */
  double from(int day);

  /** The time at which this much, which is above 0, is still to be shed. */
  double timeWithLeft(double left);

  /** At one level while presymptomatic, and then at another. */
  record Steady(int earlyDays, double earlyLevel, int days, double lateLevel) implements Shedding {
    static Steady of(Course course, ForceOfInfection force) {
      return new Steady(
          course.presymptomaticEnds() - course.latentEnds(),
          force.infectiousness(State.PRESYMPTOMATIC, 1),
          course.infectiousEnds() - course.latentEnds(),
          force.infectiousness(course.infectiousStateOn(course.infectiousEnds()), 1));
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

  /**
   * At a level of its own on each day. Exposures are drawn forward through it, so a change alters
   * none before its day, and a small one few after it.
   */
  final class ByDay implements Shedding {
    private final double[] left;

    /** The days are those of the run. */
    ByDay(int firstDay, int lastDay, IntToDoubleFunction levelOn) {
      left = new double[Math.max(1, lastDay - firstDay + 1) + 1];
      for (int day = lastDay; day >= firstDay; day--) {
        left[day - firstDay] = left[day - firstDay + 1] + levelOn.applyAsDouble(day);
      }
    }

    @Override
    public int days() {
      return left.length - 1;
    }

    @Override
    public double from(int day) {
      return left[day];
    }

    @Override
    public double timeWithLeft(double wanted) {
      int day = 0;
      while (left[day + 1] >= wanted) {
        day++;
      }
      return day + (left[day] - wanted) / (left[day] - left[day + 1]);
    }
  }
}
