package org.aliquot.model.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aliquot.model.disease.Course;
import org.aliquot.study.Limits;
import org.aliquot.study.ProtectionCurve;

/**
 * Who cannot be infected, and for how long. In a fast epidemic that is most of a case's contacts,
 * and this spares drawing their exposures.
 */
public final class Immunities implements Serializable {
  private static final long serialVersionUID = 1;
  private static final short NEVER_INFECTED = -1;

  /** Shorts, so that a whole community fits in the processor's cache. */
  private final short[] lastSafeDays;

  private final int fullyImmuneDays;
  private final double highestAfterInfection;

  public Immunities(int people, ProtectionCurve immunity) {
    lastSafeDays = new short[people];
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
    highestAfterInfection =
        Arrays.stream(changes)
            .mapToDouble(day -> 1 - immunity.after(day).infection())
            .max()
            .orElseThrow();
  }

  public void infected(int person, Course course) {
    recovered(
        person,
        course.outcome() == Course.Outcome.DEATH ? Integer.MAX_VALUE : course.hospitalEnds() + 1);
  }

  public void recovered(int person, int firstDayWell) {
    lastSafeDays[person] =
        (short) Math.max(0, Math.min(Limits.DAYS, firstDayWell - 1L + fullyImmuneDays));
  }

  /** 1 if they could be infected on this day, else 0. A processor could only guess at a branch. */
  public int countIfUnsafe(int person, int day) {
    return (lastSafeDays[person] - day) >>> 31;
  }

  /** The most that they will be from now on. */
  public double highestSusceptibility(int person) {
    return lastSafeDays[person] == NEVER_INFECTED ? 1 : highestAfterInfection;
  }
}
