package org.aliquot.model.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aliquot.model.community.Link;
import org.aliquot.model.disease.Course;
import org.aliquot.study.Limits;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.time.Timeline;
import org.aliquot.study.vaccine.ProtectionCurve;

/**
 * Who cannot be infected with each variant, and for how long. In a fast epidemic that is most of a
 * case's contacts, and this spares drawing their exposures.
 */
final class Immunities implements Serializable {
  private static final long serialVersionUID = 1;
  private static final short NEVER_INFECTED = -1;

  /** Variant by variant. Shorts, so that a whole community fits in the processor's cache. */
  private final short[] lastSafeDays;

  private final int people;
  private final double[] escapes;
  private final Timeline<Immunity> byDay;

  /**
   * What a curve of immunity comes to.
   *
   * @param fullDays for so many days after recovery, nobody can catch the same variant again
   * @param weakest its lowest protection against infection
   */
  private record Immunity(int fullDays, double weakest) implements Serializable {
    static Immunity of(ProtectionCurve curve) {
      int[] changes =
          IntStream.concat(
                  IntStream.of(0), curve.steps().stream().mapToInt(ProtectionCurve.Step::fromDay))
              .toArray();
      return new Immunity(
          Arrays.stream(changes)
              .filter(day -> curve.after(day).infection() < 1)
              .findFirst()
              .orElse(Integer.MAX_VALUE),
          Arrays.stream(changes)
              .mapToDouble(day -> curve.after(day).infection())
              .min()
              .orElseThrow());
    }
  }

  Immunities(int people, Settings settings) {
    this.people = people;
    escapes = settings.allVariants().stream().mapToDouble(Variant::escape).toArray();
    lastSafeDays = new short[people * escapes.length];
    Arrays.fill(lastSafeDays, NEVER_INFECTED);
    byDay = settings.contagion().map(one -> Immunity.of(one.immunity()));
  }

  Immunities(Immunities saved) {
    lastSafeDays = saved.lastSafeDays.clone();
    people = saved.people;
    escapes = saved.escapes;
    byDay = saved.byDay;
  }

  /** Whether the two were made for the same curves. */
  boolean hasCurvesOf(Immunities other) {
    return byDay.equals(other.byDay);
  }

  /** The last day on which someone who is well from this one cannot catch the same variant. */
  private int lastImmuneDay(int firstDayWell) {
    long last = firstDayWell - 1L;
    for (int i = 0; i < byDay.spans().size(); i++) {
      long end = i + 1 < byDay.spans().size() ? byDay.spans().get(i + 1).from() - 1 : Limits.DAYS;
      last =
          Math.max(
              last, Math.min(end, firstDayWell - 1L + byDay.spans().get(i).value().fullDays()));
      if (last < end) {
        break;
      }
    }
    return (int) last;
  }

  void infected(int person, Course course) {
    recovered(
        person,
        course.variant(),
        course.outcome() == Course.Outcome.DEATH ? Integer.MAX_VALUE : course.hospitalEnds() + 1);
  }

  void recovered(int person, int had, int firstDayWell) {
    for (int variant = 0; variant < escapes.length; variant++) {
      int last =
          variant > had && escapes[variant] > 0 ? firstDayWell - 1 : lastImmuneDay(firstDayWell);
      lastSafeDays[variant * people + person] = (short) Math.max(0, Math.min(Limits.DAYS, last));
    }
  }

  boolean isSafe(int person, int variant, int day) {
    return countIfAtRisk(person, variant, day) == 0;
  }

  /** 1 if they could be infected on this day, else 0. A processor could only guess at a branch. */
  int countIfAtRisk(int person, int variant, int day) {
    return (lastSafeDays[variant * people + person] - day) >>> 31;
  }

  /** Copies the links to people who are not safe up to this day, and says how many there are. */
  int findAtRisk(int[] links, int variant, int day, int[] kept) {
    int count = 0;
    for (int link : links) {
      kept[count] = link;
      count += countIfAtRisk(Link.person(link), variant, day);
    }
    return count;
  }

  /** The most that they can be on a day to come. */
  double highestSusceptibility(int person, int variant, int day) {
    return lastSafeDays[person] == NEVER_INFECTED
        ? 1
        : 1 - byDay.on(day).weakest() * (1 - escapes[variant]);
  }
}
