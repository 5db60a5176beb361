package org.aliquot.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aliquot.events.Event;
import org.aliquot.events.Layer;
import org.aliquot.input.Api;
import org.aliquot.model.community.Link;
import org.aliquot.model.engine.KeyedRandom;
import sim.field.network.Network;

/** What an {@link Extension} can see of its run, and do to it. */
@Api
public final class Host implements Serializable {
  private static final long serialVersionUID = 1;
  private final Epidemic epidemic;
  private final Extensions all;
  private final String name;
  private final KeyedRandom luck;

  Host(Epidemic epidemic, Extensions all, String name, KeyedRandom luck) {
    this.name = name;
    this.epidemic = epidemic;
    this.all = all;
    this.luck = luck;
  }

  /** The day that is beginning; in {@link Extension#start}, the day before its first. */
  public int today() {
    return epidemic.today();
  }

  /** Everyone, by {@link Person#index}. */
  public List<Person> people() {
    return epidemic.people();
  }

  /** What happened on the day before {@link #today}, in its order. */
  public List<Event> yesterday() {
    return all.yesterday();
  }

  /** A person's contacts in one layer as they now are. It is much faster than {@link #network}. */
  public List<Person> contactsOf(Person person, Layer layer) {
    return Arrays.stream(epidemic.transmission().linksOf(person))
        .filter(link -> Link.layer(link) == layer)
        .mapToObj(link -> people().get(Link.person(link)))
        .toList();
  }

  /**
   * MASON's network of the {@link #people}, in which an edge's info is its {@link Layer}. A link
   * that is added or removed counts from today, in this run alone. The first call builds it, which
   * takes longer than most runs.
   */
  public Network network() {
    return epidemic.network();
  }

  /**
   * How many full doses a person's next dose would use, with wastage; 0 if they cannot have one
   * today. They cannot if they are symptomatic, in hospital or dead, have had the whole schedule or
   * must wait for its {@code afterDays}, or if {@code vaccination.active} is false.
   */
  public double vaccineFor(Person person) {
    return epidemic.campaign().vaccineFor(person);
  }

  /**
   * Gives the next dose of the study's schedule, at the strategy's fraction, if {@link #vaccineFor}
   * allows it. It is logged and priced like any dose, but comes on top of {@code supply}, {@code
   * stock} and {@code capacity}, and ignores {@code uptake}, {@code completion}, {@code priority}
   * and {@code until}. Later doses then follow by the programme's own rules.
   *
   * @return whether it was given
   */
  public boolean vaccinate(Person person) {
    all.checkActing(name);
    boolean possible = vaccineFor(person) > 0;
    if (possible) {
      epidemic.campaign().giveOnTop(person);
    }
    return possible;
  }

  /**
   * As {@link #vaccinate}, but out of the programme's own {@code supply} or {@code stock} and its
   * {@code capacity}, ahead of its queue. A first dose is not given after {@code until}, and sets
   * the rest of its course aside as the programme's do.
   *
   * @return whether it was given; it is not once today's vaccine or injections have run out
   */
  public boolean vaccinateFromProgramme(Person person) {
    all.checkActing(name);
    return vaccineFor(person) > 0 && epidemic.campaign().giveOutOfTurn(person);
  }

  /**
   * Adds to the run's cost, in the study's currency, for the simulated community. It is scaled to
   * {@code represents} like any cost. A saving is negative.
   */
  public void recordCost(double amount) {
    all.checkActing(name);
    if (!(Math.abs(amount) <= 1e18)) {
      throw new IllegalArgumentException("a cost must be a finite amount, and is " + amount);
    }
    all.spend(amount);
  }

  /**
   * A draw from 0 up to 1 that depends only on the seed, the replicate, the extension's name and
   * these arguments. So strategies share it, whatever else each has drawn. For a new draw give
   * other keys, such as a person's index and the day.
   */
  public double uniform(String purpose, long... keys) {
    KeyedRandom draw = luck.and(purpose).and(-1);
    for (long key : keys) {
      draw = draw.and(key);
    }
    return draw.uniform();
  }
}
