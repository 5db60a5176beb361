package org.aliquot.economics.pricing;

import java.util.Arrays;
import org.aliquot.events.log.Timeline;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Delays;

/**
 * Re on each day, from a run's infections and the model's own generation time (Cori et al. 2013, Am
 * J Epidemiol 178:1505).
 */
public final class Renewal {
  /** Re is taken over the week around its day. */
  private static final int HALF_WINDOW = 3;

  /** With fewer cases' worth of infectiousness in that week, it is mostly chance. */
  private static final double FEWEST_CASES = 10;

  private final int days;
  private final Timing generationTime;

  public Renewal(Settings settings) {
    days = settings.days();
    generationTime = new Timing(settings, Delays::toTransmission);
  }

  /** NaN where there are too few cases. */
  public double[] reOf(Timeline run) {
    double[] infections = new double[days + 1];
    Arrays.setAll(infections, run::infections);
    double[] shed = generationTime.delay(infections);
    double[] re = new double[shed.length];
    for (int day = 0; day < re.length; day++) {
      double caused = 0;
      double causes = 0;
      for (int near = Math.max(1, day - HALF_WINDOW);
          near < re.length && near <= day + HALF_WINDOW;
          near++) {
        caused += infections[near] - run.imports(near);
        causes += shed[near];
      }
      re[day] = causes < FEWEST_CASES ? Double.NaN : caused / causes;
    }
    return re;
  }
}
