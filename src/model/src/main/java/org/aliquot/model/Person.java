package org.aliquot.model;

import java.util.Arrays;
import org.aliquot.events.Burden;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.study.Protection;
import org.aliquot.study.Settings;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One member of the community, stepped only on days when they are exposed or change state.
 *
 * <p>A person holds no reference to another: a chain of those overflows the stack in a checkpoint.
 */
public final class Person implements Steppable {
  private static final long serialVersionUID = 1;
  private static final int[] NO_DOSES = {};

  private final int index;
  private final int age;
  private final int ageGroup;

  private State state = State.SUSCEPTIBLE;
  private int episode;
  private @Nullable Course course;
  private int wellSince;
  private int[] doseDays = NO_DOSES;
  private @Nullable Exposure exposure;

  Person(int index, int age, int ageGroup) {
    this.index = index;
    this.age = age;
    this.ageGroup = ageGroup;
  }

  @Override
  public void step(SimState simulation) {
    Epidemic epidemic = (Epidemic) simulation;
    if (exposure != null) {
      Exposure met = exposure;
      exposure = null;
      Protection protection = protection(epidemic.settings(), epidemic.today());
      if (met.infects(1 - protection.infection())) {
        infect(met, protection, epidemic);
      }
    } else if (course != null && course.lastDayOf(state) == epidemic.today()) {
      progress(course, epidemic);
    }
  }

  /** Keeps the likeliest of today's exposures, and says whether that calls for a step. */
  boolean meet(Exposure another) {
    boolean first = exposure == null;
    if (exposure == null || another.threshold() < exposure.threshold()) {
      exposure = another;
    }
    return first;
  }

  /** Settles the course of this infection from today's protection, and starts the latent period. */
  void infect(@Nullable Exposure from, Protection protection, Epidemic epidemic) {
    episode++;
    Course drawn =
        epidemic
            .naturalHistory()
            .draw(epidemic.today(), ageGroup, protection, ofEpisode(epidemic.luck()));
    course = drawn;
    state = State.EXPOSED;
    epidemic.agenda().wake(this, drawn.latentEnds());
    epidemic.record(
        new Event(
            epidemic.today(),
            EventType.EXPOSED,
            index,
            age,
            ageGroup,
            from == null ? Event.NONE : from.source(),
            from == null ? null : from.layer(),
            drawn.expected(),
            Event.NONE,
            0));
  }

  private void progress(Course current, Epidemic epidemic) {
    boolean wasLatent = state == State.EXPOSED;
    state = current.after(state);
    if (state == State.RECOVERED || state == State.DEAD) {
      course = null;
      wellSince = epidemic.today() + 1;
    } else {
      epidemic.agenda().wake(this, current.lastDayOf(state));
    }
    if (wasLatent) {
      epidemic.transmission().drawExposures(this, current);
    }
    recordState(epidemic.today(), epidemic);
  }

  /** Gives them an infection that was over before the run. */
  void haveRecovered(int firstDayWell, Epidemic epidemic) {
    state = State.RECOVERED;
    wellSince = firstDayWell;
    recordState(firstDayWell - 1, epidemic);
  }

  private void recordState(int day, Epidemic epidemic) {
    EventType type =
        switch (state) {
          case PRESYMPTOMATIC -> EventType.PRESYMPTOMATIC;
          case ASYMPTOMATIC -> EventType.ASYMPTOMATIC;
          case SYMPTOMATIC -> EventType.SYMPTOMATIC;
          case ADMITTED -> EventType.ADMITTED;
          case RECOVERED -> EventType.RECOVERED;
          case DEAD -> EventType.DIED;
          case SUSCEPTIBLE, EXPOSED ->
              throw new IllegalStateException("nobody progresses to " + state);
        };
    epidemic.record(
        new Event(day, type, index, age, ageGroup, Event.NONE, null, Burden.NONE, Event.NONE, 0));
  }

  /** Gives them the next dose of the schedule. */
  void vaccinate(int day, double fraction, Epidemic epidemic) {
    int dose = doseDays.length;
    doseDays = Arrays.copyOf(doseDays, dose + 1);
    doseDays[dose] = day;
    epidemic.record(
        new Event(
            day,
            EventType.VACCINATED,
            index,
            age,
            ageGroup,
            Event.NONE,
            null,
            Burden.NONE,
            dose,
            fraction));
  }

  /** For someone who is well: the best that any of their doses or their last infection gives. */
  Protection protection(Settings settings, int day) {
    Protection best =
        state == State.RECOVERED
            ? settings.disease().immunity().after(day - wellSince)
            : Protection.NONE;
    for (int dose = 0; dose < doseDays.length; dose++) {
      best = best.max(settings.vaccination().doses().get(dose).protection(doseDays[dose], day));
    }
    return best;
  }

  Luck ofEpisode(Luck luck) {
    return luck.and(index).and(episode);
  }

  @Nullable Course course() {
    return course;
  }

  int dayOfDose(int dose) {
    return doseDays[dose];
  }

  /** Their place in the community, from 0. */
  public int index() {
    return index;
  }

  /** In whole years. */
  public int age() {
    return age;
  }

  public State state() {
    return state;
  }

  /** How many doses they have had, those before the run included. */
  public int doses() {
    return doseDays.length;
  }

  @Override
  public String toString() {
    return "Person " + index;
  }
}
