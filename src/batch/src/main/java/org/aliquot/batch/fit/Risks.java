package org.aliquot.batch.fit;

import java.io.Serializable;
import org.aliquot.study.Settings;
import org.aliquot.study.fit.Observed;

/**
 * What an infection comes to in the real model, by its day. That moves with the ages of the
 * infected, their doses and the variant.
 */
final class Risks implements Serializable {
  private static final long serialVersionUID = 1;

  /** A day's risk is the mean over the days around it that have this many infections. */
  private static final int STEADY = 10_000;

  private final double[][] byKind = new double[Observed.Kind.values().length][];
  private final double[] ofBeingFirst;
  private final double everAtStart;

  /**
   * From some runs of so many people in all. With no infections in them, those of the study's
   * averages.
   */
  Risks(Tally runs, double people, Settings settings) {
    for (Observed.Kind kind : Observed.Kind.values()) {
      byKind[kind.ordinal()] = shares(runs.of(kind), runs.infections, kind.riskIn(settings));
    }
    ofBeingFirst = shares(runs.firsts, runs.infections, 1);
    everAtStart = runs.firsts[0] / people;
  }

  private static double[] shares(double[] events, double[] infections, double usual) {
    double[] shares = new double[events.length];
    for (int day = 1; day < shares.length; day++) {
      double part = events[day];
      double all = infections[day];
      for (int reach = 1; all < STEADY && reach < shares.length; reach++) {
        for (int near : new int[] {day - reach, day + reach}) {
          if (near >= 1 && near < shares.length) {
            part += events[near];
            all += infections[near];
          }
        }
      }
      shares[day] = all == 0 ? usual : part / all;
    }
    shares[0] = usual;
    return shares;
  }

  double of(Observed.Kind kind, int day) {
    return byKind[kind.ordinal()][Math.max(0, day)];
  }

  double ofBeingFirst(int day) {
    return ofBeingFirst[day];
  }

  /** The share of people who had been infected by day 0. */
  double everAtStart() {
    return everAtStart;
  }
}
