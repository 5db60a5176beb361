package org.aliquot.batch.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.fit.Fit;
import org.aliquot.study.fit.Observed;
import org.hipparchus.util.FastMath;

/**
 * The posterior density of the {@link RenewalModel}'s parameters: the likelihood of the
 * observations, times the priors. After those parameters come the log of each series' dispersion,
 * and the logit of its share that is reported.
 *
 * <p>Half the sum of the squared residuals is minus the log of the density. Tails are heavy, so
 * that a lockdown or one odd week is not explained away by all the rest.
 */
final class PosteriorDensity {
  /** The scale of a change in the log of beta, over a week; it grows with the root of time. */
  private static final double WEEKLY_CHANGE = 0.12;

  /**
   * A lockdown can cut beta tenfold at once, but nothing raises it so. Rises have lighter tails,
   * and a wider middle to match.
   */
  private static final double FALL_DEGREES_OF_FREEDOM = 4;

  private static final double RISE_DEGREES_OF_FREEDOM = 15;
  private static final double RISE_SCALE = 1.2;

  private static final double REPORT_DEGREES_OF_FREEDOM = 6;

  /** The usual SD of a week's reports as a share of them, beyond a Poisson's. */
  private static final double USUAL_DISPERSION = 0.12;

  /** A normal prior. */
  private record Normal(double mean, double sd) {
    double residual(double value) {
      return (value - mean) / sd;
    }
  }

  /** The prior's median of the infections on the first day, as a share of all people. */
  private static final double FIRST_INFECTIONS = 1e-4;

  /** Of the log of those infections over that median. It is next to flat. */
  private static final Normal LOG_FIRST_INFECTIONS = new Normal(0, 10);

  /** Of the first growth rate times the mean generation time. */
  private static final Normal FIRST_GROWTH = new Normal(0.4, 0.8);

  /** Of the log of a series' dispersion over the usual one. */
  private static final Normal LOG_DISPERSION = new Normal(0, 0.8);

  private static final Normal LOGIT_SHARE_REPORTED = new Normal(0, 2.5);

  private static final Noise OF_A_TOTAL = new Noise(0.03);

  /** A week's reports, and what each day's infections add to them. */
  private static final class Week {
    final double reported;
    final double[] weights;
    final int from;

    Week(List<Observed.Count> counts, Observed observed, double[] delay, Risks risks) {
      reported = Reports.totalOf(counts);
      int last = counts.get(counts.size() - 1).last();
      from = Math.max(-RenewalModel.LEAD, counts.get(0).first() - delay.length + 1);
      weights = new double[last - from + 1];
      for (Observed.Count count : counts) {
        for (int day = count.first(); day <= count.last(); day++) {
          double share = observed.reportedOn(day);
          for (int infected = Math.max(from, day - delay.length + 1); infected <= day; infected++) {
            weights[infected - from] +=
                share * delay[day - infected] * risks.of(observed.kind(), infected);
          }
        }
      }
    }

