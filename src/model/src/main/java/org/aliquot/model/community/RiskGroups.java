package org.aliquot.model.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.aliquot.study.people.Population;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.util.MathArrays;

/** Who is in which risk group. They have luck of their own, so a group alone changes no link. */
final class RiskGroups {
  private static final int STREAM = -2;

  private RiskGroups() {}

  /** Each person's group, by its number. Within an age group, its members are drawn at random. */
  static byte[] draw(Population population, int[] ages, long seed) {
    byte[] groups = new byte[ages.length];
    if (population.riskGroups().isEmpty()) {
      return groups;
    }
    int[] order = MathArrays.natural(ages.length);
    MathArrays.shuffle(
        order, new MersenneTwister(new int[] {(int) seed, (int) (seed >> 32), STREAM}));
    List<IntArrayList> byAge =
        population.ageGroups().stream().map(group -> new IntArrayList()).toList();
    for (int person : order) {
      byAge.get(population.groupOf(ages[person])).add(person);
    }
    for (int age = 0; age < byAge.size(); age++) {
      IntArrayList people = byAge.get(age);
      double upTo = 0;
      int next = 0;
      for (int group = 0; group < population.riskGroups().size(); group++) {
        upTo += population.riskGroups().get(group).share().get(age);
        while (next < Math.min(people.size(), Math.round(upTo * people.size()))) {
          groups[people.getInt(next++)] = (byte) (group + 1);
        }
      }
    }
    return groups;
  }
}
