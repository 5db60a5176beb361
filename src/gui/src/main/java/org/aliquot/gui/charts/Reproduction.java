package org.aliquot.gui.charts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.mason.EventHistory;

/** The mean number of infections caused by the people who were infected in the week to each day. */
public final class Reproduction {
  /** A day is incomplete while more than this share of its cases may still infect someone. */
  private static final double STILL_OPEN = 0.01;

  private final int[] cases;
  private final int[] offspring;
  private final int firstIncomplete;

  public Reproduction(EventHistory run, int lastDay) {
    cases = new int[lastDay + 1];
    offspring = new int[lastDay + 1];
    int[] open = new int[lastDay + 1];
    int[] infectedOn = new int[run.community().size()];
    BitSet ill = new BitSet();
    for (Event event : run.upTo(lastDay)) {
      if (event.type() == EventType.EXPOSED) {
        infectedOn[event.person()] = event.day();
        ill.set(event.person());
        cases[event.day()]++;
        open[event.day()]++;
        if (event.source() != Event.NONE) {
          offspring[infectedOn[event.source()]]++;
        }
      } else if ((event.type() == EventType.ADMITTED || event.type() == EventType.RECOVERED)
          && ill.get(event.person())) {
        ill.clear(event.person());
        open[infectedOn[event.person()]]--;
      }
    }
    firstIncomplete =
        IntStream.rangeClosed(0, lastDay)
            .filter(day -> open[day] > STILL_OPEN * cases[day])
            .findFirst()
            .orElse(Integer.MAX_VALUE);
  }

  public double complete(int day) {
    return day < firstIncomplete ? on(day) : Double.NaN;
  }

  /** From the last complete day on, so that the two curves meet. */
  double incomplete(int day) {
    return day >= firstIncomplete - 1 ? on(day) : Double.NaN;
  }

  private double on(int day) {
    int from = Math.max(0, day - 6);
    return (double) Arrays.stream(offspring, from, day + 1).sum()
        / Arrays.stream(cases, from, day + 1).sum();
  }
}
