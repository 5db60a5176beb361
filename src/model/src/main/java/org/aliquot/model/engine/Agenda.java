package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aliquot.events.Event;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.model.disease.Exposure;
import org.jspecify.annotations.Nullable;

/** What is due on each day of a run. A list a day takes half the time of MASON's heap. */
public final class Agenda implements Serializable {
  private static final long serialVersionUID = 1;

  /** All that is due on one day. */
  private static final class Page implements Serializable {
    private static final long serialVersionUID = 1;

    final Exposures exposures;

    /** The people whose stay ends, by the state that they leave. That order is the log's. */
    final IntArrayList[] leaving = new IntArrayList[State.values().length];

    Page() {
      exposures = new Exposures();
      Arrays.setAll(leaving, state -> new IntArrayList());
    }

    Page(Page saved) {
      exposures = saved.exposures.copy();
      Arrays.setAll(leaving, state -> saved.leaving[state].clone());
    }
  }

  private final Person[] people;
  private final @Nullable Page[] pages;

  /** The last day whose exposures have been taken. */
  private int taken;

  public Agenda(Person[] people, int lastDay) {
    this.people = people;
    pages = new Page[lastDay + 1];
  }

  /** Goes on from a saved run, with copies of its people. */
  public Agenda(Agenda saved, Person[] people) {
    this(people, saved.pages.length - 1);
    taken = saved.taken;
    for (int day = taken + 1; day < pages.length; day++) {
      Page page = saved.pages[day];
      pages[day] = page == null ? null : new Page(page);
    }
  }

  /** Has a person stepped on the last day of their present state. */
  public void wake(Person person, int day) {
    if (isAhead(day)) {
      page(day).leaving[person.state().ordinal()].add(person.index());
    }
  }

  void expose(int day, int source, int link, boolean isOverLink, int variant, double threshold) {
    if (isAhead(day)) {
      page(day).exposures.add(source, link, isOverLink, variant, threshold);
    }
  }

  /** Drops every exposure that is still to come. */
  void cancelExposures() {
    Stream.of(pages).filter(Objects::nonNull).forEach(page -> page.exposures.clear());
  }

  /** Whether an exposure that is still to come from any of these people could infect. */
  boolean hasExposureFrom(BitSet sources, Immunities immunities) {
    for (int day = taken + 1; day < pages.length; day++) {
      Page page = pages[day];
      for (int place = 0; page != null && place < page.exposures.size(); place++) {
        Exposure one = page.exposures.get(place);
        if (one.source() != Event.NONE
            && sources.get(one.source())
            && !immunities.isSafe(one.target(), one.variant(), day)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Nothing more is entered for this day. */
  Exposures takeExposures(int day) {
    taken = day;
    return page(day).exposures;
  }

  /** The people whose stay in a state ends on this day. It is the last that is asked of the day. */
  public List<List<Person>> endingAStay(int day, int[][] links) {
    IntArrayList[] leaving = page(day).leaving;
    pages[day] = null;
    return Stream.of(State.values())
        .<List<Person>>map(
            state ->
                new Preloader(
                    people, leaving[state.ordinal()], state == State.EXPOSED ? links : null))
        .toList();
  }

  private boolean isAhead(int day) {
    return day > taken && day < pages.length;
  }

  private Page page(int day) {
    Page page = pages[day];
    if (page == null) {
      page = new Page();
      pages[day] = page;
    }
    return page;
  }
}
