package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.events.Event;
import org.aliquot.events.Layer;
import org.aliquot.model.Person;
import org.aliquot.model.community.Community;
import org.aliquot.model.community.Link;
import org.aliquot.model.community.Mixing;
import org.aliquot.model.disease.Course;
import org.aliquot.model.disease.ForceOfInfection;
import org.aliquot.study.Phase;
import org.aliquot.study.Settings;
import org.aliquot.study.people.RiskGroup;
import org.aliquot.study.time.Timeline;

/**
 * Draws all the exposures of a case as it turns infectious, at the rates of the {@link
 * ForceOfInfection}, and enters them in the agenda.
 */
final class Exposer implements Serializable {
  private static final long serialVersionUID = 1;

  private final Community community;
  private final Agenda agenda;
  private final Immunities immunities;
  private final ForceOfInfection force;
  private final boolean isSteady;
  private final int lastDay;

  /** The force's weights by layer and day, since a series is slow to search. */
  private final double[][] weights = new double[Layer.values().length][];

  /** By layer: exposures for each unit that is shed. A weight is in it only if it is steady. */
  private final double[] rates = new double[weights.length];

  private final Timeline<Double> highestByAge;
  private final boolean agesDiffer;

  /** Whether susceptibility, or the most that immunity leaves of it, has several phases. */
  private final boolean susceptibilityChanges;

  private final List<RiskGroup> riskGroups;
  private int[] atRisk = {};

  Exposer(
      Community community, Settings settings, double beta, Immunities immunities, Agenda agenda) {
    this.community = community;
    this.agenda = agenda;
    this.immunities = immunities;
    Timeline<Phase.Contagion> contagion = settings.contagion();
    force = new ForceOfInfection(beta, contagion);
    isSteady = force.isSteady();
    lastDay = settings.days();
    for (Layer layer : Layer.values()) {
      weights[layer.ordinal()] =
          IntStream.rangeClosed(0, isSteady ? 0 : lastDay)
              .mapToDouble(day -> force.weight(layer, day))
              .toArray();
      rates[layer.ordinal()] = force.beta() * (isSteady ? force.weight(layer, 1) : 1);
    }
    highestByAge = contagion.map(one -> Collections.max(one.susceptibility()));
    agesDiffer =
        contagion.values().stream()
            .anyMatch(one -> !Set.copyOf(one.susceptibility()).equals(Set.of(1.0)));
    susceptibilityChanges =
        !contagion.map(one -> List.of(one.susceptibility(), one.immunity())).isConstant();
    riskGroups = settings.population().allRiskGroups();
  }

  /** Where days differ, it holds the weight and one {@code more} factor of each day. */
  private Shedding shedding(Course course, Layer layer, IntToDoubleFunction more) {
    return isSteady
        ? Shedding.Steady.of(course, force)
        : new Shedding.ByDay(
            course.latentEnds() + 1,
            Math.min(course.infectiousEnds(), lastDay),
            day ->
                force.infectiousness(course.infectiousStateOn(day), day)
                    * weights[layer.ordinal()][day]
                    * more.applyAsDouble(day));
  }

  private double rate(Course course, Layer layer) {
    return rates[layer.ordinal()] * course.infectiousness();
  }

  /** Over each link they are a Poisson process with luck of its own. */
  void overLinks(Person source, int[] links, KeyedRandom luck) {
    Course course = source.course();
    Shedding outside = shedding(course, Layer.COMMUNITY, day -> 1);
    Shedding atHome = isSteady ? outside : shedding(course, Layer.HOUSEHOLD, day -> 1);
    atRisk = IntArrays.grow(atRisk, links.length);
    int count = immunities.findAtRisk(links, course.variant(), course.infectiousEnds(), atRisk);
    for (int i = 0; i < count; i++) {
      int link = atRisk[i];
      int target = Link.person(link);
      Layer layer = Link.layer(link);
      if (susceptibilityChanges) {
        Shedding own = shedding(course, layer, day -> takesAtMost(target, course, day));
        overLink(source, link, luck.and(link), own, rate(course, layer));
      } else {
        double rate = rate(course, layer) * takesAtMost(target, course, 1);
        overLink(source, link, luck.and(link), layer == Layer.HOUSEHOLD ? atHome : outside, rate);
      }
    }
  }

  /** Exposures that could not take even at their most susceptible are thinned out in advance. */
  private double takesAtMost(int target, Course course, int day) {
    return immunities.highestSusceptibility(target, course.variant(), day)
        * (agesDiffer ? force.susceptibilityByAge(community.ageGroupOf(target), day) : 1);
  }

  private void overLink(Person source, int link, KeyedRandom luck, Shedding shedding, double rate) {
    Course course = source.course();
    int target = Link.person(link);
    double left = shedding.from(0);
    // An exponential is never below its uniform, which spares most links the logarithm.
    for (KeyedRandom draw = luck; draw.uniform() < rate * left; draw = draw.and(0)) {
      left -= draw.exponential() / rate;
      if (left <= 0) {
        return;
      }
      double time = shedding.timeWithLeft(left);
      int day = Math.min((int) time, shedding.days() - 1);
      int date = course.latentEnds() + 1 + day;
      double threshold =
          (time - day) * immunities.highestSusceptibility(target, course.variant(), date);
      agenda.expose(date, source.index(), link, true, course.variant(), threshold);
      // Only a day's first exposure can decide anything, so the next is drawn from the day after.
      left = shedding.from(day + 1);
    }
  }

  /** Those of people met afresh are one Poisson process, each of whose events picks its target. */
  void byMixing(Person source, Mixing mixing, KeyedRandom luck) {
    Course course = source.course();
    Shedding shedding = shedding(course, Layer.COMMUNITY, highestByAge::on);
    double rate =
        rate(course, Layer.COMMUNITY)
            * (isSteady ? highestByAge.first() : 1)
            * riskGroups.get(source.riskGroup()).activity()
            * mixing.contactsOf(source.ageGroup());
    double left = shedding.from(0);
    for (int count = 0; ; count++) {
      KeyedRandom own = luck.and(count);
      left -= own.exponential() / rate;
      if (!(left > 0)) {
        return;
      }
      int day =
          course.latentEnds()
              + 1
              + Math.min((int) shedding.timeWithLeft(left), shedding.days() - 1);
      int target = mixing.partnerOf(source.index(), source.ageGroup(), own.and(0));
      double needed = own.and(1).uniform() * highestByAge.on(day);
      exposeWithoutLink(day, source.index(), target, course.variant(), needed);
    }
  }

  /**
   * A day's imports of a variant. They are drawn in rising order of the hazard that each needs, so
   * a lower hazard has some of a higher one's, and no others.
   */
  void fromOutside(int day, int variant, double hazard, KeyedRandom luck) {
    double needed = 0;
    for (int count = 0; ; count++) {
      KeyedRandom own = luck.and(count);
      needed += own.exponential() / community.size();
      if (needed >= hazard * highestByAge.on(day)) {
        return;
      }
      int target = (int) (own.and(0).uniform() * community.size());
      exposeWithoutLink(day, Event.NONE, target, variant, needed / hazard);
    }
  }

  /** It infects someone whose susceptibility, with that of their age, is above {@code needed}. */
  private void exposeWithoutLink(int day, int source, int target, int variant, double needed) {
    double own = force.susceptibilityByAge(community.ageGroupOf(target), day);
    if (needed < own && !immunities.isSafe(target, variant, day)) {
      agenda.expose(day, source, Link.to(target, Layer.COMMUNITY), false, variant, needed / own);
    }
  }
}
