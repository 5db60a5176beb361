package org.aliquot.model.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.events.Layer;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.study.Limits;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.files.Reading;
import org.aliquot.study.people.Population;
import org.aliquot.study.people.RiskGroup;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;

/** Draws households, ages and contacts. */
final class CommunityGenerator {
  private static final int ADULT = 18;
  private static final double NOTICEABLE = 0.02;
  private static final int MOST_FAILED_DRAWS = 100_000;

  private final Population population;
  private final Population.Generated recipe;
  private final RandomDataGenerator random;
  private final int[] sizes;
  private final int[] ages;
  private final int[] households;
  private final List<IntArrayList> members = new ArrayList<>();
  private final List<Pool> pools = new ArrayList<>();
  private final LinkList links = new LinkList();

  /** How many pairs of two age groups share a household, the lower group first. */
  private final long[][] housemates;

  private @Nullable LocalMixing neighbours;

  CommunityGenerator(
      Population population, Population.Generated recipe, RandomDataGenerator random) {
    this.population = population;
    this.recipe = recipe;
    this.random = random;
    int[] counts = Apportionment.apportion(recipe.households(), recipe.householdSizes());
    sizes =
        IntStream.range(0, counts.length)
            .flatMap(i -> IntStream.range(0, counts[i]).map(household -> i + 1))
            .toArray();
    ages = new int[Arrays.stream(sizes).sum()];
    households = new int[ages.length];
    population.ageGroups().forEach(group -> members.add(new IntArrayList()));
    housemates = new long[members.size()][members.size()];
  }

  Community generate(long seed) {
    fillHouseholds();
    byte[] riskGroups = RiskGroups.draw(population, ages, seed);
    List<RiskGroup> kinds = population.allRiskGroups();
    IntToDoubleFunction activity = person -> kinds.get(riskGroups[person]).activity();
    members.forEach(group -> pools.add(new Pool(group, activity)));
    checkLimit();
    linkHouseholds();
    HouseholdMap householdMap = Community.settle(population, households, seed);
    if (householdMap != null && recipe.localContacts() != null) {
      neighbours = new LocalMixing(householdMap, recipe.localContacts(), members, activity);
    }
    for (int one = 0; one < members.size(); one++) {
      for (int other = one; other < members.size(); other++) {
        linkGroups(one, other);
      }
    }
    int[][] linked = links.byPerson(ages.length);
    List<Reading> readings = new ArrayList<>();
    Reciprocity.changesTo(recipe.contacts(), population.ageGroups(), pools)
        .ifPresent(readings::add);
    if (recipe.includesHouseholds()) {
      readings.add(takenOut());
    }
    if (neighbours != null) {
      readings.add(neighbours.reading());
    }
    return new Community(
        population,
        ages,
        true,
        riskGroups,
        households,
        linked,
        mixing(),
        List.of(),
        householdMap,
        readings);
  }

  private @Nullable Mixing mixing() {
    if (recipe.mixing() == 0) {
      return null;
    }
    double[][] contacts = new double[members.size()][members.size()];
    for (int one = 0; one < members.size(); one++) {
      for (int other = one; other < members.size(); other++) {
        // A link is a contact at each of its ends.
        contacts[one][other] += recipe.mixing() * meanLinks(one, other);
        contacts[other][one] += recipe.mixing() * meanLinks(one, other);
      }
    }
    return new Mixing(contacts, pools, neighbours);
  }

  private Reading takenOut() {
    double atHome = 0;
    double outside = 0;
    double beyond = 0;
    for (int one = 0; one < members.size(); one++) {
      for (int other = one; other < members.size(); other++) {
        atHome += 2.0 * (double) housemates[one][other] / ages.length;
        outside += 2 * meanLinks(one, other) / ages.length;
        double excess = (double) housemates[one][other] - statedLinks(one, other);
        beyond += 2 * Math.max(0, excess) / ages.length;
      }
    }
    return new Reading(
        "population.includesHouseholds",
        "the contact matrix",
        String.format(
            Locale.ROOT,
            "mean contacts %.2f in the model's households, and %.2f left outside them",
            atHome,
            outside),
        beyond < NOTICEABLE * (atHome + outside)
            ? List.of()
            : List.of(
                String.format(
                    Locale.ROOT,
                    "between some ages the households alone have more contacts than it, so people"
                        + " have %.2f more than it says",
                    beyond)));
  }

