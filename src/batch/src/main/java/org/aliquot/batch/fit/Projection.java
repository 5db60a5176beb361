package org.aliquot.batch.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.batch.workers.Simulator;
import org.aliquot.batch.workers.Task;
import org.aliquot.events.folder.FitRecord;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.study.Limits;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Delays;
import org.aliquot.study.fit.Fit;
import org.aliquot.study.fit.Observed;
import org.hipparchus.util.MathArrays;

/**
 * Lives one draw to the last day with the study's own values. It gives each measure by day, scaled,
 * and the reports as their means.
 */
record Projection(Settings settings, Fit fit, Draw draw) implements Task<Map<String, double[]>> {
  /** After the fit, Re is taken over the days around its own that have so many cases. */
  private static final int STEADY = 500;

  private static final int WIDEST = 21;

  @Override
  public Map<String, double[]> perform(Community community, Simulator simulator) {
    int days = settings.days();
    Run run =
        Run.of(
                settings.lasting(Math.min(Limits.DAYS, days + Problem.DAYS_TO_AN_OUTCOME)),
                0,
                draw.replicate(),
                "")
            .along(draw.trajectory());
    Tally tally = new Tally(days).add(community, run);
    double scale = fit.among() == null ? 1 : fit.among() / community.size();
    Map<String, double[]> measures = new HashMap<>();
    fit.series()
        .forEach(
            one ->
                measures.put(
                    one.kind().label(),
                    reports(one, MathArrays.scale(scale, tally.of(one.kind())))));
    double[] ever = MathArrays.scale(1.0 / community.size(), tally.firsts);
    for (int day = 1; day <= days; day++) {
      ever[day] += ever[day - 1];
    }
    measures.put(FitRecord.INFECTIONS, MathArrays.scale(scale, tally.infections));
    measures.put(FitRecord.EVER_INFECTED, ever);
    measures.put(FitRecord.RE, re(tally));
    return measures;
  }

  private double[] reports(Observed observed, double[] byInfection) {
    double[] events = new double[RenewalModel.LEAD + byInfection.length];
    double risk = observed.kind().riskIn(settings);
    Arrays.setAll(
        events,
        at ->
            at <= RenewalModel.LEAD
                ? risk * draw.earlier().get(at)
                : byInfection[at - RenewalModel.LEAD]);
    double[] reported = Delays.then(events, observed.delay(settings.disease(), RenewalModel.LEAD));
    double share = draw.reportingOf(observed.kind()).share();
    return IntStream.range(0, byInfection.length)
        .mapToDouble(day -> share * observed.reportedOn(day) * reported[RenewalModel.LEAD + day])
        .toArray();
  }

  /**
   * The renewal model's as far as it goes, which has none of the community's luck. Where the
   * outbreak has died out, the last that was seen holds.
   */
  private double[] re(Tally tally) {
    int days = settings.days();
    double[] shed =
        Delays.then(
            tally.infections, new Delays(settings.disease(), RenewalModel.LEAD).toTransmission());
    double[] factors =
        IntStream.rangeClosed(0, days)
            .mapToDouble(day -> settings.transmission().factor().on(day, 1))
            .toArray();
    double[] re = new double[days + 1];
    Arrays.setAll(re, day -> draw.re().get(Math.min(day, fit.until())));
    double steady = factors[fit.until()] == 0 ? 0 : re[fit.until()] / factors[fit.until()];
    for (int day = fit.until() + 1; day <= days; day++) {
      double caused = 0;
      double causes = 0;
      for (int reach = 0; reach <= WIDEST && (reach <= 3 || causes < STEADY); reach++) {
        for (int near : reach == 0 ? new int[] {day} : new int[] {day - reach, day + reach}) {
          if (near > fit.until() && near <= days) {
            caused += tally.infections[near] - tally.imports[near];
            causes += factors[near] * shed[near];
          }
        }
      }
      // Few cases move it only a little from the day before's.
      double trust = Math.min(1, causes / STEADY);
      steady += causes == 0 ? 0 : trust * trust * (caused / causes - steady);
      re[day] = steady * factors[day];
    }
    return re;
  }
}
