package org.aliquot.model.disease;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aliquot.model.Person;
import org.aliquot.model.Run;
import org.aliquot.model.State;
import org.aliquot.model.community.Community;
import org.aliquot.model.community.Link;
import org.aliquot.model.engine.Agenda;
import org.aliquot.model.engine.Immunities;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.model.engine.KeyedRandom.Purpose;
import org.aliquot.study.Phase;
import org.aliquot.study.Programme;
import org.aliquot.study.Protection;
import org.aliquot.study.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Counts the infections that the first cases have yet to cause, without living the rest of the run.
 * An exposure of theirs counts if nobody gets to its target sooner, which a few steps back along
 * the links tell. The draws are the run's own, so the count is too.
 */
public final class Backtrace {
  /** From one infection to the next: a latent day at least, and then an infectious one. */
  private static final int SHORTEST_GENERATION = 2;

  /** Each generation back is a call, so a longer way could overflow the stack. */
  private static final int MOST_DAYS = 1_000;

  private final List<Person> people;
  private final List<Person> first;
  private final int[][] links;
  private final KeyedRandom luck;
  private final KeyedRandom exposureLuck;
  private final NaturalHistory naturalHistory;
  private final Exposer exposer;

  /**
   * Of those who are not infected yet, as if that were on day 0: without protection, the day alters
   * nothing else. The others have their own, and count as infected on day 0.
   */
  private final @Nullable Course[] courses;

  /** What is known so far: each person is not infected before this day. */
  private final short[] safeBefore;

  /** And is infected before this one. */
  private final short[] infectedBefore;

  private Backtrace(
      Community community,
      Run run,
      List<Person> people,
      List<Person> first,
      Immunities nobodyImmune) {
    this.people = people;
    this.first = first;
    links = community.links();
    luck = run.luck();
    exposureLuck = luck.of(Purpose.EXPOSURE);
    naturalHistory = new NaturalHistory(run.settings(), 1);
    exposer = new Exposer(community, run.settings(), run.beta(), nobodyImmune, new Agenda(0));
    courses = new Course[people.size()];
    safeBefore = new short[people.size()];
    infectedBefore = new short[people.size()];
  }

  /**
   * For the people of a run that has just started. It is empty unless every first exposure over a
   * link would infect anyone who has not been infected yet, and nothing else would.
   */
  public static Optional<Backtrace> of(Community community, Run run, List<Person> people) {
    Settings settings = run.settings();
    if (community.mixing() != null || run.trajectory() != null || !isUndisturbed(run)) {
      return Optional.empty();
    }
    Immunities immunities = new Immunities(people.size(), settings);
    int lastDay = Math.min(MOST_DAYS, Math.min(settings.days(), immunities.lastImmuneDay(1)));
    List<Person> first = new ArrayList<>();
    for (Person person : people) {
      if (person.doses() > 0
          || person.state() == State.RECOVERED
          || person.course().infectiousEnds() > lastDay) {
        return Optional.empty();
      }
      if (person.state() == State.EXPOSED) {
        first.add(person);
      }
    }
    return Optional.of(new Backtrace(community, run, people, first, immunities));
  }

  private static boolean isUndisturbed(Run run) {
    Settings settings = run.settings();
    return settings.phases().map(Phase::disease).isConstant()
        && settings.programmes().values().stream().noneMatch(Programme::active)
        && !settings.hasImports()
        && settings.allExtensions().isEmpty()
        && Factors.of(settings) == null;
  }

  /** The run must stand at the end of this day. Ask once. */
  public long offspringAfter(int today) {
    for (Person person : people) {
      boolean spared = person.state() == State.SUSCEPTIBLE;
      courses[person.index()] = spared ? null : person.course();
      safeBefore[person.index()] = (short) (spared ? today + 1 : 0);
      infectedBefore[person.index()] = spared ? Short.MAX_VALUE : 1;
    }
    long offspring = 0;
    for (Person person : first) {
      for (int link : links[person.index()]) {
        double time = delay(person.index(), link);
        if (Double.isFinite(time) && !isInfectedBefore(Link.person(link), time)) {
          offspring++;
        }
      }
    }
    return offspring;
  }

  /** Within a day, exposures come in the order of their thresholds. */
  private boolean isInfectedBefore(int person, double time) {
    if (time >= infectedBefore[person] || time <= safeBefore[person]) {
      return time >= infectedBefore[person];
    }
    for (int link : links[person]) {
      int source = Link.person(link);
      if (safeBefore[source] + SHORTEST_GENERATION < time
          && safeBefore[source] + courseOf(source).latentEnds() + 1 < time) {
        double latest = time - delay(source, Link.to(person, Link.layer(link)));
        if (latest > 0 && isInfectedBefore(source, Math.ceil(latest))) {
          infectedBefore[person] = (short) Math.ceil(time);
          return true;
        }
      }
    }
    safeBefore[person] = (short) time;
    return false;
  }

  /** From the start of the day of a source's infection to its first exposure over a link. */
  private double delay(int source, int link) {
    Course course = courseOf(source);
    return course.latentEnds()
        + 1
        + exposer.firstExposure(course, link, exposureLuck.ofEpisode(source, 1).and(link));
  }

  private Course courseOf(int source) {
    Course course = courses[source];
    if (course == null) {
      course =
          naturalHistory
              .draw(0, people.get(source), 0, Protection.NONE, luck.ofEpisode(source, 1))
              .course();
      courses[source] = course;
    }
    return course;
  }
}
