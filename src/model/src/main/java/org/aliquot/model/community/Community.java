package org.aliquot.model.community;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.events.Layer;
import org.aliquot.events.Roster;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.geo.RegionMap;
import org.aliquot.model.Person;
import org.aliquot.study.Limits;
import org.aliquot.study.files.Reading;
import org.aliquot.study.people.Population;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;

/** Who lives here and who meets whom. It never changes, so any number of runs can share one. */
public final class Community implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] ages;
  private final boolean hasDrawnAges;
  private final int ageGroupCount;
  private final byte[] ageGroups;
  private final byte[] riskGroups;
  private final @Nullable Mixing mixing;
  private final int[][] links;

  /** As in the network's file; none for a generated community. */
  private final List<String> ids;

  private final int[] households;
  private final @Nullable HouseholdMap householdMap;
  private final List<Reading> readings;

  Community(
      Population population,
      int[] ages,
      boolean hasDrawnAges,
      byte[] riskGroups,
      int[] households,
      int[][] links,
      @Nullable Mixing mixing,
      List<String> ids,
      @Nullable HouseholdMap householdMap,
      List<Reading> readings) {
    this.ages = ages;
    this.hasDrawnAges = hasDrawnAges;
    this.households = households;
    this.links = links;
    this.householdMap = householdMap;
    this.readings =
        Stream.concat(
                readings.stream(),
                Stream.ofNullable(householdMap).map(placed -> placed.regionMap().reading()))
            .toList();
    this.ids = List.copyOf(ids);
    this.riskGroups = riskGroups;
    this.mixing = mixing;
    int[] groupByAge = IntStream.rangeClosed(0, Limits.AGE).map(population::groupOf).toArray();
    ageGroupCount = population.ageGroups().size();
    ageGroups = new byte[ages.length];
    for (int person = 0; person < ages.length; person++) {
      ageGroups[person] = (byte) groupByAge[ages[person]];
    }
  }

  /** Draws or loads a community. The same population and seed give the same one. */
  public static Community of(Population population, long seed) {
    RandomDataGenerator random = RandomDataGenerator.of(new MersenneTwister(seed));
    return population.source() instanceof Population.Loaded files
        ? new CommunityLoader(population, random).load(files, seed)
        : new CommunityGenerator(population, (Population.Generated) population.source(), random)
            .generate(seed);
  }

  static @Nullable HouseholdMap settle(Population population, int[] households, long seed) {
    return population.regions() == null
        ? null
        : new HouseholdMap(RegionMap.read(population.regions()), households, seed);
  }

  /** Where its households are, if the study has regions. */
  public Optional<HouseholdMap> householdMap() {
    return Optional.ofNullable(householdMap);
  }

  /** What was understood from the files that it was made of. */
  public List<Reading> readings() {
    return readings;
  }

  /** What a log calls its people and their regions. */
  public Roster roster() {
    return householdMap == null
        ? new Roster(this::idOf, List.of(), person -> 0, this::riskGroupOf)
        : new Roster(this::idOf, householdMap.names(), householdMap::regionOf, this::riskGroupOf);
  }

  /** Counted from 0. */
  public int householdOf(int person) {
    return households[person];
  }

  public int size() {
    return ages.length;
  }

  public List<Integer> peopleByAgeGroup() {
    int[] counts = new int[ageGroupCount];
    for (byte group : ageGroups) {
      counts[group]++;
    }
    return Arrays.stream(counts).boxed().toList();
  }

  /** What a log calls a person. */
  public String idOf(int person) {
    return ids.isEmpty() ? Integer.toString(person) : ids.get(person);
  }

  public OptionalInt indexOf(String id) {
    return IntStream.range(0, size()).filter(person -> idOf(person).equals(id)).findFirst();
  }

  /** Whether ages were drawn from shares, and not listed in a file. */
  public boolean hasDrawnAges() {
    return hasDrawnAges;
  }

  /** In whole years. */
  public int ageOf(int person) {
    return ages[person];
  }

  public int ageGroupOf(int person) {
    return ageGroups[person];
  }

  /** Its number; 0 for none. */
  public int riskGroupOf(int person) {
    return riskGroups[person];
  }

  /** Null where all contacts are fixed links. */
  public @Nullable Mixing mixing() {
    return mixing;
  }

  public int[] contactsOf(int person, Layer layer) {
    return Link.peopleIn(layer, links[person]);
  }

  public int[][] links() {
    return links;
  }

  public Person[] newPeople() {
    Person[] people = new Person[size()];
    Arrays.setAll(
        people, index -> new Person(index, ages[index], ageGroups[index], riskGroups[index]));
    return people;
  }
}
