package org.aliquot.study.caution;

import static org.aliquot.study.caution.ProtectionCautions.NOTICEABLE;
import static org.aliquot.study.caution.ProtectionCautions.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Endpoint;
import org.aliquot.study.vaccine.FollowedSchedule;
import org.aliquot.study.vaccine.Programme;

/**
 * Finds where, under {@code bestDose}, an earlier dose gives more than a later one's curve says.
 */
final class OverriddenDose {
  private record Case(
      Dose dose, Endpoint endpoint, Variant variant, boolean hasWaned, double own, double kept) {}

  private final Settings settings;
  private final Programme programme;
  private final FollowedSchedule followed;
  private final List<Case> cases = new ArrayList<>();

  private OverriddenDose(Settings settings, Programme programme) {
    this.settings = settings;
    this.programme = programme;
    followed = new FollowedSchedule(settings, programme);
    for (int group : followed.groups()) {
      for (int variant = 0; variant < settings.allVariants().size(); variant++) {
        for (int place = 1; place < followed.doseDays(group).length; place++) {
          follow(place, group, variant);
        }
      }
    }
  }

  /** The end of a caution, about the widest gap. */
  static Optional<String> in(Settings settings) {
    return settings
        .givingProgrammes()
        .filter(programme -> programme.protectionFrom() == Programme.ProtectionFrom.BEST_DOSE)
        .filter(programme -> programme.doses().size() > 1)
        .flatMap(programme -> new OverriddenDose(settings, programme).cases.stream())
        .max(Comparator.comparingDouble(one -> one.kept() - one.own()))
        .map(
            one ->
                String.format(
                    "dose %s %s %s against %s%s, but people keep %s from an earlier dose,"
                        + " since they have the best of their doses. If its curve is what people"
                        + " have after it, as in published tables, set vaccination.protectionFrom"
                        + " to latestDose in the study's vaccination block.",
                    Caution.quoted(one.dose().name()),
                    one.hasWaned() ? "wanes to" : "gives",
                    percent(one.own()),
                    one.endpoint().label(),
                    settings.variants().isEmpty()
                        ? ""
                        : " with " + Caution.quoted(one.variant().name()),
                    percent(one.kept())));
  }

  /** Someone whose last dose is the one at this place, for as long as anyone's is. */
  private void follow(int place, int group, int number) {
    Dose dose = programme.doses().get(place);
    Variant variant = settings.allVariants().get(number);
    int[] given = followed.doseDays(group);
    int last = followed.lastDay();
    if (place + 1 < given.length && isSureToFollow(programme.doses().get(place + 1), group)) {
      last = Math.min(last, given[place + 1] + programme.doses().get(place + 1).onsetDays() - 1);
    }
    for (Endpoint endpoint : Endpoint.values()) {
      // A head start skips the top of the curve, and that is waning too.
      double peak =
          dose.headStartDays() == 0
              ? 0
              : endpoint.overall(dose.inFull().protection(group, variant, dose.onsetDays()));
      for (int day : daysOfChange(place, group, variant, last)) {
        double own = endpoint.overall(dose.protection(group, variant, day - given[place]));
        double kept = endpoint.overall(followed.on(day, group, number, place + 1));
        if (kept > own + NOTICEABLE) {
          cases.add(new Case(dose, endpoint, variant, own < peak, own, kept));
        }
        peak = Math.max(peak, own);
      }
    }
  }

  private boolean isSureToFollow(Dose next, int group) {
    return next.completion().get(group) == 1
        && (programme.stock() == null ? next.supply() == null : programme.reserveLaterDoses());
  }

  /** From the start of this dose's curve: each step of any dose, its eve, and the last day. */
  private int[] daysOfChange(int place, int group, Variant variant, int last) {
    int[] given = followed.doseDays(group);
    int onset = given[place] + programme.doses().get(place).beginsAfter(group, variant);
    IntStream steps =
        IntStream.rangeClosed(0, place)
            .flatMap(
                dose ->
                    programme
                        .doses()
                        .get(dose)
                        .stepDays(group, variant)
                        .flatMap(
                            since -> IntStream.of(given[dose] + since - 1, given[dose] + since)));
    return IntStream.concat(steps, IntStream.of(last))
        .filter(day -> day >= onset && day <= last)
        .sorted()
        .toArray();
  }
}