    double expected(double[] infections) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * infections[RenewalModel.LEAD + from + i];
      }
      return sum;
    }
  }

  final RenewalModel renewal;
  private final List<Reports> series;
  private final List<List<Week>> weeks = new ArrayList<>();
  private final List<Fit.Survey> surveys;
  private final Risks risks;
  private final double among;
  private final int residuals;
  private final double[] totals;

  PosteriorDensity(Problem problem, Risks risks, double among) {
    this.risks = risks;
    this.among = among;
    series =
        problem.fit().series().stream()
            .filter(one -> one.total() > 0)
            .map(one -> Reports.of(one, problem.settings().start()))
            .toList();
    totals = series.stream().mapToDouble(one -> one.observed().total()).toArray();
    surveys = problem.fit().surveys();
    renewal = new RenewalModel(problem, series, among);
    for (Reports one : series) {
      Observed.Kind kind = one.observed().kind();
      if (kind.riskIn(problem.settings()) == 0) {
        throw new UnworkableSettingException(
            "fit.observations." + kind.label(),
            "the study's disease causes no "
                + kind.label()
                + ", so these cannot be fitted; check its risks");
      }
      double[] delay = one.observed().delay(problem.settings().disease(), RenewalModel.LEAD);
      weeks.add(
          one.weeks().stream()
              .map(counts -> new Week(counts, one.observed(), delay, risks))
              .toList());
    }
    residuals =
        renewal.size()
            + 4 * series.size()
            + weeks.stream().mapToInt(List::size).sum()
            + surveys.size();
  }

  /** A steady outbreak of about the right size. */
  double[] firstGuess() {
    double[] values = new double[renewal.size() + 2 * series.size()];
    double infections =
        DoubleStream.concat(
                series.stream()
                    .map(Reports::observed)
                    .mapToDouble(
                        one ->
                            one.total() / one.reportedOn(renewal.until) / risks.of(one.kind(), 0)),
                surveys.stream().mapToDouble(one -> one.share() * among))
            .max()
            .orElseThrow();
    values[0] = FastMath.log(Math.min(among / 4, infections) / renewal.until);
    for (int i = 0; i < series.size(); i++) {
      values[renewal.size() + 2 * i] = FastMath.log(USUAL_DISPERSION);
    }
    return values;
  }

  List<Observed.Kind> kinds() {
    return series.stream().map(one -> one.observed().kind()).toList();
  }

  double dispersion(double[] values, int index) {
    return FastMath.exp(values[renewal.size() + 2 * index]);
  }

  /** 1 unless it is fitted. */
  double fittedShare(double[] values, int index) {
    return series.get(index).observed().reported() != null
        ? 1
        : 1 / (1 + FastMath.exp(-values[renewal.size() + 2 * index + 1]));
  }

  /**
   * The {@code plain} ones have light tails and the usual dispersion, so that a search from far off
   * cannot settle for calling everything noise.
   */
  double[] residuals(double[] values, boolean plain) {
    double[] infections = renewal.infections(values);
    DoubleBuffer all = DoubleBuffer.allocate(residuals);
    all.put(LOG_FIRST_INFECTIONS.residual(values[0] - FastMath.log(among * FIRST_INFECTIONS)))
        .put(FIRST_GROWTH.residual(values[1]));
    for (int period = 1; period < renewal.periods(); period++) {
      double weeksApart =
          (renewal.starts[period + 1] - Math.max(renewal.origin, renewal.starts[period - 1]))
              / 14.0;
      double change =
          (renewal.logR(values, period) - renewal.logR(values, period - 1))
              / (WEEKLY_CHANGE * Math.sqrt(weeksApart));
      all.put(
          plain
              ? change / 2
              : change < 0
                  ? heavyTailed(change, FALL_DEGREES_OF_FREEDOM)
                  : heavyTailed(change / RISE_SCALE, RISE_DEGREES_OF_FREEDOM));
    }
    for (int i = 0; i < series.size(); i++) {
      Noise noise = new Noise(plain ? USUAL_DISPERSION : dispersion(values, i));
      double share = fittedShare(values, i);
      double widening = 0;
      double expectedInAll = 0;
      for (Week week : weeks.get(i)) {
        double expected = share * week.expected(infections);
        expectedInAll += expected;
        double off = noise.stabilised(week.reported) - noise.stabilised(expected);
        all.put(plain ? off : heavyTailed(off, REPORT_DEGREES_OF_FREEDOM));
        widening += noise.widening(week.reported);
      }
      Observed observed = series.get(i).observed();
      // Weeks count alike, so the many small ones would else decide a fitted share.
      all.put(
          observed.reported() != null
              ? 0
              : OF_A_TOTAL.stabilised(totals[i]) - OF_A_TOTAL.stabilised(expectedInAll));
      all.put(Math.sqrt(widening))
          .put(LOG_DISPERSION.residual(FastMath.log(dispersion(values, i) / USUAL_DISPERSION)))
          .put(LOGIT_SHARE_REPORTED.residual(values[renewal.size() + 2 * i + 1]));
    }
    for (Fit.Survey survey : surveys) {
      // On this scale a binomial share has an SD of 1.
      double off =
          2
              * Math.sqrt(survey.tested())
              * (FastMath.asin(Math.sqrt(survey.sharePositive()))
                  - FastMath.asin(
                      Math.sqrt(survey.positiveAt(everInfected(infections, survey.day())))));
      all.put(plain ? off / 3 : heavyTailed(off, REPORT_DEGREES_OF_FREEDOM));
    }
    return all.array();
  }

  private double everInfected(double[] infections, int lastDay) {
    double share = risks.everAtStart();
    for (int day = 1; day <= lastDay; day++) {
      share += risks.ofBeingFirst(day) * infections[RenewalModel.LEAD + day] / among;
    }
    return Math.min(1, share);
  }

  /** The residual whose normal density is that of Student's t at this one. */
  private static double heavyTailed(double residual, double degreesOfFreedom) {
    return Math.signum(residual)
        * Math.sqrt(
            (degreesOfFreedom + 1) * FastMath.log1p(residual * residual / degreesOfFreedom));
  }
}
