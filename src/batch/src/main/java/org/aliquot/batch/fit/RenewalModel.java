package org.aliquot.batch.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.study.Settings;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.disease.Delays;
import org.aliquot.study.disease.Disease;
import org.aliquot.study.disease.InitialState;
import org.aliquot.study.disease.Transmissibility;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.vaccine.ProtectionCurve;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/**
 * The outbreak as a renewal equation: each day's infections are a reproduction number times what
 * earlier cases shed. Up to its origin, before which the data say nothing, it grows exponentially.
 *
 * <p>Its values are the log of the infections on that day, that growth over a generation, and the
 * log of the reproduction number in each later period, before any factor or immunity from this
 * outbreak.
 */
final class RenewalModel {
  /**
   * Days before day 1 whose infections may be reported after it. Day d is at {@code d + LEAD} in
   * its arrays.
   */
  static final int LEAD = 90;

  /** The origin is when those were infected who make the reports' first so many. */
  private static final int FIRST_REPORTS = 10;

  /**
   * Immunity slows an outbreak on a network somewhat more than it does at random. The steering
   * corrects what this misses.
   */
  private static final double IMMUNITY_POWER = 1.2;

  /** Likewise a guess: the power of the community's factor in all transmission. */
  private static final double COMMUNITY_POWER = 0.7;

  final int until;
  final int origin;
  final double generationDays;

  /**
   * The first day of each period, and then the day after the last. The first period holds the
   * origin.
   */
  final int[] starts;

  /** The people who were not immune on day 0. */
  private final double open;

  private final double[] shedding;
  private final double[] factors;
  private final double[] imports;
  private final int[] waningDays;
  private final double[] waningSteps;

  RenewalModel(Problem problem, List<Reports> series, double among) {
    Settings settings = problem.settings();
    InitialState.Recovered recovered = settings.initial().recovered();
    open =
        among
            * Math.max(
                0.1,
                recovered == null
                    ? 1
                    : 1
                        - settings.disease().immunity().after(recovered.daysAgo()).infection()
                            * recovered.share().stream()
                                .mapToDouble(share -> share)
                                .average()
                                .orElseThrow());
    until = problem.fit().until();
    shedding = sheddingOf(settings.disease());
    generationDays = meanOf(shedding);
    origin = series.stream().mapToInt(one -> originOf(one.observed(), settings)).min().orElse(0);
    starts =
        IntStream.concat(
                IntStream.concat(
                    IntStream.of(1),
                    problem.fit().changes().stream()
                        .mapToInt(day -> day)
                        .filter(day -> day > origin + 1)),
                IntStream.of(until + 1))
            .toArray();
    Transmissibility spread = settings.transmission();
    factors =
        IntStream.rangeClosed(0, until)
            .mapToDouble(
                day ->
                    spread.factor().on(day, 1)
                        * FastMath.pow(spread.communityFactor().on(day, 1), COMMUNITY_POWER))
            .toArray();
    imports =
        IntStream.rangeClosed(0, until)
            .mapToDouble(
                day ->
                    among
                        * IntStream.range(0, settings.allVariants().size())
                            .mapToDouble(variant -> settings.imports(variant, day))
                            .sum())
            .toArray();
    ProtectionCurve immunity = settings.disease().immunity();
    waningDays =
        IntStream.concat(
                IntStream.of(0), immunity.steps().stream().mapToInt(ProtectionCurve.Step::fromDay))
            .distinct()
            .toArray();
    waningSteps =
        Arrays.stream(waningDays)
            .mapToDouble(
                day ->
                    immunity.after(day).infection()
                        - (day == 0 ? 0 : immunity.after(day - 1).infection()))
            .toArray();
  }

  private static double[] sheddingOf(Disease disease) {
    double[] all = new Delays(disease, LEAD).toTransmission();
    double total = StatUtils.sum(all);
    if (total == 0) {
      throw new UnworkableSettingException(
          "disease.infectiousness", "no case is infectious, so there is no beta to fit");
    }
    int days = 0;
    for (double sum = 0; sum < 0.995 * total; days++) {
      sum += all[days];
    }
    return MathArrays.normalizeArray(Arrays.copyOf(all, days), 1);
  }

  private static double meanOf(double[] chances) {
    return IntStream.range(0, chances.length).mapToDouble(day -> day * chances[day]).sum()
        / StatUtils.sum(chances);
  }

  private static int originOf(Observed observed, Settings settings) {
    double wanted = Math.min(FIRST_REPORTS, observed.total() / 10);
    double sum = 0;
    for (Observed.Count count : observed.counts()) {
      sum += count.value();
      if (sum > wanted) {
        return (int)
            Math.max(
                0,
                count.first()
                    - 1
                    - meanOf(observed.delay(settings.disease(), Problem.DAYS_TO_AN_OUTCOME)));
      }
    }
    return Integer.MAX_VALUE;
  }

  int periods() {
    return starts.length - 1;
  }

  /** How many values it has. */
  int size() {
    return 1 + periods();
  }

  double logR(double[] values, int period) {
    if (period > 0) {
      return values[1 + period];
    }
    double shed = 0;
    for (int ago = 1; ago < shedding.length; ago++) {
      shed += shedding[ago] * FastMath.exp(-values[1] / generationDays * ago);
    }
    return -FastMath.log(shed * Math.max(1e-3, factors[Math.max(1, origin)]));
  }

  /** By day, from {@link #LEAD} days before day 0. */
  double[] infections(double[] values) {
    double[] infections = new double[LEAD + until + 1];
    double[] soFar = new double[until + 1];
    double growth = FastMath.exp(values[1] / generationDays);
    infections[LEAD + origin] = FastMath.exp(values[0]);
    for (int at = LEAD + origin - 1; at >= 0; at--) {
      infections[at] = infections[at + 1] / growth;
    }
    for (int period = 0; period < periods(); period++) {
      double logR = logR(values, period);
      for (int day = starts[period]; day < starts[period + 1]; day++) {
        if (day > origin) {
          infections[LEAD + day] =
              FastMath.exp(logR + logSusceptible(soFar, day)) * factors[day] * shed(infections, day)
                  + imports[day];
        }
        soFar[day] = soFar[day - 1] + infections[LEAD + day];
      }
    }
    return infections;
  }

  /** The first terms of log(1 − immune), which unlike it allow for any number of infections. */
  private double logSusceptible(double[] soFar, int day) {
    double immune = 0;
    for (int step = 0; step < waningDays.length; step++) {
      immune += waningSteps[step] * soFar[Math.max(0, day - 1 - waningDays[step])] / open;
    }
    return -IMMUNITY_POWER * immune * (1 + immune / 2 + immune * immune / 3);
  }

  private double shed(double[] infections, int day) {
    double shed = 0;
    for (int ago = 1; ago < shedding.length; ago++) {
      shed += shedding[ago] * infections[LEAD + day - ago];
    }
    return shed;
  }

  /** The day's infections that do not come from outside. */
  double local(double[] infections, int day) {
    return infections[LEAD + day] - (day > origin ? imports[day] : 0);
  }

  double re(double[] infections, int day) {
    double shed = shed(infections, day);
    return shed == 0 ? 0 : local(infections, day) / shed;
  }

  /** How many new cases would shed what those infected before a day still have to. */
  double casesBefore(double[] infections, int day) {
    double cases = 0;
    double left = 1;
    for (int ago = 1; ago < shedding.length; ago++) {
      cases += left * infections[LEAD + day - ago];
      left -= shedding[ago];
    }
    return cases;
  }
}
