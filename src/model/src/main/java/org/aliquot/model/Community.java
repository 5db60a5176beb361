package org.aliquot.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.events.Layer;
import org.aliquot.study.Limits;
import org.aliquot.study.Population;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomDataGenerator;

/** Who lives here and who meets whom. It never changes, so any number of runs can share one. */
public final class Community implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] ages;
  private final int[] groupByAge;
  private final int[][] links;

  /** As in the network's file; none for a generated community. */
  private final List<String> ids;

  Community(Population population, int[] ages, LinkList links, List<String> ids) {
    this.ages = ages;
    this.links = links.byPerson(ages.length);
    this.ids = List.copyOf(ids);
    groupByAge = IntStream.rangeClosed(0, Limits.AGE).map(population::groupOf).toArray();
  }

  /** Draws or loads a community. The same population and seed give the same one. */
  public static Community of(Population population, long seed) {
    RandomDataGenerator random = RandomDataGenerator.of(new MersenneTwister(seed));
    return population.source() instanceof Population.Loaded files
        ? new CommunityLoader(population, random).load(files)
        : new CommunityGenerator(population, (Population.Generated) population.source(), random)
            .generate();
  }

  public int size() {
    return ages.length;
  }

  /** What a log calls a person. */
  public String idOf(int person) {
    return ids.isEmpty() ? Integer.toString(person) : ids.get(person);
  }

  /** In whole years. */
  public int ageOf(int person) {
    return ages[person];
  }

  public int[] contactsOf(int person, Layer layer) {
    return Arrays.stream(links[person])
        .filter(link -> Link.layer(link) == layer)
        .map(Link::person)
        .toArray();
  }

  int[][] links() {
    return links;
  }

  Person[] newPeople() {
    Person[] people = new Person[size()];
    Arrays.setAll(people, index -> new Person(index, ages[index], groupByAge[ages[index]]));
    return people;
  }
}
