package org.aliquot.model.disease;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.aliquot.model.community.Link;
import org.aliquot.study.Phase;
import org.aliquot.study.Settings;
import org.aliquot.study.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What multiplies beta on each day of a run, through all its phases. Exposures are drawn forward
 * through what a case sheds, so a change alters none before its day, and a small one few after it.
 */
final class Factors implements Serializable {
  private static final long serialVersionUID = 1;

  private final Timeline<Phase.Contagion> contagion;

  /** By {@link Link#layerIndex} and day. */
  private final double[][] byLayer;

  private Factors(Timeline<Phase.Contagion> contagion, int lastDay) {
    this.contagion = contagion;
    byLayer = new double[2][lastDay + 1];
    for (int day = 1; day <= lastDay; day++) {
      Phase.Contagion today = contagion.on(day);
      double factor = today.factor().on(day, 1);
      byLayer[0][day] = factor * today.communityFactor().on(day, 1);
      byLayer[1][day] = factor * today.householdWeight();
    }
  }

  /** Null where all days are alike. */
  static @Nullable Factors of(Settings settings) {
    Timeline<Phase.Contagion> contagion = settings.contagion();
    return contagion.isConstant()
            && contagion.first().factor().points().isEmpty()
            && contagion.first().communityFactor().points().isEmpty()
        ? null
        : new Factors(contagion, settings.days());
  }

  /** What a case sheds in a layer, with one more factor by the day of the run. */
  Shedding shedding(Course course, int layer, IntToDoubleFunction more) {
    int firstDay = course.latentEnds() + 1;
    int lastDay = Math.min(course.infectiousEnds(), byLayer[layer].length - 1);
    double[] left = new double[Math.max(1, lastDay - firstDay + 1) + 1];
    for (int day = lastDay; day >= firstDay; day--) {
      double level =
          Shedding.Steady.of(course, contagion.on(day).infectiousness()).levelOn(day - firstDay);
      left[day - firstDay] =
          left[day - firstDay + 1] + level * byLayer[layer][day] * more.applyAsDouble(day);
    }
    return new ByDay(left);
  }

  private static final class ByDay implements Shedding {
    private final double[] left;

    ByDay(double[] left) {
      this.left = left;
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
