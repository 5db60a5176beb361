package org.aliquot.economics.pricing;

import java.util.Arrays;
import java.util.function.Function;
import org.aliquot.study.Phase;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Delays;
import org.aliquot.study.time.Timeline;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * When the events that a log expects of each day's infections take place. It expects only those
 * that fall within the run.
 */
final class Timing {
  /** By the day of infection. */
  private final Timeline<double[]> delays;

  /** By day of infection, the chance that its event falls within the run. */
  private final double[] within;

  Timing(Settings settings, Function<Delays, double[]> delay) {
    int days = settings.days();
    delays = settings.phases().map(Phase::disease).map(one -> delay.apply(new Delays(one, days)));
    within = new double[days + 1];
    Arrays.setAll(within, day -> StatUtils.sum(delays.on(day), 0, days + 1 - day));
  }

  /** From what a log expects by the day of infection, the amounts by the day of the event. */
  double[] spread(double[] byInfection) {
    double[] whole = new double[within.length];
    Arrays.setAll(whole, day -> within[day] == 0 ? 0 : byInfection[day] / within[day]);
    return delay(whole);
  }

  /** As {@link #spread}, for amounts of which some fall after the run. */
  double[] delay(double[] byInfection) {
    double[] byEvent = new double[within.length];
    for (Timeline.Period<double[]> period : delays.periods(0, within.length - 1)) {
      double[] own = new double[within.length];
      System.arraycopy(
          byInfection, period.first(), own, period.first(), period.last() - period.first() + 1);
      byEvent = MathArrays.ebeAdd(byEvent, Delays.then(own, period.value()));
    }
    return byEvent;
  }

  /** From a value for each day of the event, its mean for each day of infection. */
  double[] gather(double[] byEvent) {
    double[] means = new double[within.length];
    for (int day = 0; day < within.length; day++) {
      double[] delay = delays.on(day);
      for (int later = day; within[day] > 0 && later < within.length; later++) {
        means[day] += byEvent[later] * delay[later - day] / within[day];
      }
    }
    return means;
  }
}
