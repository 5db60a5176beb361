package org.aliquot.study;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A value by day: zero before the first point, and the last point's value after it. */
public record Series(List<Point> points, Between between) implements Serializable {
  public record Point(int day, double value) implements Serializable {}

  /** What the value does between two points. */
  public enum Between {
    STEP,
    LINEAR
  }

  static Series read(Field field, LocalDate start, Range range) {
    Section section = field.section(Keys.SERIES);
    List<Point> points = new ArrayList<>();
    for (Field item : section.get("points").list()) {
      List<Field> pair = item.list(2, 2);
      Point point = new Point(pair.get(0).day(start), pair.get(1).number(range));
      if (!points.isEmpty() && point.day() <= points.get(points.size() - 1).day()) {
        throw item.refuse("each point must be on a later day than the one before it");
      }
      points.add(point);
    }
    return new Series(
        List.copyOf(points),
        section.find("between").map(f -> f.choice(Between.class)).orElse(Between.STEP));
  }

  /** A series, or one number for every day of the run. */
  static Series readOrConstant(Field field, LocalDate start, Range range) {
    return field.node() instanceof Node.Mapping
        ? read(field, start, range)
        : new Series(List.of(new Point(1, field.fraction(range))), Between.STEP);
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

  /** The first day before day 1 with a value above zero, or 1 when there is none. */
  public int firstPastDay() {
    int from = points.isEmpty() ? 1 : points.get(0).day();
    return IntStream.range(from, 1).filter(day -> on(day) > 0).findFirst().orElse(1);
  }
}
