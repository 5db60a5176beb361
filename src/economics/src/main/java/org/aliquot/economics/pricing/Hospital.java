package org.aliquot.economics.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aliquot.events.log.DailyBurden;
import org.aliquot.study.Economics;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Delays;
import org.aliquot.study.disease.Disease;
import org.aliquot.study.time.Timeline;
import org.hipparchus.util.MathArrays;

/**
 * Follows a run's expected admissions through the beds. One simulated bed stands for thousands, so
 * counted ones would not do.
 */
final class Hospital {
  private final Settings settings;
  private final Timeline<Optional<Economics.Beds>> beds;
  private final double scale;
  private final Timing toAdmission;

  Hospital(Settings settings, Timeline<Optional<Economics.Beds>> beds, double scale) {
    this.settings = settings;
    this.beds = beds;
    this.scale = scale;
    toAdmission = new Timing(settings, Delays::toAdmission);
  }

  /** What a shortage does to the people of one age group who need a bed, for each of them. */
  record Shortage(double turnedAway, double moreDeaths) {
    static final Shortage NONE = new Shortage(0, 0);
  }

  Wards follow(DailyBurden run) {
    return new Wards(run);
  }

  /** Some days with the same risks without a bed, and the share of admissions they turn away. */
  private static final class Limited {
    final List<Double> deathRisks;
    final double[] byDayOfNeed;
    final double[] byDayOfInfection;

    Limited(List<Double> deathRisks, double[] byDayOfNeed, double[] byDayOfInfection) {
      this.deathRisks = deathRisks;
      this.byDayOfNeed = byDayOfNeed;
      this.byDayOfInfection = byDayOfInfection;
    }
  }

  /** One run's, by day and unscaled. */
  final class Wards {
    private final DailyBurden run;
    private final double[] needed;
    private final double[] doomed;
    private final double[] shareTurnedAway = new double[settings.days() + 1];
    private final double[] occupied;

    private final List<Limited> limited = new ArrayList<>();

    private Wards(DailyBurden run) {
      this.run = run;
      needed = toAdmission.spread(run.byDay(run::admissions));
      doomed = toAdmission.spread(run.byDay(run::deaths));
      occupied = fill(beds);
      for (Timeline.Period<Optional<List<Double>>> period :
          beds.map(limit -> limit.map(Economics.Beds::deathRiskWithout))
              .periods(1, settings.days())) {
        if (period.value().isPresent()) {
          double[] share = new double[shareTurnedAway.length];
          System.arraycopy(
              shareTurnedAway,
              period.first(),
              share,
              period.first(),
              period.last() - period.first() + 1);
          limited.add(new Limited(period.value().get(), share, toAdmission.gather(share)));
        }
      }
    }

    private double[] fill(Timeline<Optional<Economics.Beds>> limits) {
      double[] inBed = new double[needed.length];
      double recovering = 0;
      double dying = 0;
      for (int day = 1; day < inBed.length; day++) {
        Disease.Stays stays = settings.diseaseOn(day).stays();
        recovering *= 1 - 1 / stays.toDischarge().mean();
        dying *= 1 - 1 / stays.toDeath().mean();
        Economics.Beds limit = limits.on(day).orElse(null);
        double free =
            limit == null ? needed[day] : Math.max(0, limit.on(day) / scale - recovering - dying);
        double admitted = needed[day] > free ? free / needed[day] : 1;
        if (limit != null) {
          shareTurnedAway[day] = 1 - admitted;
        }
        recovering += admitted * (needed[day] - doomed[day]);
        dying += admitted * doomed[day];
        inBed[day] = recovering + dying;
      }
      return inBed;
    }

    double[] occupied() {
      return occupied;
    }

    /** The beds that would be occupied if there were enough. */
    double[] demand() {
      return fill(Timeline.of(Optional.empty()));
    }

    double[] withoutBed() {
      return MathArrays.ebeMultiply(needed, shareTurnedAway);
    }

    double[] needed() {
      return needed;
    }

    /** For want of a bed, on the day that it was needed. */
    double[] moreDeaths() {
      double[] more = new double[needed.length];
      for (Limited one : limited) {
        double[] ifAll =
            toAdmission.spread(
                run.byDay((day, group) -> moreDeathsIfAllWentWithout(one, day, group)));
        more = MathArrays.ebeAdd(more, MathArrays.ebeMultiply(ifAll, one.byDayOfNeed));
      }
      return more;
    }

    private double moreDeathsIfAllWentWithout(Limited limit, int day, int group) {
      double without = limit.deathRisks.get(group);
      double with = settings.diseaseOn(day).deathRisk().get(group);
      double admissions = run.admissions(day, group);
      // Vaccination takes the same share off both risks.
      return (with == 0
              ? admissions * without
              : Math.min(admissions, run.deaths(day, group) * without / with))
          - run.deaths(day, group);
    }

    /** Among those who were infected on these days. */
    Shortage shortage(int firstDay, int lastDay, int group) {
      double all = 0;
      double without = 0;
      double deaths = 0;
      for (int day = firstDay; day <= lastDay; day++) {
        all += run.admissions(day, group);
        for (Limited one : limited) {
          without += one.byDayOfInfection[day] * run.admissions(day, group);
          deaths += one.byDayOfInfection[day] * moreDeathsIfAllWentWithout(one, day, group);
        }
      }
      return all == 0 ? Shortage.NONE : new Shortage(without / all, deaths / all);
    }
  }
}
