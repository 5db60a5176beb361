package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.aliquot.model.Person;
import org.aliquot.study.Limits;

/** Puts people in a random order in which each one's place depends on their own luck alone. */
public final class RandomOrder {
  private static final long PERSON_BITS = Integer.highestOneBit(Limits.PEOPLE) * 2L - 1;

  private final KeyedRandom luck;
  private final LongArrayList tickets;

  public RandomOrder(KeyedRandom luck, int expectedEntrants) {
    tickets = new LongArrayList(expectedEntrants);
    this.luck = luck;
  }

  public void enter(Person person) {
    tickets.add((luck.and(person.index()).key() >>> 1 & ~PERSON_BITS) | person.index());
  }

  public int entrants() {
    return tickets.size();
  }

  /** The indices of the first {@code count} people. */
  public int[] winners(int count) {
    // Tickets are uniform, so their leading bits all but sort them, several times faster than a
    // sort.
    int bits = 32 - Integer.numberOfLeadingZeros(entrants() / 2 + 1);
    int[] starts = new int[(1 << bits) + 1];
    for (int i = 0; i < entrants(); i++) {
      starts[(int) (tickets.getLong(i) >>> (63 - bits)) + 1]++;
    }
    int buckets = 0;
    while (starts[buckets] < count) {
      starts[buckets + 1] += starts[buckets];
      buckets++;
    }
    long[] sorted = new long[starts[buckets]];
    for (int i = 0; i < entrants(); i++) {
      long ticket = tickets.getLong(i);
      int bucket = (int) (ticket >>> (63 - bits));
      if (bucket < buckets) {
        sorted[starts[bucket]++] = ticket;
      }
    }
    for (int i = 1; i < sorted.length; i++) {
      long ticket = sorted[i];
      int place = i;
      for (; place > 0 && sorted[place - 1] > ticket; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = ticket;
    }
    int[] winners = new int[count];
    for (int place = 0; place < count; place++) {
      winners[place] = (int) (sorted[place] & PERSON_BITS);
    }
    return winners;
  }
}
