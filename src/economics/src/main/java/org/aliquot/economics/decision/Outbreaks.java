package org.aliquot.economics.decision;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aliquot.events.log.DailyBurden;
import org.aliquot.events.log.RunRecord;
import org.aliquot.study.Economics;
import org.aliquot.study.Phase;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.time.Timeline;
import org.hipparchus.stat.StatUtils;

/**
 * Whether the replicates of a scenario have much the same epidemic. If chance decides when it takes
 * off, or whether it does, a few replicates may miss the outcomes that decide the mean.
 *
 * @param seen how many replicates have an outbreak; with variants, of the one that is seen least
 */
public record Outbreaks(boolean areSteady, int seen) {
  /** So many infections are an outbreak. */
  private static final int OUTBREAK = 100;

  /** Fewer infections in a week would differ by chance in any epidemic. */
  private static final int FEWEST_IN_A_WEEK = 25;

  /**
   * The most that growing epidemics may differ, as a coefficient of variation. A branching process
   * that dies out with probability p has about √(2 ÷ −ln p), so this stands for a p of 10^−5.
   */
  private static final double MOST_VARIATION = 0.4;

  private static final int WEEK = 7;

  /** A wave that has less than this share of what any strategy averts cannot decide the mean. */
  private static final double MINOR_WAVE = 0.25;

  /** What one strategy's runs show. */
  public static final class OfStrategy {
    private int seen;

    /** The first day of a week in which they grow unlike; past the end if there is none. */
    private int partOn;

    /** By day, the mean admissions that are to be expected of infections from then on. */
    private final double[] toCome;

    public OfStrategy(List<RunRecord> runs, Settings settings) {
      seen = runs.size();
      partOn = settings.days() + 1;
      for (int variant = 0; variant < settings.allVariants().size(); variant++) {
        int own = variant;
        IntStream days = IntStream.rangeClosed(1, settings.days());
        if (variant == 0 || days.anyMatch(day -> settings.imports(own, day) > 0)) {
          List<int[]> totals = runs.stream().map(run -> cumulative(run, own, settings)).toList();
          seen =
              Math.min(
                  seen,
                  (int) totals.stream().filter(run -> run[run.length - 1] >= OUTBREAK).count());
          partOn = Math.min(partOn, seen < runs.size() ? 0 : firstUnlikeWeek(totals));
        }
      }
      partOn = mayReturn(runs, settings) ? 0 : partOn;
      toCome = new double[settings.days() + 2];
      for (RunRecord run : runs) {
        DailyBurden burden = run.totals().ofWholeRun().orElseThrow();
        double[] admissions = burden.byDay(burden::admissions);
        double sum = 0;
        for (int day = settings.days(); day >= 0; day--) {
          sum += admissions[day];
          toCome[day] += sum / runs.size();
        }
      }
    }
  }

  /** In all of a scenario's strategies. Counted deaths are rare outcomes in any epidemic. */
  public static Outbreaks of(Scenario scenario, Function<String, OfStrategy> ofStrategy) {
    List<OfStrategy> all = scenario.strategies().keySet().stream().map(ofStrategy).toList();
    int partOn = all.stream().mapToInt(one -> one.partOn).min().orElseThrow();
    boolean alike =
        partOn > scenario.base().settings().days()
            || avertedFrom(partOn, all) < MINOR_WAVE * avertedFrom(0, all);
    return new Outbreaks(
        alike && scenario.base().economics().estimator() == Economics.Estimator.EXPECTED,
        all.stream().mapToInt(one -> one.seen).max().orElseThrow());
  }

  public static Outbreaks among(Scenario scenario, Function<String, List<RunRecord>> runs) {
    return of(
        scenario, name -> new OfStrategy(runs.apply(name), scenario.strategy(name).settings()));
  }

  /**
   * Whether transmission rises on a day when some run has only a few cases left. A second wave then
   * hangs on whether any survive, and none may be seen in a few replicates.
   */
  private static boolean mayReturn(List<RunRecord> runs, Settings settings) {
    Timeline<Phase.Contagion> contagion = settings.contagion();
    for (int day = WEEK; day < settings.days(); day++) {
      int last = day;
      if (contagion.on(day + 1).mayRiseFrom(contagion.on(day), day)
          && runs.stream()
              .anyMatch(
                  run ->
                      IntStream.rangeClosed(last - WEEK + 1, last)
                              .map(run.timeline()::infections)
                              .sum()
                          < FEWEST_IN_A_WEEK)) {
        return true;
      }
    }
    return false;
  }

  /** The widest gap between two strategies. */
  private static double avertedFrom(int day, List<OfStrategy> all) {
    double[] admissions = all.stream().mapToDouble(one -> one.toCome[day]).toArray();
    return StatUtils.max(admissions) - StatUtils.min(admissions);
  }

  private static int[] cumulative(RunRecord run, int variant, Settings settings) {
    int[] totals = new int[settings.days() + 1];
    Arrays.setAll(
        totals, day -> run.timeline().infections(variant, day) + (day == 0 ? 0 : totals[day - 1]));
    return totals;
  }

  private static int firstUnlikeWeek(List<int[]> totals) {
    for (int day = 0; day < totals.get(0).length; day++) {
      double[] week = weekTo(day, totals);
      double mean = StatUtils.mean(week);
      if (mean >= FEWEST_IN_A_WEEK
          && mean > StatUtils.mean(weekTo(day - WEEK, totals))
          && Math.sqrt(StatUtils.variance(week)) > MOST_VARIATION * mean) {
        return Math.max(0, day - WEEK);
      }
    }
    return totals.get(0).length;
  }

  private static double[] weekTo(int day, List<int[]> totals) {
    return totals.stream()
        .mapToDouble(run -> (day < 0 ? 0 : run[day]) - (day < WEEK ? 0 : run[day - WEEK]))
        .toArray();
  }
}
