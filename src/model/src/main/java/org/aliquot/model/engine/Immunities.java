package org.aliquot.model.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.model.disease.Course;
import org.aliquot.study.Limits;
import org.aliquot.study.ProtectionCurve;
import org.aliquot.study.Variant;

/**
 * Who cannot be infected with each variant, and for how long. In a fast epidemic that is most of a
 * case's contacts, and this spares drawing their exposures.
 */
public final class Immunities implements Serializable {
  private static final long serialVersionUID = 1;
  private static final short NEVER_INFECTED = -1;

  /** Variant by variant. Shorts, so that a whole community fits in the processor's cache. */
  private final short[] lastSafeDays;

  private final int people;
  private final int fullyImmuneDays;
  private final double[] escapes;
  private final double[] highestAfterInfection;

  public Immunities(int people, ProtectionCurve immunity, List<Variant> variants) {
    this.people = people;
    lastSafeDays = new short[people * variants.size()];
    Arrays.fill(lastSafeDays, NEVER_INFECTED);
    int[] changes =
        IntStream.concat(
                IntStream.of(0), immunity.steps().stream().mapToInt(ProtectionCurve.Step::fromDay))
            .toArray();
    fullyImmuneDays =
        Arrays.stream(changes)
            .filter(day -> immunity.after(day).infection() < 1)
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    double weakest =
        Arrays.stream(changes)
            .mapToDouble(day -> immunity.after(day).infection())
            .min()
            .orElseThrow();
    escapes = variants.stream().mapToDouble(Variant::escape).toArray();
    highestAfterInfection =
        Arrays.stream(escapes).map(escape -> 1 - weakest * (1 - escape)).toArray();
  }

  public Immunities(Immunities saved) {
    lastSafeDays = saved.lastSafeDays.clone();
    people = saved.people;
    fullyImmuneDays = saved.fullyImmuneDays;
    escapes = saved.escapes;
    highestAfterInfection = saved.highestAfterInfection;
  }

  /** For so many days after recovery, nobody can catch the same variant again. */
  public int fullyImmuneDays() {
    return fullyImmuneDays;
  }

  public void infected(int person, Course course) {
    recovered(
        person,
        course.variant(),
        course.outcome() == Course.Outcome.DEATH ? Integer.MAX_VALUE : course.hospitalEnds() + 1);
  }

  public void recovered(int person, int had, int firstDayWell) {
    for (int variant = 0; variant < escapes.length; variant++) {
      int immuneDays = variant > had && escapes[variant] > 0 ? 0 : fullyImmuneDays;
      lastSafeDays[variant * people + person] =
          (short) Math.max(0, Math.min(Limits.DAYS, firstDayWell - 1L + immuneDays));
    }
  }

  /** 1 if they could be infected on this day, else 0. A processor could only guess at a branch. */
  public int countIfUnsafe(int person, int variant, int day) {
    return (lastSafeDays[variant * people + person] - day) >>> 31;
  }

  /** The most that they will be from now on. */
  public double highestSusceptibility(int person, int variant) {
    return lastSafeDays[person] == NEVER_INFECTED ? 1 : highestAfterInfection[variant];
  }
}
