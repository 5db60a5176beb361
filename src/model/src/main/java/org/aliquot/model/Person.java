package org.aliquot.model;

import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.input.Api;
import org.aliquot.study.Protection;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One member of the community, stepped only on days when they are exposed or change state.
 *
 * <p>A person holds no reference to another: a chain of those overflows the stack in a checkpoint.
 */
@Api
public final class Person implements Steppable {
  private static final long serialVersionUID = 1;
  private static final int NOT_EXPOSED = -1;

  private final int index;
  private final byte age;
  private final byte ageGroup;
  private byte doses;
  private State state = State.SUSCEPTIBLE;
  private int episode;
  private long course;
  private int wellSince;

  /** The likeliest of today's exposures, by its place among them. */
  private int exposure = NOT_EXPOSED;

  Person(int index, int age, int ageGroup) {
    this.index = index;
    this.age = (byte) age;
    this.ageGroup = (byte) ageGroup;
  }

  @Override
  public void step(SimState simulation) {
    Epidemic epidemic = (Epidemic) simulation;
    if (exposure != NOT_EXPOSED) {
      face(epidemic.exposuresToday().get(exposure), epidemic);
    } else if (course().lastDayOf(state) == epidemic.today()) {
      progress(epidemic);
    }
  }

  /** Keeps the likeliest of today's exposures, and says whether that calls for a step. */
  boolean meet(int another, Exposures today) {
    boolean first = exposure == NOT_EXPOSED;
    if (first || today.threshold(another) < today.threshold(exposure)) {
      exposure = another;
    }
    return first;
  }

  private void face(Exposure likeliest, Epidemic epidemic) {
    exposure = NOT_EXPOSED;
    if (likeliest.infects(susceptibility(epidemic))) {
      infect(likeliest.source(), likeliest.layer(), epidemic);
    }
  }

  /** Settles the course of this infection from today's protection, and starts the latent period. */
  void infect(int source, @Nullable Layer layer, Epidemic epidemic) {
    Protection protection = protection(epidemic);
    episode++;
    NaturalHistory.Prognosis prognosis =
        epidemic
            .naturalHistory()
            .draw(epidemic.today(), ageGroup, protection, ofEpisode(epidemic.luck()));
    course = prognosis.course().packed();
    enter(State.EXPOSED, epidemic);
    epidemic.safety().infected(index, course());
    epidemic
        .log()
        .record(
            new Event(
                epidemic.today(),
                EventType.EXPOSED,
                index,
                age,
                ageGroup,
                source,
                layer,
                prognosis.expected(),
                Event.NONE,
                0));
  }

  private void progress(Epidemic epidemic) {
    if (state == State.EXPOSED) {
      epidemic.transmission().drawExposures(this);
    }
    enter(course().after(state), epidemic);
    if (state == State.RECOVERED) {
      wellSince = epidemic.today() + 1;
    }
    recordState(epidemic.today(), epidemic);
  }

  private void enter(State next, Epidemic epidemic) {
    state = next;
    epidemic.agenda().wake(this, course().lastDayOf(state));
  }

  /** Gives them an infection that was over before the run. */
  void haveRecovered(int firstDayWell, Epidemic epidemic) {
    state = State.RECOVERED;
    wellSince = firstDayWell;
    epidemic.safety().recovered(index, firstDayWell);
    recordState(firstDayWell - 1, epidemic);
  }

  private void recordState(int day, Epidemic epidemic) {
    epidemic.log().progressed(day, state.arrival(), index, age, ageGroup);
  }

  /** Gives them the next dose of the schedule. */
  void vaccinate(int day, double fraction, Epidemic epidemic) {
    int dose = doses++;
    epidemic.protections().recordDose(index, dose, day);
    epidemic.log().vaccinated(day, index, age, ageGroup, dose, fraction);
  }

  /**
   * For someone who is well: the best that any of their doses or their last infection gives today.
   */
  Protection protection(Epidemic epidemic) {
    Protections curves = epidemic.protections();
    Protection best =
        state == State.RECOVERED ? curves.ofRecovery(wellSince, epidemic.today()) : Protection.NONE;
    for (int dose = 0; dose < doses; dose++) {
      best = best.max(curves.ofDose(index, dose, epidemic.today()));
    }
    return best;
  }

  /** 1 minus the part of {@link #protection} that most exposures end at, without the rest. */
  double susceptibility(Epidemic epidemic) {
    Protections curves = epidemic.protections();
    double best =
        state == State.RECOVERED ? curves.ofRecovery(wellSince, epidemic.today()).infection() : 0;
    for (int dose = 0; dose < doses; dose++) {
      best = Math.max(best, curves.ofDose(index, dose, epidemic.today()).infection());
    }
    return 1 - best;
  }

  Luck ofEpisode(Luck luck) {
    return luck.and((long) episode << 32 | index);
  }

  /** Of their present or last infection. */
  Course course() {
    return new Course(course);
  }

  /** For the {@link Preloader}: reads both ends of this object. */
  int touch() {
    return index + (state == State.DEAD ? 1 : 0);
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
    return doses;
  }

  @Override
  public String toString() {
    return "Person " + index;
  }
}
