package org.aliquot.model.engine;

import org.aliquot.model.disease.Course;

/**
 * A course as two numbers, which a person keeps. An object for each would lie elsewhere in memory,
 * and would keep the garbage collector busy. Zeros stand for someone who has not been infected.
 */
public final class PackedCourse {
  private static final Course.Outcome[] OUTCOMES = Course.Outcome.values();

  /** Far beyond the end of any run. */
  private static final int LATEST = 0xffff;

  private PackedCourse() {}

  public static Course unpack(long days, long kind) {
    return new Course(
        OUTCOMES[(int) kind & 0xff],
        (int) days & LATEST,
        (int) (days >> 16) & LATEST,
        (int) (days >> 32) & LATEST,
        (int) (days >> 48) & LATEST,
        Float.intBitsToFloat((int) (kind >> 32)),
        (int) kind >> 8);
  }

  public static long days(Course course) {
    return capped(course.latentEnds())
        | capped(course.presymptomaticEnds()) << 16
        | capped(course.infectiousEnds()) << 32
        | capped(course.hospitalEnds()) << 48;
  }

  public static long kind(Course course) {
    return (long) Float.floatToRawIntBits(course.infectiousness()) << 32
        | (long) course.variant() << 8
        | course.outcome().ordinal();
  }

  private static long capped(int day) {
    return Math.min(day, LATEST);
  }
}
