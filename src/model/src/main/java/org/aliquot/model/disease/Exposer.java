package org.aliquot.model.disease;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.aliquot.events.Event;
import org.aliquot.events.Layer;
import org.aliquot.model.Person;
import org.aliquot.model.community.Community;
import org.aliquot.model.community.Link;
import org.aliquot.model.community.Mixing;
import org.aliquot.model.engine.Agenda;
import org.aliquot.model.engine.Carrier;
import org.aliquot.model.engine.Immunities;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.study.Disease;
import org.aliquot.study.Phase;
import org.aliquot.study.RiskGroup;
import org.aliquot.study.Settings;
import org.aliquot.study.Timeline;
import org.jspecify.annotations.Nullable;

/** Draws all the exposures of a case as it turns infectious, and enters them in the agenda. */
final class Exposer implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int COMMUNITY = 0;

  private final Community community;
  private final Agenda agenda;
  private final Immunities immunities;
  private final Disease.Infectiousness infectiousness;
  private final @Nullable Factors factors;

  /** Exposures a day from a symptomatic case, by {@link Link#layerIndex}. */
  private final double[] rates;

  private final Timeline<Susceptibility> byAge;

  /**
   * Whether people's susceptibility, or the most that immunity leaves of it, has several phases.
   */
  private final boolean susceptibilityChanges;

  private final double[] activities;
  private int[] atRisk = new int[0];

  /** All that the case in hand sheds, by layer. */
  private final double[] totals = new double[2];

  /** A factor for each age group, with the highest of them. */
  private record Susceptibility(List<Double> byGroup, double highest, boolean isOne)
      implements Serializable {
    Susceptibility(List<Double> byGroup) {
      this(byGroup, Collections.max(byGroup), byGroup.stream().allMatch(factor -> factor == 1));
    }
  }

  Exposer(
      Community community, Settings settings, double beta, Immunities immunities, Agenda agenda) {
    this.community = community;
    this.agenda = agenda;
    this.immunities = immunities;
    Timeline<Phase.Contagion> contagion = settings.contagion();
    infectiousness = contagion.first().infectiousness();
    factors = Factors.of(settings);
    rates =
        new double[] {beta, factors == null ? beta * contagion.first().householdWeight() : beta};
    byAge = contagion.map(one -> new Susceptibility(one.susceptibility()));
    susceptibilityChanges =
        !byAge.isConstant() || !contagion.map(Phase.Contagion::immunity).isConstant();
    activities =
        settings.population().allRiskGroups().stream().mapToDouble(RiskGroup::activity).toArray();
  }

  private double susceptibilityByAge(int person, int day) {
    Susceptibility today = byAge.on(day);
    return today.isOne() ? 1 : today.byGroup().get(community.ageGroupOf(person));
  }

  private Shedding sheddingOf(Course course, int layer) {
    return factors == null
        ? Shedding.Steady.of(course, infectiousness)
        : factors.shedding(course, layer, day -> 1);
  }

  /** Over each link they are a Poisson process with luck of its own. */
  void overLinks(Person source, int[] links, KeyedRandom luck) {
    Course course = source.course();
    int count = findAtRisk(links, course);
    if (factors != null && susceptibilityChanges) {
      for (int link : Arrays.copyOf(atRisk, count)) {
        int layer = Link.layerIndex(link);
        Shedding own = factors.shedding(course, layer, day -> takesAtMost(link, course, day));
        overLink(source, link, luck.and(link), own, rates[layer] * course.infectiousness());
      }
      return;
    }
    Shedding outside = sheddingOf(course, COMMUNITY);
    Shedding atHome = factors == null || count == 0 ? outside : sheddingOf(course, 1);
    totals[COMMUNITY] = outside.from(0);
    totals[1] = atHome.from(0);
    count = findExposed(count, course, luck);
    for (int i = 0; i < count; i++) {
      overLink(
          source,
          atRisk[i],
          luck.and(atRisk[i]),
          Link.layerIndex(atRisk[i]) == COMMUNITY ? outside : atHome,
          rateOver(atRisk[i], course));
    }
  }

  /** Exposures that could not take even at their most susceptible are thinned out in advance. */
  private double takesAtMost(int link, Course course, int day) {
    return immunities.highestSusceptibility(Link.person(link), course.variant(), day)
        * susceptibilityByAge(Link.person(link), day);
  }

  /** Where susceptibility is the same on all days. */
  private double rateOver(int link, Course course) {
    return rates[Link.layerIndex(link)] * course.infectiousness() * takesAtMost(link, course, 1);
  }

  /**
   * Keeps those of the listed links that may have an exposure. An exponential is never below its
   * uniform, which spares the others the logarithm.
   */
  private int findExposed(int listed, Course course, KeyedRandom luck) {
    int count = 0;
    for (int i = 0; i < listed; i++) {
      int link = atRisk[i];
      atRisk[count] = link;
      // The sign's bit, since a processor could only guess at a branch.
      count +=
          (int)
              (Double.doubleToRawLongBits(
                      luck.and(link).uniform()
                          - rateOver(link, course) * totals[Link.layerIndex(link)])
                  >>> 63);
    }
    return count;
  }

  private void overLink(Person source, int link, KeyedRandom luck, Shedding shedding, double rate) {
    Course course = source.course();
    double left = shedding.from(0);
    long key = luck.key();
    do {
      left -= new KeyedRandom(key).exponential() / rate;
      if (left <= 0) {
        return;
      }
      double time = shedding.timeWithLeft(left);
      int day = Math.min((int) time, shedding.days() - 1);
      int date = course.latentEnds() + 1 + day;
      agenda.expose(
          date,
          Carrier.overLink(source.index(), course.variant()),
          link,
          (time - day)
              * immunities.highestSusceptibility(Link.person(link), course.variant(), date));
      // Only a day's first exposure can decide anything, so the next is drawn from the day after.
      left = shedding.from(day + 1);
      key = new KeyedRandom(key).and(0).key();
    } while (new KeyedRandom(key).uniform() < rate * left);
  }

  /** When {@link #overLink} has its first, in days since turning infectious; infinite with none. */
  double firstExposure(Course course, int link, KeyedRandom luck) {
    Shedding shedding = sheddingOf(course, Link.layerIndex(link));
    double rate = rateOver(link, course);
    double total = shedding.from(0);
    double left = luck.uniform() < rate * total ? total - luck.exponential() / rate : 0;
    return left > 0 ? shedding.timeWithLeft(left) : Double.POSITIVE_INFINITY;
  }

  /** Lists the links to people who are not safe throughout, and says how many there are. */
  private int findAtRisk(int[] links, Course course) {
    if (atRisk.length < links.length) {
      atRisk = new int[2 * links.length];
    }
    int count = 0;
    for (int link : links) {
      atRisk[count] = link;
      count +=
          immunities.countIfUnsafe(Link.person(link), course.variant(), course.infectiousEnds());
    }
    return count;
  }

  /** Those of people met afresh are one Poisson process, each of whose events picks its target. */
  void byMixing(Person source, Mixing mixing, KeyedRandom luck) {
    Course course = source.course();
    Shedding shedding =
        factors == null
            ? sheddingOf(course, COMMUNITY)
            : factors.shedding(course, COMMUNITY, day -> byAge.on(day).highest());
    double rate =
        rates[COMMUNITY]
            * course.infectiousness()
            * (factors == null ? byAge.first().highest() : 1)
            * activities[source.riskGroup()]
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
      exposeWithoutLink(
          day,
          source.index(),
          target,
          course.variant(),
          own.and(1).uniform() * byAge.on(day).highest());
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
      if (needed >= hazard * byAge.on(day).highest()) {
        return;
      }
      exposeWithoutLink(
          day,
          Event.NONE,
          (int) (own.and(0).uniform() * community.size()),
          variant,
          needed / hazard);
    }
  }

  /** It infects someone whose susceptibility, with that of their age, is above {@code needed}. */
  private void exposeWithoutLink(int day, int source, int target, int variant, double needed) {
    double own = susceptibilityByAge(target, day);
    if (needed < own && immunities.countIfUnsafe(target, variant, day) == 1) {
      agenda.expose(
          day,
          Carrier.withoutLink(source, variant),
          Link.to(target, Layer.COMMUNITY),
          needed / own);
    }
  }
}
