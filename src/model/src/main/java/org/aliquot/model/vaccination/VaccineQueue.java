package org.aliquot.model.vaccination;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.model.Person;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.model.engine.KeyedRandom.Purpose;
import org.aliquot.model.engine.Preloader;
import org.aliquot.model.engine.RandomOrder;
import org.aliquot.study.Limits;
import org.aliquot.study.people.RiskGroup;
import org.aliquot.study.vaccine.Programme;
import org.apache.commons.lang3.ArrayUtils;

/** The people who accept a vaccine: tier by tier, and in random order within a tier. */
final class VaccineQueue implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Programme.Tier> tiers;
  private final List<Double> uptake;
  private final IntArrayList queue;
  private final Person[] people;
  private final List<Person> inOrder;
  private final List<RiskGroup> groups;
  private final int[] tierStarts;

  /** By person; filled only once an extension gives a dose. */
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  /** Those whom an extension has given a dose, whether or not they were in the queue. */
  private final BitSet calledOutOfTurn = new BitSet();

  VaccineQueue(Programme programme, Person[] people, List<RiskGroup> groups, KeyedRandom luck) {
    queue = new IntArrayList();
    inOrder = new Preloader(people, queue);
    this.groups = groups;
    this.people = people;
    tiers = programme.priority();
    uptake = programme.uptake();
    KeyedRandom ofQueue = luck.of(Purpose.QUEUE);
    int[][] tierOf =
        groups.stream()
            .map(
                group ->
                    IntStream.rangeClosed(0, Limits.AGE)
                        .map(age -> programme.tierOf(age, group))
                        .toArray())
            .toArray(int[][]::new);
    // Within a tier, age groups with the same uptake draw lots together.
    List<Double> shares = uptake.stream().distinct().toList();
    int[] shareByGroup = uptake.stream().mapToInt(shares::indexOf).toArray();
    RandomOrder[][] lotteries = new RandomOrder[tiers.size()][shares.size()];
    for (RandomOrder[] ofTier : lotteries) {
      Arrays.setAll(
          ofTier, share -> new RandomOrder(ofQueue, people.length / tiers.size() / shares.size()));
    }
    for (Person person : people) {
      int tier = tierOf[person.riskGroup()][person.age()];
      if (tier >= 0) {
        lotteries[tier][shareByGroup[person.ageGroup()]].enter(person);
      }
    }
    tierStarts = new int[tiers.size() + 1];
    for (int tier = 0; tier < tiers.size(); tier++) {
      queue.addElements(queue.size(), accepting(lotteries[tier], shares, ofQueue));
      tierStarts[tier + 1] = queue.size();
    }
  }

  /** The same queue, of a saved run's people. */
  VaccineQueue(VaccineQueue saved, Person[] people) {
    this.people = people;
    tiers = saved.tiers;
    uptake = saved.uptake;
    queue = saved.queue.clone();
    inOrder = new Preloader(people, queue);
    groups = saved.groups;
    tierStarts = saved.tierStarts;
  }

  /** The winners of a tier's lotteries, in one random order. */
  private static int[] accepting(RandomOrder[] lotteries, List<Double> shares, KeyedRandom luck) {
    int[] all = new int[0];
    DoubleArrayList turns = new DoubleArrayList();
    for (int i = 0; i < lotteries.length; i++) {
      int[] winners =
          lotteries[i].winners((int) Math.round(shares.get(i) * lotteries[i].entrants()));
      if (winners.length > 0
          && Arrays.stream(lotteries).filter(one -> one.entrants() > 0).count() == 1) {
        return winners;
      }
      all = ArrayUtils.addAll(all, winners);
      for (int person : winners) {
        // Winners have the lowest draws, so a group of which few accept would else come first.
        turns.add(luck.and(person).uniform() / shares.get(i));
      }
    }
    int[] order = IntStream.range(0, all.length).toArray();
    DoubleArrays.radixSortIndirect(order, turns.toDoubleArray(), true);
    for (int place = 0; place < order.length; place++) {
      order[place] = all[order[place]];
    }
    return order;
  }

  /** This queue, or another if a programme lines people up otherwise. */
  VaccineQueue under(Programme next, KeyedRandom luck) {
    if (uptake.equals(next.uptake()) && tiers.equals(next.priority())) {
      return this;
    }
    VaccineQueue other = new VaccineQueue(next, people, groups, luck);
    calledOutOfTurn.stream().forEach(person -> other.placeOf(people[person]));
    return other;
  }

  /** Of someone who is called out of turn. If they are not in the queue, they join its end. */
  int placeOf(Person person) {
    calledOutOfTurn.set(person.index());
    if (places.isEmpty()) {
      for (int place = 0; place < queue.size(); place++) {
        places.put(queue.getInt(place), place);
      }
    }
    if (!places.containsKey(person.index())) {
      places.put(person.index(), queue.size());
      queue.add(person.index());
    }
    return places.get(person.index());
  }

  int size() {
    return queue.size();
  }

  /** The day on which the tier of this place opens. */
  int opensFor(int place) {
    if (calledOutOfTurn.get(indexAt(place))) {
      return Integer.MIN_VALUE;
    }
    int tier = 0;
    while (tierStarts[tier + 1] <= place) {
      tier++;
    }
    return tiers.get(tier).from();
  }

  int indexAt(int place) {
    return queue.getInt(place);
  }

  Person at(int place) {
    return inOrder.get(place);
  }

  /** The places of the people whose tier opens after one day, and no later than another. */
  BitSet opening(int after, int until) {
    BitSet places = new BitSet();
    for (int tier = 0; tier < tiers.size(); tier++) {
      if (tiers.get(tier).from() > after && tiers.get(tier).from() <= until) {
        places.set(tierStarts[tier], tierStarts[tier + 1]);
      }
    }
    return places;
  }
}
