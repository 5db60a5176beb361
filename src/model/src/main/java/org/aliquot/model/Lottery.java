package org.aliquot.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.Predicate;
import org.aliquot.study.Limits;

/** Puts people in a random order in which each one's place depends on their own luck alone. */
final class Lottery {
  private static final long PERSON_BITS = Integer.highestOneBit(Limits.PEOPLE) * 2L - 1;

  private final long[] tickets;

  Lottery(Person[] people, Predicate<Person> entered, Luck luck) {
    LongArrayList drawn = new LongArrayList(people.length);
    for (Person person : people) {
      if (entered.test(person)) {
        drawn.add((luck.and(person.index()).key() & ~PERSON_BITS) | person.index());
      }
    }
    tickets = drawn.toLongArray();
  }

  int entrants() {
    return tickets.length;
  }

  /** The indices of the first {@code count} people. */
  int[] winners(int count) {
    LongArrays.radixSort(tickets);
    int[] winners = new int[count];
    Arrays.setAll(winners, place -> (int) (tickets[place] & PERSON_BITS));
    return winners;
  }
}
