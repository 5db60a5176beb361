package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aliquot.study.Phase;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.time.Timeline;

/**
 * What a person's doses give together on a day. The simulation, the windows, the report and the
 * cautions all ask this class.
 */
public final class VaccineProtection implements Serializable {
  private static final long serialVersionUID = 1;

  /** The doses of one programme, as tables: the curves are slow to search. */
  private static final class Doses implements Serializable {
    private static final long serialVersionUID = 1;

    /** By variant, dose, age group and days since. A table's last entry holds for ever. */
    final Protection[][][][] tables;

    final boolean allOrNothing;

    /** By dose: the days after which it takes the place of those before it. */
    final int[] replacesAfter;

    Doses(Programme programme, List<Variant> variants, int days) {
      tables = new Protection[variants.size()][programme.doses().size()][][];
      for (int variant = 0; variant < tables.length; variant++) {
        Variant against = variants.get(variant);
        Arrays.setAll(tables[variant], dose -> byGroup(programme.doses().get(dose), against, days));
      }
      allOrNothing = programme.action() == Programme.Action.ALL_OR_NOTHING;
      boolean replaces = programme.protectionFrom() == Programme.ProtectionFrom.LATEST_DOSE;
      replacesAfter =
          programme.doses().stream()
              .mapToInt(dose -> replaces ? dose.onsetDays() : Integer.MAX_VALUE)
              .toArray();
    }

    static Protection[][] byGroup(Dose dose, Variant variant, int days) {
      Protection[][] byGroup = new Protection[dose.fraction().size()][];
      Arrays.setAll(
          byGroup,
          group ->
              dose.firstGroupLike(group) < group
                  ? byGroup[dose.firstGroupLike(group)]
                  : table(dose, group, variant, days));
      return byGroup;
    }

    static Protection[] table(Dose dose, int group, Variant variant, int days) {
      int last = dose.decays(group) ? days : dose.stepDays(group, variant).max().orElseThrow();
      return IntStream.rangeClosed(0, last)
          .mapToObj(since -> dose.protection(group, variant, since))
          .toArray(Protection[]::new);
    }

    Protection of(int dose, int group, int variant, int daysSince) {
      Protection[] table = tables[variant][dose][group];
      return table[Math.min(daysSince, table.length - 1)];
    }
  }

  /** By the day on which a dose is given. */
  private final Timeline<Doses> programmes;

  /** In a run, where a dose protects as the programme that gave it says. */
  public VaccineProtection(Settings settings) {
    this(settings.phases().map(Phase::vaccination), settings.allVariants(), settings.days());
  }

  /** Up to so many days after each dose. */
  VaccineProtection(Timeline<Programme> programmes, List<Variant> variants, int days) {
    this.programmes = programmes.map(programme -> new Doses(programme, variants, days));
  }

  /**
   * For someone of an age group, against the variant of this number.
   *
   * @param doseDays has the days of the person's doses, from the place {@code first} on
   * @param response what all-or-nothing action makes of an efficacy for this person: 0 or 1
   */
  public Protection of(
      int[] doseDays,
      int first,
      int doses,
      int group,
      int variant,
      int day,
      DoubleUnaryOperator response) {
    Protection leaky = Protection.NONE;
    Protection allOrNothing = Protection.NONE;
    for (int dose = 0; dose < doses; dose++) {
      int dayGiven = doseDays[first + dose];
      Doses given = programmes.on(dayGiven);
      if (day - dayGiven >= given.replacesAfter[dose]) {
        leaky = Protection.NONE;
        allOrNothing = Protection.NONE;
      }
      Protection stated = given.of(dose, group, variant, day - dayGiven);
      if (given.allOrNothing) {
        allOrNothing = allOrNothing.best(stated);
      } else {
        leaky = leaky.best(stated);
      }
    }
    if (allOrNothing.infection() > 0) {
      allOrNothing = allOrNothing.withInfection(response.applyAsDouble(allOrNothing.infection()));
    }
    return leaky.best(allOrNothing);
  }
}
