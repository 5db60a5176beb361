package org.aliquot.batch.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aliquot.events.EventSink;
import org.aliquot.input.Digits;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Run;
import org.aliquot.model.Trajectory;
import org.aliquot.model.community.Community;
import org.aliquot.study.Limits;
import org.aliquot.study.time.Series;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Finds the betas with which one replicate follows a renewal model: period by period, each tried
 * from the run as it was saved at the end of the last.
 */
final class Steering {
  /**
   * Fewer cases than this cannot carry an outbreak, so the infections are placed until there are
   * more.
   */
  static final int FEWEST_CASES = 20;

  private static final int MOST_TRIES = 6;

  /** Beta goes no higher than this many times the one at which a first case causes one more. */
  private static final double HIGHEST_BETA = 30;

  /**
   * Beta after the last day is set from so many of the latest infections, so that it owes little to
   * their luck.
   */
  private static final int STEADY = 600;

  private record Trial(double beta, int infections, Epidemic state) {}

  /**
   * Some days with one beta. {@code ratio} is that beta over the renewal model's reproduction
   * number.
   */
  private record Stretch(double infections, double logRatio) {}

  private final Community community;
  private final Run run;
  private final RenewalModel renewal;
  private final double[] values;
  private final double[] infections;
  private final double scale;
  private final double unitBeta;
  private final List<Series.Point> betas = new ArrayList<>();
  private final List<Integer> placed = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private @Nullable Epidemic saved;
  private double toPlace;
  private double behind;
  private double wanted;

  /**
   * At {@code unitBeta} a first case causes about one more. {@code rounding} is from 0 to 1, and
   * settles the parts of people.
   */
  Steering(
      Community community,
      Run run,
      RenewalModel renewal,
      double[] values,
      double among,
      double unitBeta,
      double rounding) {
    this.community = community;
    this.run = run;
    this.renewal = renewal;
    this.values = values;
    this.unitBeta = unitBeta;
    infections = renewal.infections(values);
    scale = community.size() / among;
    toPlace = rounding;
    place(0, Math.min(community.size() / 4.0, scale * renewal.casesBefore(infections, 1)));
    for (int period = 0; period < renewal.periods(); period++) {
      follow(period);
    }
  }

  Trajectory trajectory() {
    return new Trajectory(new Series(List.copyOf(betas), Series.Between.STEP), List.copyOf(placed));
  }

  /** The share of the renewal model's infections that the run fell short by. */
  double shortfall() {
    return wanted == 0 ? 0 : behind / wanted;
  }

  private void follow(int period) {
    int first = renewal.starts[period];
    int last = renewal.starts[period + 1] - 1;
    if (isThin(first)) {
      setBeta(first, 0);
    }
    for (; first <= last && isThin(first); first++) {
      place(first, scale * renewal.local(infections, first));
    }
    double logR = renewal.logR(values, period);
    if (first <= last) {
      steer(first, last, logR);
    }
    if (period == renewal.periods() - 1) {
      setBeta(first, FastMath.exp(logR + steadyLogRatio()));
    }
  }

  private boolean isThin(int day) {
    return scale * renewal.casesBefore(infections, day) < FEWEST_CASES;
  }

  private void place(int day, double people) {
    toPlace += Math.min(people, community.size());
    placed.addAll(Collections.nCopies(day - placed.size(), 0));
    placed.add((int) toPlace);
    toPlace -= (int) toPlace;
  }

  private void setBeta(int day, double beta) {
    betas.removeIf(point -> point.day() >= day);
    betas.add(
        new Series.Point(
            day,
            Digits.rounded(Math.min(beta, Math.min(Limits.BETA, HIGHEST_BETA * unitBeta)), 5)));
  }

  private double steadyLogRatio() {
    double sum = 0;
    double weight = 0;
    for (int i = stretches.size() - 1; i >= 0 && weight < STEADY; i--) {
      double own = Math.min(STEADY - weight, stretches.get(i).infections());
      sum += own * stretches.get(i).logRatio();
      weight += own;
    }
    return weight == 0 ? FastMath.log(unitBeta) : sum / weight;
  }

  private void steer(int first, int last, double logR) {
    double own = scale * StatUtils.sum(infections, RenewalModel.LEAD + first, last - first + 1);
    // Making up for all of an earlier miss would bend this period's beta.
    double aim = Math.max(0.5, own + Math.max(-0.1 * own, Math.min(0.1 * own, behind)));
    double tolerance = Math.max(0.01, 0.3 / Math.sqrt(aim));
    double elasticity = 1 + (last - first) / (2 * renewal.generationDays);
    ToDoubleFunction<Trial> miss = trial -> FastMath.log((trial.infections() + 0.5) / (aim + 0.5));
    Trial latest = attempt(first, last, FastMath.exp(logR + steadyLogRatio()));
    Trial best = latest;
    for (int tries = 1;
        tries < MOST_TRIES && Math.abs(miss.applyAsDouble(best)) > tolerance;
        tries++) {
      double step = Math.max(-1, Math.min(1, -miss.applyAsDouble(latest) / elasticity));
      Trial next = attempt(first, last, latest.beta() * FastMath.exp(step));
      double moved = miss.applyAsDouble(next) - miss.applyAsDouble(latest);
      // Luck bends the slope between two close tries, so it may only halve or double.
      elasticity = Math.max(elasticity / 2, Math.min(2 * elasticity, moved / step));
      latest = next;
      best = Math.abs(miss.applyAsDouble(next)) < Math.abs(miss.applyAsDouble(best)) ? next : best;
    }
    setBeta(first, best.beta());
    saved = best.state();
    wanted += own;
    behind += own - best.infections();
    if (best.beta() > 0) {
      stretches.add(
          new Stretch(Math.min(own, best.infections()), FastMath.log(best.beta()) - logR));
    }
  }

  private Trial attempt(int first, int last, double beta) {
    setBeta(first, beta);
    Run along = run.along(trajectory());
    int[] count = {0};
    EventSink counter = new Infections(event -> count[0] += event.day() >= first ? 1 : 0);
    Epidemic state;
    if (saved != null && saved.canFork()) {
      state = saved.fork(along, counter);
    } else {
      state = new Epidemic(community, along, counter);
      state.start();
    }
    state.stepTo(last);
    return new Trial(along.beta(), count[0], state);
  }
}
