package org.aliquot.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What is due on each day of a run. A list a day takes half the time of MASON's heap. */
final class Agenda implements Serializable {
  private static final long serialVersionUID = 1;

  private final ByDay<Person> changes;
  private final ByDay<Exposure> exposures;

  Agenda(int lastDay) {
    changes = new ByDay<>(lastDay);
    exposures = new ByDay<>(lastDay);
  }

  void wake(Person person, int day) {
    changes.add(day, person);
  }

  void add(Exposure exposure, int day) {
    exposures.add(day, exposure);
  }

  List<Person> takeChanges(int day) {
    return changes.take(day);
  }

  List<Exposure> takeExposures(int day) {
    return exposures.take(day);
  }

  /** Drops what is added for a day that has been taken, or that lies after the run. */
  private static final class ByDay<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<List<T>> days = new ArrayList<>();
    private final int lastDay;
    private int taken;

    ByDay(int lastDay) {
      this.lastDay = lastDay;
    }

    void add(int day, T item) {
      if (day > taken && day <= lastDay) {
        while (days.size() <= day) {
          days.add(new ArrayList<>());
        }
        days.get(day).add(item);
      }
    }

    List<T> take(int day) {
      taken = day;
      return day < days.size() ? days.set(day, List.of()) : List.of();
    }
  }
}
