package org.aliquot.study.vaccine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.study.Settings;
import org.aliquot.study.time.Timeline;

/**
 * The protection of someone who has each dose of a programme as soon as it is due, and is never
 * infected. Days count from their first dose. All-or-nothing action is averaged over people.
 */
public final class FollowedSchedule {
  private final Settings settings;
  private final Programme programme;
  private final int lastDay;
  private final VaccineProtection vaccine;

  public FollowedSchedule(Settings settings, Programme programme) {
    this.settings = settings;
    this.programme = programme;
    lastDay = settings.days() - firstDoseDay(settings.programmeOn(0));
    vaccine = new VaccineProtection(Timeline.of(programme), settings.allVariants(), lastDay);
  }

  private static int firstDoseDay(Programme history) {
    int first = 1;
    for (Dose dose : history.doses()) {
      first = Math.min(first, dose.supply() == null ? 1 : dose.supply().firstPastDay());
      first = Math.min(first, dose.given() == null ? 1 : dose.given().day());
    }
    return first;
  }

  /** The longest that anyone in a run can have had a dose, with the history. */
  public int lastDay() {
    return lastDay;
  }

  /** The age groups in which some are offered a dose, and accept. */
  public List<Integer> groups() {
    List<AgeRange> groups = settings.population().ageGroups();
    // An extension may give doses to anyone.
    return IntStream.range(0, groups.size())
        .filter(
            group ->
                !settings.allExtensions().isEmpty()
                    || (programme.uptake().get(group) > 0
                        && programme.priority().stream()
                            .anyMatch(tier -> tier.ages().overlaps(groups.get(group)))))
        .boxed()
        .toList();
  }

  /** Of the doses that an age group comes for. */
  public int[] doseDays(int group) {
    int[] days = new int[programme.endOfCourse(0, group)];
    for (int dose = 1; dose < days.length; dose++) {
      days[dose] = days[dose - 1] + programme.doses().get(dose).afterDays().get(group);
    }
    return days;
  }

  /** With the doses that they have had by this day, but no more than {@code most}. */
  public Protection on(int day, int group, int variant, int most) {
    int[] days = doseDays(group);
    int had = (int) IntStream.of(days).limit(most).filter(given -> given <= day).count();
    return vaccine.of(days, 0, had, group, variant, day, DoubleUnaryOperator.identity());
  }
}
