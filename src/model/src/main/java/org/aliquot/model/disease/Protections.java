package org.aliquot.model.disease;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.model.engine.Preloader;
import org.aliquot.study.Protection;
import org.aliquot.study.ProtectionCurve;
import org.aliquot.study.Settings;

/** What each dose and past infection gives on a day, from tables: the curves are slow to search. */
public final class Protections implements Serializable {
  private static final long serialVersionUID = 1;

  private final Protection[] pastRecovery;
  private final Protection[] recovery;
  private final Protection[][] pastDoses;
  private final Protection[][] runDoses;

  /** The day of each dose, person by person. */
  private final int[] doseDays;

  public Protections(Settings settings, int people) {
    doseDays = new int[settings.vaccination().doses().size() * people];
    ProtectionCurve immunity = settings.disease().immunity();
    recovery = table(immunity, 0, immunity::after);
    ProtectionCurve pastImmunity = settings.past().disease().immunity();
    pastRecovery = table(pastImmunity, 0, pastImmunity::after);
    pastDoses =
        settings.past().vaccination().doses().stream()
            .map(dose -> table(dose.efficacy(), dose.onsetDays(), days -> dose.protection(0, days)))
            .toArray(Protection[][]::new);
    runDoses =
        settings.vaccination().doses().stream()
            .map(
                dose ->
                    table(dose.efficacy(), dose.onsetDays(), days -> dose.protection(1, 1 + days)))
            .toArray(Protection[][]::new);
  }

  /** Up to the curve's last step, which holds for ever. */
  private static Protection[] table(
      ProtectionCurve curve, int delay, IntFunction<Protection> after) {
    int last =
        delay + curve.steps().stream().mapToInt(ProtectionCurve.Step::fromDay).max().orElse(0);
    return IntStream.rangeClosed(0, last).mapToObj(after).toArray(Protection[]::new);
  }

  /** For someone who is well: the best that any of their doses or their last infection gives. */
  public Protection of(Person person, int day) {
    Protection best = ofRecovery(person, day);
    for (int dose = 0; dose < person.doses(); dose++) {
      best = best.max(ofDose(person.index(), dose, day));
    }
    return best;
  }

  /** 1 minus the part of {@link #of} that most exposures end at, without working out the rest. */
  public double susceptibility(Person person, int day) {
    double best = ofRecovery(person, day).infection();
    for (int dose = 0; dose < person.doses(); dose++) {
      best = Math.max(best, ofDose(person.index(), dose, day).infection());
    }
    return 1 - best;
  }

  private Protection ofRecovery(Person person, int day) {
    return person.state() == State.RECOVERED
        ? lookUp(day < 1 ? pastRecovery : recovery, day - person.wellSince())
        : Protection.NONE;
  }

  public void recordDose(int person, int dose, int day) {
    doseDays[person * runDoses.length + dose] = day;
  }

  public int dayOfDose(int person, int dose) {
    return doseDays[person * runDoses.length + dose];
  }

  private Protection ofDose(int person, int dose, int day) {
    int dayGiven = dayOfDose(person, dose);
    return lookUp(dayGiven < 1 ? pastDoses[dose] : runDoses[dose], day - dayGiven);
  }

  /** For the {@link Preloader}. */
  public int touch(int person) {
    return doseDays.length == 0 ? 0 : doseDays[person * runDoses.length];
  }

  private static Protection lookUp(Protection[] table, int days) {
    return table[Math.min(days, table.length - 1)];
  }
}
