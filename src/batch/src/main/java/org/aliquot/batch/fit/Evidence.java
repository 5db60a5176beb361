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
 * How far some values of a sketch are from the reports and from what is plausible. After the
 * sketch's values come the log of each series' dispersion, and the logit of its share that is
 * reported.
 *
 * <p>Half the sum of the squared residuals is minus the log of the posterior. Tails are heavy, so
 * that a lockdown or one odd week is not explained away by all the rest.
 */
final class Evidence {
  /** The scale of a change in the log of beta, over a week; it grows with the root of time. */
  private static final double WEEKLY_CHANGE = 0.12;

  /**
   * A lockdown can cut beta tenfold at once, but nothing raises it so. Rises have lighter tails,
   * and a wider middle to match.
   */
  private static final double FALL_FREEDOM = 4;

  private static final double RISE_FREEDOM = 15;
  private static final double RISE_SCALE = 1.2;

  private static final double REPORT_FREEDOM = 6;

  /** The usual SD of a week's reports as a share of them, beyond a Poisson's. */
  private static final double USUAL_DISPERSION = 0.12;

  private static final Noise OF_A_TOTAL = new Noise(0.03);

  /** A week's reports, and what each day's infections add to them. */
  private static final class Week {
    final double reported;
    final double[] weights;
    final int from;

    Week(List<Observed.Count> counts, Observed observed, double[] delay, Risks risks) {
      reported = Reports.totalOf(counts);
      int last = counts.get(counts.size() - 1).last();
      from = Math.max(-Sketch.LEAD, counts.get(0).first() - delay.length + 1);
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
        sum += weights[i] * infections[Sketch.LEAD + from + i];
      }
      return sum;
    }
  }

  final Sketch sketch;
  private final List<Reports> series;
  private final List<List<Week>> weeks = new ArrayList<>();
  private final List<Fit.Survey> surveys;
  private final Risks risks;
  private final double among;
  private final int residuals;
  private final double[] totals;

  Evidence(Problem problem, Risks risks, double among) {
    this.risks = risks;
    this.among = among;
    series =
        problem.fit().series().stream()
            .filter(one -> one.total() > 0)
            .map(one -> Reports.of(one, problem.settings().start()))
            .toList();
    totals = series.stream().mapToDouble(one -> one.observed().total()).toArray();
    surveys = problem.fit().surveys();
    sketch = new Sketch(problem, series, among);
    for (Reports one : series) {
      Observed.Kind kind = one.observed().kind();
      if (kind.riskIn(problem.settings()) == 0) {
        throw new UnworkableSettingException(
            "fit.observations." + kind.label(),
            "the study's disease causes no "
                + kind.label()
                + ", so these cannot be fitted; check its risks");
      }
      double[] delay = one.observed().delay(problem.settings().disease(), Sketch.LEAD);
      weeks.add(
          one.weeks().stream()
              .map(counts -> new Week(counts, one.observed(), delay, risks))
              .toList());
    }
    residuals =
        sketch.size()
            + 4 * series.size()
            + weeks.stream().mapToInt(List::size).sum()
            + surveys.size();
  }

  /** A steady outbreak of about the right size. */
  double[] firstGuess() {
    double[] values = new double[sketch.size() + 2 * series.size()];
    double infections =
        DoubleStream.concat(
                series.stream()
                    .map(Reports::observed)
                    .mapToDouble(
                        one ->
                            one.total() / one.reportedOn(sketch.until) / risks.of(one.kind(), 0)),
                surveys.stream().mapToDouble(one -> one.share() * among))
            .max()
            .orElseThrow();
    values[0] = FastMath.log(Math.min(among / 4, infections) / sketch.until);
    for (int i = 0; i < series.size(); i++) {
      values[sketch.size() + 2 * i] = FastMath.log(USUAL_DISPERSION);
    }
    return values;
  }

  List<Observed.Kind> kinds() {
    return series.stream().map(one -> one.observed().kind()).toList();
  }

  double dispersion(double[] values, int index) {
    return FastMath.exp(values[sketch.size() + 2 * index]);
  }

  /** 1 unless it is fitted. */
  double fittedShare(double[] values, int index) {
    return series.get(index).observed().reported() != null
        ? 1
        : 1 / (1 + FastMath.exp(-values[sketch.size() + 2 * index + 1]));
  }

  /**
   * The {@code plain} ones have light tails and the usual dispersion, so that a search from far off
   * cannot settle for calling everything noise.
   */
  double[] residuals(double[] values, boolean plain) {
    double[] infections = sketch.infections(values);
    DoubleBuffer all = DoubleBuffer.allocate(residuals);
    all.put((values[0] - FastMath.log(among * 1e-4)) / 10).put((values[1] - 0.4) / 0.8);
    for (int period = 1; period < sketch.periods(); period++) {
      double weeksApart =
          (sketch.starts[period + 1] - Math.max(sketch.origin, sketch.starts[period - 1])) / 14.0;
      double change =
          (sketch.logNumber(values, period) - sketch.logNumber(values, period - 1))
              / (WEEKLY_CHANGE * Math.sqrt(weeksApart));
      all.put(
          plain
              ? change / 2
              : change < 0
                  ? heavyTailed(change, FALL_FREEDOM)
                  : heavyTailed(change / RISE_SCALE, RISE_FREEDOM));
    }
    for (int i = 0; i < series.size(); i++) {
      Noise noise = new Noise(plain ? USUAL_DISPERSION : dispersion(values, i));
      double share = fittedShare(values, i);
      double widening = 0;
      double expectedInAll = 0;
      for (Week week : weeks.get(i)) {
        double expected = share * week.expected(infections);
        expectedInAll += expected;
        double off = noise.steadied(week.reported) - noise.steadied(expected);
        all.put(plain ? off : heavyTailed(off, REPORT_FREEDOM));
        widening += noise.widening(week.reported);
      }
      Observed observed = series.get(i).observed();
      // Weeks count alike, so the many small ones would else decide a fitted share.
      all.put(
          observed.reported() != null
              ? 0
              : OF_A_TOTAL.steadied(totals[i]) - OF_A_TOTAL.steadied(expectedInAll));
      all.put(Math.sqrt(widening))
          .put(FastMath.log(dispersion(values, i) / USUAL_DISPERSION) / 0.8)
          .put(values[sketch.size() + 2 * i + 1] / 2.5);
    }
    for (Fit.Survey survey : surveys) {
      // On this scale a binomial share has an SD of 1.
      double off =
          2
              * Math.sqrt(survey.tested())
              * (FastMath.asin(Math.sqrt(survey.share()))
                  - FastMath.asin(Math.sqrt(everInfected(infections, survey.day()))));
      all.put(plain ? off / 3 : heavyTailed(off, REPORT_FREEDOM));
    }
    return all.array();
  }

  private double everInfected(double[] infections, int lastDay) {
    double share = risks.everAtStart();
    for (int day = 1; day <= lastDay; day++) {
      share += risks.ofBeingFirst(day) * infections[Sketch.LEAD + day] / among;
    }
    return Math.min(1, share);
  }

  /** The residual whose normal density is that of Student's t at this one. */
  private static double heavyTailed(double residual, double freedom) {
    return Math.signum(residual)
        * Math.sqrt((freedom + 1) * FastMath.log1p(residual * residual / freedom));
  }
}
