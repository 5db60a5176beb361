package org.aliquot.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aliquot.events.Layer;
import org.aliquot.model.Luck.Purpose;
import org.aliquot.study.Disease;

/**
 * Who exposes whom, and when. A case draws all its exposures on turning infectious; whether one
 * infects is decided on its day. The cost follows infections, not people × days.
 */
final class Transmission implements Serializable {
  private static final long serialVersionUID = 1;

  private final Person[] people;
  private final Agenda agenda;
  private final Luck luck;
  private final double beta;
  private final double householdWeight;
  private final Disease.Infectiousness infectiousness;

  /** The community's own arrays, shared between runs, until a link is changed. */
  private int[][] links;

  private boolean relinked;

  Transmission(Community community, Run run, Person[] people, Agenda agenda) {
    this.people = people;
    this.agenda = agenda;
    links = community.links();
    luck = run.luck().of(Purpose.EXPOSURE);
    beta = run.beta();
    householdWeight = run.settings().transmission().householdWeight();
    infectiousness = run.settings().disease().infectiousness();
  }

  void drawExposures(Person source, Course course) {
    drawExposures(source, course, links[source.index()]);
  }

  private void drawExposures(Person source, Course course, int[] over) {
    Shedding shedding = Shedding.of(course, infectiousness);
    Luck ofEpisode = source.ofEpisode(luck);
    for (int link : over) {
      Layer layer = Link.layer(link);
      double rate = layer == Layer.HOUSEHOLD ? beta * householdWeight : beta;
      Luck ofLink = ofEpisode.and(link);
      int day = 0;
      for (int draw = 0; day < shedding.days(); draw++) {
        Luck next = ofLink.and(draw);
        // An exponential is never below its uniform, which spares most links the logarithm.
        if (next.uniform() >= rate * shedding.total()) {
          break;
        }
        double time = shedding.timeToShed(next.exponential() / rate, day);
        if (time >= shedding.days()) {
          break;
        }
        day = (int) time;
        agenda.add(
            new Exposure(source.index(), Link.person(link), layer, time - day),
            course.latentEnds() + 1 + day);
        // Only a day's first exposure can decide anything.
        day++;
      }
    }
  }

  /** The people who are well and exposed on this day, each holding their likeliest exposure. */
  List<Person> expose(int day) {
    List<Person> exposed = new ArrayList<>();
    for (Exposure exposure : agenda.takeExposures(day)) {
      Person target = people[exposure.target()];
      if (target.state().isWell()
          && (!relinked || isStillLinked(exposure))
          && target.meet(exposure)) {
        exposed.add(target);
      }
    }
    return exposed;
  }

  private boolean isStillLinked(Exposure exposure) {
    return Arrays.binarySearch(
            links[exposure.source()], Link.to(exposure.target(), exposure.layer()))
        >= 0;
  }

  int[] linksOf(Person person) {
    return links[person.index()];
  }

  /** Gives a person other links, from the next transmission on. */
  void relink(Person person, int[] current) {
    if (!relinked) {
      links = links.clone();
      relinked = true;
    }
    int[] before = links[person.index()];
    links[person.index()] = Link.tidy(current);
    Course course = person.course();
    if (course != null && person.state().isInfectious()) {
      // A link that comes back draws the very same exposures again, so none counts twice.
      drawExposures(
          person,
          course,
          Arrays.stream(linksOf(person))
              .filter(link -> Arrays.binarySearch(before, link) < 0)
              .toArray());
    }
  }
}
