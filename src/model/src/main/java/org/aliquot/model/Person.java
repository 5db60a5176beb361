package org.aliquot.model;

import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.input.Api;
import org.aliquot.model.disease.Course;
import org.aliquot.model.disease.Exposure;
import org.aliquot.model.disease.NaturalHistory;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.model.engine.PackedCourse;
import org.aliquot.study.vaccine.Protection;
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

  private final int index;
  private final byte age;
  private final byte ageGroup;
  private final byte riskGroup;
  private byte doses;
  private State state = State.SUSCEPTIBLE;
  private int episode;
  private long courseDays;
  private long courseKind;
  private int wellSince;

  @Api.Internal
  public Person(int index, int age, int ageGroup, int riskGroup) {
    this.riskGroup = (byte) riskGroup;
    this.index = index;
    this.age = (byte) age;
    this.ageGroup = (byte) ageGroup;
  }

  /** The same person, in a run that goes its own way from here. */
  Person copy() {
    Person copy = new Person(index, age, ageGroup, riskGroup);
    copy.doses = doses;
    copy.state = state;
    copy.episode = episode;
    copy.courseDays = courseDays;
    copy.courseKind = courseKind;
    copy.wellSince = wellSince;
    return copy;
  }

  @Override
  public void step(SimState simulation) {
    Epidemic epidemic = (Epidemic) simulation;
    if (state == State.SUSCEPTIBLE || state == State.RECOVERED) {
      faceExposure(epidemic);
    } else if (course().lastDayOf(state) == epidemic.today()) {
      progress(epidemic);
    }
  }

  private void faceExposure(Epidemic epidemic) {
    Exposure exposure = epidemic.transmission().takeExposureOf(this);
    if (exposure == null) {
      return;
    }
    int today = epidemic.today();
    if (exposure.infects(epidemic.protections().susceptibility(this, exposure.variant(), today))) {
      infect(exposure.source(), exposure.layer(), exposure.variant(), epidemic);
    } else if (doses > 0
        && exposure.infects(
            epidemic.protections().undosedSusceptibility(this, exposure.variant(), today))) {
      epidemic.log().blocked(today, index, exposure.source(), exposure.layer());
    }
  }

  /** Settles the course of this infection from today's protection, and starts the latent period. */
  @Api.Internal
  public void infect(int source, @Nullable Layer layer, int variant, Epidemic epidemic) {
    int today = epidemic.today();
    Protection protection = epidemic.protections().of(this, variant, today);
    episode++;
    NaturalHistory.Prognosis prognosis =
        epidemic
            .naturalHistory()
            .draw(today, this, variant, protection, ofEpisode(epidemic.luck()));
    courseDays = PackedCourse.days(prognosis.course());
    courseKind = PackedCourse.kind(prognosis.course());
    enter(State.EXPOSED, epidemic);
    epidemic.transmission().infected(this);
    Event infection =
        new Event(
            today,
            EventType.EXPOSED,
            index,
            age,
            ageGroup,
            source,
            layer,
            prognosis.expected(),
            Event.NONE,
            0,
            variant);
    epidemic.log().record(infection);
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
  @Api.Internal
  public void haveRecovered(int firstDayWell, Epidemic epidemic) {
    state = State.RECOVERED;
    wellSince = firstDayWell;
    epidemic.transmission().recovered(this);
    recordState(firstDayWell - 1, epidemic);
  }

  private void recordState(int day, Epidemic epidemic) {
    epidemic.log().progressed(day, state.arrival(), index, age, ageGroup, course().variant());
  }

  /** Gives them the next dose of the schedule. */
  @Api.Internal
  public void vaccinate(int day, double fraction, Epidemic epidemic) {
    int dose = doses++;
    epidemic.protections().recordDose(index, dose, day);
    epidemic.log().vaccinated(day, index, age, ageGroup, dose, fraction);
  }

  @Api.Internal
  public KeyedRandom ofEpisode(KeyedRandom luck) {
    return luck.ofEpisode(index, episode);
  }

  /** Of their present or last infection. */
  @Api.Internal
  public Course course() {
    return PackedCourse.unpack(courseDays, courseKind);
  }

  /** The first day on which they were well after their last infection. */
  @Api.Internal
  public int wellSince() {
    return wellSince;
  }

  /** Their place in the community, from 0. */
  public int index() {
    return index;
  }

  @Api.Internal
  public int ageGroup() {
    return ageGroup;
  }

  /** Their place in the study's {@code riskGroups}, counted from 1; 0 if they are in none. */
  public int riskGroup() {
    return riskGroup;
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