  private void fillHouseholds() {
    boolean allAlone = sizes.length == ages.length;
    IntArrayList heads = new IntArrayList();
    IntArrayList others = new IntArrayList();
    for (int age : Apportionment.drawAges(ages.length, population, random)) {
      ((age >= ADULT || allAlone) && heads.size() < sizes.length ? heads : others).add(age);
    }
    if (heads.size() < sizes.length) {
      throw new UnworkableSettingException(
          "population.ageShares",
          String.format(
              Locale.ROOT,
              "each of %,d households needs an adult, but only %,d people are %d or older",
              sizes.length,
              heads.size(),
              ADULT));
    }
    // Taking the heads left the children at the front.
    int[] rest = Apportionment.shuffled(others, random);
    int person = 0;
    int placed = 0;
    for (int household = 0; household < sizes.length; household++) {
      for (int member = 0; member < sizes[household]; member++, person++) {
        ages[person] = member == 0 ? heads.getInt(household) : rest[placed++];
        households[person] = household;
        members.get(population.groupOf(ages[person])).add(person);
      }
    }
  }

  private void checkLimit() {
    double atHome = Arrays.stream(sizes).mapToDouble(size -> size * (size - 1) / 2.0).sum();
    double outside = 0;
    for (int one = 0; one < members.size(); one++) {
      for (int other = one; other < members.size(); other++) {
        outside += (1 - recipe.mixing()) * meanLinks(one, other);
      }
    }
    if (atHome + outside > Limits.LINKS) {
      throw new UnworkableSettingException(
          "population.households",
          String.format(
              Locale.ROOT,
              "that makes about %,.0f links; the limit is %,d",
              atHome + outside,
              Limits.LINKS));
    }
  }

  private void linkHouseholds() {
    for (int person = 0; person < ages.length; person++) {
      for (int other = person - 1; other >= 0 && households[other] == households[person]; other--) {
        links.add(person, other, Layer.HOUSEHOLD);
        int group = population.groupOf(ages[person]);
        int otherGroup = population.groupOf(ages[other]);
        housemates[Math.min(group, otherGroup)][Math.max(group, otherGroup)]++;
      }
    }
  }

  private double meanLinks(int one, int other) {
    double atHome = recipe.includesHouseholds() ? (double) housemates[one][other] : 0;
    return Math.max(0, statedLinks(one, other) - atHome);
  }

  private double statedLinks(int one, int other) {
    if (pools.get(one).size() == 0 || pools.get(other).size() == 0) {
      return 0;
    }
    double reported = pools.get(one).weight() * recipe.contacts().get(one).get(other);
    double reportedBack = pools.get(other).weight() * recipe.contacts().get(other).get(one);
    return one == other ? reported / 2 : (reported + reportedBack) / 2;
  }

  private void linkGroups(int oneGroup, int otherGroup) {
    Pool ones = pools.get(oneGroup);
    Pool others = pools.get(otherGroup);
    long pairs =
        oneGroup == otherGroup
            ? ones.size() * (ones.size() - 1L) / 2
            : (long) ones.size() * others.size();
    long free = Math.max(0, pairs - housemates[oneGroup][otherGroup]);
    double mean = (1 - recipe.mixing()) * meanLinks(oneGroup, otherGroup);
    if (mean > free) {
      throw new UnworkableSettingException(
          "population.households",
          String.format(
              Locale.ROOT,
              "too few for population.contacts: ages %s and %s should have %,.1f links, but make"
                  + " only %,d pairs",
              population.ageGroups().get(oneGroup).label(),
              population.ageGroups().get(otherGroup).label(),
              mean,
              free));
    }
    long wanted = mean == 0 ? 0 : Math.min(free, random.nextPoisson(mean));
    LongOpenHashSet linked = new LongOpenHashSet((int) wanted);
    for (int failed = 0; linked.size() < wanted; failed++) {
      int one = ones.pick(random);
      int other =
          neighbours == null
              ? others.pick(random)
              : neighbours.of(one, otherGroup, random.nextDouble(), pool -> pool.pick(random));
      if (other >= 0
          && households[one] != households[other]
          && linked.add((long) Math.min(one, other) << 32 | Math.max(one, other))) {
        links.add(one, other, Layer.COMMUNITY);
        failed = 0;
      } else if (neighbours != null && failed > MOST_FAILED_DRAWS) {
        throw new UnworkableSettingException(
            "population.localContacts",
            "the regions have too few people for that; simulate more households");
      } else if (!population.riskGroups().isEmpty() && failed > MOST_FAILED_DRAWS) {
        throw new UnworkableSettingException(
            "population.households",
            "too few for the fixed links of the most active people; simulate more, or raise"
                + " population.mixing");
      }
    }
  }
}
