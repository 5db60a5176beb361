package org.aliquot.study.time;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A value by day: zero before the first point, and the last point's value after it. */
public record Series(List<Point> points, Between between) implements Serializable {
  public static final Series NONE = new Series(List.of(), Between.STEP);

  public record Point(int day, double value) implements Serializable {}

  /** What the value does between two points. */
  public enum Between {
    STEP,
    LINEAR
  }

  public double on(int day) {
    int next =
        Collections.binarySearch(points, new Point(day, 0), Comparator.comparingInt(Point::day));
    if (next >= 0) {
      return points.get(next).value();
    }
    next = -next - 1;
    if (next == 0) {
      return 0;
    }
    Point before = points.get(next - 1);
    if (between == Between.STEP || next == points.size()) {
      return before.value();
    }
    Point after = points.get(next);
    double along = (double) (day - before.day()) / (after.day() - before.day());
    return before.value() + along * (after.value() - before.value());
  }

  /** As {@link #on(int)}, with another value before the first point. */
  public double on(int day, double before) {
    return points.isEmpty() || day < points.get(0).day() ? before : on(day);
  }

  /** Without the points that make no difference up to a day. */
  public Series upTo(int day) {
    long kept = points.stream().filter(point -> point.day() <= day).count();
    return kept == 0
        ? NONE
        : new Series(
            points.stream()
                .limit(
                    between == Between.LINEAR && points.get((int) kept - 1).day() < day
                        ? kept + 1
                        : kept)
                .toList(),
            between);
  }

  /** Whether it is above zero on some day from 1 to this one. */
  public boolean isEverPositive(int lastDay) {
    return !points.isEmpty() && IntStream.rangeClosed(1, lastDay).anyMatch(day -> on(day) > 0);
  }

  /** The first day before day 1 with a value above zero, or 1 when there is none. */
  public int firstPastDay() {
    int from = points.isEmpty() ? 1 : points.get(0).day();
    return IntStream.range(from, 1).filter(day -> on(day) > 0).findFirst().orElse(1);
  }

  /** Whether a value above zero is stated for this day or a later one. */
  public boolean hasPointFrom(int day) {
    return points.stream().anyMatch(point -> point.day() >= day && point.value() > 0);
  }
}
