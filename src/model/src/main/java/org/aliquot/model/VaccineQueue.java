package org.aliquot.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.model.Luck.Purpose;
import org.aliquot.study.Limits;
import org.aliquot.study.Programme;

/** The people who accept a vaccine: tier by tier, and in random order within a tier. */
final class VaccineQueue implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Programme.Tier> tiers;
  private final List<Person> queue = new ArrayList<>();
  private final int[] tierStarts;

  VaccineQueue(Programme programme, Person[] people, Luck luck) {
    tiers = programme.priority();
    int[] tierByAge = IntStream.rangeClosed(0, Limits.AGE).map(programme::tierOf).toArray();
    tierStarts = new int[tiers.size() + 1];
    for (int tier = 0; tier < tiers.size(); tier++) {
      int served = tier;
      Lottery lottery =
          new Lottery(people, person -> tierByAge[person.age()] == served, luck.of(Purpose.QUEUE));
      for (int person :
          lottery.winners((int) Math.round(programme.uptake() * lottery.entrants()))) {
        queue.add(people[person]);
      }
      tierStarts[tier + 1] = queue.size();
    }
  }

  Person at(int place) {
    return queue.get(place);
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
