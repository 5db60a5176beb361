package org.aliquot.batch.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aliquot.batch.Planner;
import org.aliquot.events.Burden;
import org.aliquot.events.EventType;
import org.aliquot.model.Epidemic;
import org.aliquot.model.community.Community;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.disease.Delays;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.stat.StatUtils;

/**
 * An outbreak in the example's country along a path of beta that is drawn from a seed, with reports
 * of its deaths as messy as real ones. It shares only the model with the fit.
 */
final class KnownOutbreak {
  static final Path STUDY = Path.of("examples/fit/study.json");
  static final int AHEAD = 28;
  private static final double[] WEEKDAYS = {0.6, 0.7, 1.3, 1.2, 1.1, 1.1, 1};
  private static final double PEOPLE = 12e6;

  final int until;

  /** By day of report, before its noise. */
  final double[] deaths;

  private final RandomDataGenerator random;
  private final double[] infections;
  private final double[] shed;
  private final int people;

  /**
   * Growth, a lockdown, and then changes on days that the fit does not know. After {@link #until}
   * there are none.
   */
  KnownOutbreak(long seed, int households, Planner planner) {
    random = RandomDataGenerator.of(new MersenneTwister(seed));
    until = random.nextInt(80, 130);
    List<List<Number>> path = new ArrayList<>(List.of(List.of(1, random.nextUniform(1.7, 2.7))));
    double level = random.nextUniform(0.7, 1.2);
    for (int day = random.nextInt(25, 42); day < until; day += random.nextInt(7, 28)) {
      path.add(List.of(day, level));
      level = Math.max(0.6, Math.min(1.7, level * Math.exp(random.nextNormal(0.05, 0.18))));
    }
    Scenario truth =
        Study.load(
                STUDY,
                List.of(
                    "fit=null",
                    "vaccination=null",
                    "strategies={\"none\":{}}",
                    "seed=999",
                    "population.households=" + households,
                    "days=" + (until + 150),
                    "transmission.r0=1",
                    "initial.exposed=0.0002",
                    "transmission.factor={\"points\":" + path + "}"))
            .scenarios()
            .get(0);
    Community community = planner.community(truth.base());
    people = community.size();
    Settings settings = truth.base().settings();
    infections = new double[until + AHEAD + 1];
    double[] expected = new double[infections.length];
    Epidemic epidemic =
        new Epidemic(
            community,
            planner.run(truth, "none", (int) seed),
            event -> {
              if (event.type() == EventType.EXPOSED) {
                infections[event.day()]++;
                expected[event.day()] +=
                    0.8 * PEOPLE / people * event.expected().deaths() / Burden.UNITS;
              }
            });
    epidemic.runUntil(() -> epidemic.today() == until + AHEAD);
    Delays delays = new Delays(settings.disease(), infections.length);
    deaths =
        Delays.then(
            Delays.then(expected, delays.toDeath()),
            new double[] {0.1, 0.15, 0.2, 0.2, 0.15, 0.05, 0.05, 0.05, 0.05});
    shed = Delays.then(infections, delays.toTransmission());
  }

  double shareInfected() {
    return StatUtils.sum(infections, 0, until + 1) / people;
  }

  /** Over the five days around one. */
  double re(int day) {
    return StatUtils.sum(infections, day - 2, 5) / StatUtils.sum(shed, day - 2, 5);
  }

  /**
   * With weekdays, noise by week and by day, and in some outbreaks a backlog, a correction or late
   * reports.
   */
  long[] reports() {
    long[] reports = new long[until + 1];
    int dump = random.nextInt(3) == 0 ? random.nextInt(55, until - 5) : 0;
    boolean isLate = random.nextInt(3) == 0;
    double week = 1;
    double heldBack = 0;
    for (int day = 1; day <= until; day++) {
      week = day % 7 == 1 ? random.nextGamma(200, 1 / 200.0) : week;
      double mean = deaths[day] * week * WEEKDAYS[day % 7] * random.nextGamma(25, 1 / 25.0);
      double missed = day < dump ? 0.15 * mean : 0;
      mean += day == dump ? heldBack : -missed;
      heldBack += missed;
      reports[day] =
          random.nextPoisson(1e-9 + mean * (isLate ? Math.min(1, 0.25 * (until - day + 1)) : 1));
    }
    if (random.nextInt(3) == 0) {
      int day = random.nextInt(50, until - 10);
      long wrong = 2 * reports[day] + 1;
      reports[day - 2] += wrong;
      reports[day] -= wrong;
    }
    return reports;
  }
}
