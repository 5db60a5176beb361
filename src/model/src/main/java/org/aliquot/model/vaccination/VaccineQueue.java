package org.aliquot.model.vaccination;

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
import org.aliquot.model.engine.RandomOrder;
import org.aliquot.study.Limits;
import org.aliquot.study.Programme;

/** The people who accept a vaccine: tier by tier, and in random order within a tier. */
final class VaccineQueue implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Programme.Tier> tiers;
  private final IntArrayList queue = new IntArrayList();
  private final Person[] people;
  private final int[] tierStarts;

  /** By person; filled only once an extension gives a dose. */
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  VaccineQueue(Programme programme, Person[] people, KeyedRandom luck) {
    this.people = people;
    tiers = programme.priority();
    int[] tierByAge = IntStream.rangeClosed(0, Limits.AGE).map(programme::tierOf).toArray();
    tierStarts = new int[tiers.size() + 1];
    RandomOrder[] lotteries = new RandomOrder[tiers.size()];
    Arrays.setAll(
        lotteries, tier -> new RandomOrder(luck.of(Purpose.QUEUE), people.length / tiers.size()));
    for (Person person : people) {
      if (tierByAge[person.age()] >= 0) {
        lotteries[tierByAge[person.age()]].enter(person);
      }
    }
    for (int tier = 0; tier < tiers.size(); tier++) {
      int accepting = (int) Math.round(programme.uptake() * lotteries[tier].entrants());
      queue.addElements(queue.size(), lotteries[tier].winners(accepting));
      tierStarts[tier + 1] = queue.size();
    }
  }

  /** Someone who is not in the queue joins its end. */
  int placeOf(Person person) {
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
    return people[queue.getInt(place)];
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
