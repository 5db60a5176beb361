package org.aliquot.model.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.input.Digits;
import org.aliquot.study.files.Reading;

/**
 * Chooses the far end of a community contact, so that the wanted share of them lies within a
 * region.
 */
final class LocalMixing implements Serializable {
  private static final long serialVersionUID = 1;

  private final HouseholdMap householdMap;
  private final List<Pool> everyone = new ArrayList<>();
  private final List<Map<Integer, Pool>> byRegion = new ArrayList<>();

  /** The share of links that is bound to the region if positive, or kept out of it if negative. */
  private final double bound;

  /** {@code members} are the people of each age group. */
  LocalMixing(
      HouseholdMap householdMap,
      double wanted,
      List<IntArrayList> members,
      IntToDoubleFunction activity) {
    this.householdMap = householdMap;

    for (IntArrayList group : members) {
      Map<Integer, IntArrayList> own = new HashMap<>();
      for (int person : group) {
        own.computeIfAbsent(householdMap.regionOf(person), first -> new IntArrayList()).add(person);
      }
      Map<Integer, Pool> pools = new HashMap<>();
      own.forEach((region, people) -> pools.put(region, new Pool(people, activity)));
      byRegion.add(pools);
      everyone.add(new Pool(group, activity));
    }
    double people = members.stream().mapToInt(IntArrayList::size).sum();
    // The other links fall anywhere, and so some of them in the region too. That keeps people's
    // contacts the same in large regions and small.
    double byChance =
        IntStream.range(0, householdMap.regions().size())
            .mapToDouble(region -> Math.pow(householdMap.peopleIn(region) / people, 2))
            .sum();
    bound =
        byChance == 1
            ? 0
            : wanted >= byChance ? (wanted - byChance) / (1 - byChance) : wanted / byChance - 1;
  }

  Reading reading() {
    int[] people =
        IntStream.range(0, householdMap.regions().size()).map(householdMap::peopleIn).toArray();
    String least = Digits.few(Arrays.stream(people).min().orElseThrow(), 9);
    int largest = Arrays.stream(people).max().orElseThrow();
    String most = Digits.count(largest, "simulated person", "simulated people");
    return new Reading(
        "population.localContacts",
        "the map",
        "from " + least + " to " + most + " in a region",
        HouseholdMap.cautionAbout(Arrays.stream(people)).stream().toList());
  }

  /** Someone of this age group, or -1 if the draw cannot be met and should be made again. */
  int of(int person, int group, double draw, ToIntFunction<Pool> pick) {
    int region = householdMap.regionOf(person);
    Pool choices = draw < bound ? byRegion.get(group).get(region) : everyone.get(group);
    int chosen = choices == null || choices.size() == 0 ? -1 : pick.applyAsInt(choices);
    for (int tries = 0; draw < -bound && householdMap.regionOf(chosen) == region; tries++) {
      if (tries == 1000) {
        return -1;
      }
      chosen = pick.applyAsInt(everyone.get(group));
    }
    return chosen;
  }
}
