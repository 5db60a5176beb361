package org.aliquot.model.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.study.people.Population;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.MathArrays;

/** Shares people out over household sizes and ages. */
final class Apportionment {
  private Apportionment() {}

  /** Whole numbers in these proportions that add up to {@code total}, by largest remainder. */
  static int[] apportion(int total, List<Double> shares) {
    int[] counts = shares.stream().mapToInt(share -> (int) (share * total)).toArray();
    List<Integer> byRemainder =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> counts[i] - shares.get(i) * total))
            .toList();
    byRemainder.subList(0, total - Arrays.stream(counts).sum()).forEach(i -> counts[i]++);
    return counts;
  }

  /** The ages of this many people, in random order. */
  static int[] drawAges(int people, Population population, RandomGenerator random) {
    int[] counts = apportion(people, population.ageShares());
    IntArrayList ages = new IntArrayList(people);
    for (int group = 0; group < counts.length; group++) {
      AgeRange range = population.ageGroups().get(group);
      int[] drawn = new int[counts[group]];
      Arrays.setAll(drawn, person -> drawAge(range, random));
      ages.addElements(
          ages.size(),
          population.census().divides(range)
              ? byRank(drawn, population.census().agesIn(range, drawn.length))
              : drawn);
    }
    return shuffled(ages, random);
  }

  /**
   * The youngest who was drawn gets the youngest age, so a finer census leaves the network as it
   * is.
   */
  private static int[] byRank(int[] drawn, int[] sortedAges) {
    int[] order = MathArrays.natural(drawn.length);
    IntArrays.stableSort(order, (one, other) -> Integer.compare(drawn[one], drawn[other]));
    int[] ages = new int[drawn.length];
    for (int rank = 0; rank < order.length; rank++) {
      ages[order[rank]] = sortedAges[rank];
    }
    return ages;
  }

  static int drawAge(AgeRange range, RandomGenerator random) {
    return range.youngest() + random.nextInt(range.span());
  }

  static int[] shuffled(IntArrayList values, RandomGenerator random) {
    int[] shuffled = values.toIntArray();
    MathArrays.shuffle(shuffled, random);
    return shuffled;
  }
}
