package org.aliquot.model;

import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aliquot.events.Layer;
import org.aliquot.study.AgeRange;
import org.aliquot.study.InputFile;
import org.aliquot.study.Limits;
import org.aliquot.study.Population;
import org.aliquot.study.Table;
import org.hipparchus.random.RandomGenerator;

/** Reads a community from a table of people and a table of contacts. */
final class CommunityLoader {
  private static final Map<String, Layer> LAYERS =
      Map.of("household", Layer.HOUSEHOLD, "community", Layer.COMMUNITY);

  private final Population population;
  private final RandomGenerator random;
  private final Map<String, Integer> indexById = new LinkedHashMap<>();
  private final List<String> households = new ArrayList<>();

  CommunityLoader(Population population, RandomGenerator random) {
    this.population = population;
    this.random = random;
  }

  Community load(Population.Loaded files) {
    int[] ages = readPeople(new Table(files.people()));
    LinkList links = readContacts(new Table(files.contacts()), files.people());
    return new Community(population, ages, links, List.copyOf(indexById.keySet()));
  }

  private int[] readPeople(Table table) {
    int id = table.require("id");
    int age = table.find("age");
    int ageGroup = table.find("age_group");
    int household = table.find("household");
    if (age < 0 && ageGroup < 0 && population.ageShares().isEmpty()) {
      throw table.refuse(
          "there is no column \"age\" or \"age_group\"; add one, or give population.ageShares");
    }
    IntArrayList ages = new IntArrayList();
    while (table.next()) {
      if (indexById.putIfAbsent(table.cell(id), indexById.size()) != null) {
        throw table.refuse(id, "an earlier row has the same id");
      }
      if (indexById.size() > Limits.PEOPLE) {
        throw table.refuse(String.format(Locale.ROOT, "the limit is %,d people", Limits.PEOPLE));
      }
      if (age >= 0 || ageGroup >= 0) {
        ages.add(age >= 0 ? readAge(table, age) : drawAge(table, ageGroup));
      }
      households.add(household < 0 ? "" : table.cellOrBlank(household));
    }
    if (indexById.isEmpty()) {
      throw table.refuse("there are no people under the header");
    }
    return ages.isEmpty()
        ? Census.drawAges(indexById.size(), population, random)
        : ages.toIntArray();
  }

  private int readAge(Table table, int column) {
    String cell = table.cell(column);
    int age =
        cell.matches("\\d{1,3}([.,]\\d*)?") ? Integer.parseInt(cell.split("[.,]", -1)[0]) : -1;
    if (population.groupOf(age) < 0) {
      throw table.refuse(column, "allowed: an age in years, within " + groups());
    }
    return age;
  }

  private int drawAge(Table table, int column) {
    return AgeRange.parse(table.cell(column))
        .filter(range -> population.groupOf(range.youngest()) >= 0)
        .filter(range -> population.groupOf(range.youngest()) == population.groupOf(range.oldest()))
        .map(range -> Census.drawAge(range, random))
        .orElseThrow(
            () -> table.refuse(column, "allowed: ages that lie within one of " + groups()));
  }

  private String groups() {
    return "population.ageGroups ("
        + population.ageGroups().stream().map(AgeRange::label).collect(joining(", "))
        + ")";
  }

  private LinkList readContacts(Table table, InputFile people) {
    int source = table.require("source");
    int target = table.require("target");
    int layer = table.find("layer");
    if (table.find("weight") >= 0) {
      throw table.refuse(
          "links have no weights in this model; remove the column \"weight\" to count all alike");
    }
    LinkList links = new LinkList();
    while (table.next()) {
      int one = person(table, source, people);
      int other = person(table, target, people);
      if (one == other) {
        throw table.refuse(target, "nobody is their own contact");
      }
      if (links.size() == Limits.LINKS) {
        throw table.refuse(String.format(Locale.ROOT, "the limit is %,d links", Limits.LINKS));
      }
      links.add(one, other, layer < 0 ? layerBetween(one, other) : readLayer(table, layer));
    }
    return links;
  }

  private int person(Table table, int column, InputFile people) {
    Integer index = indexById.get(table.cell(column));
    if (index == null) {
      throw table.refuse(column, "there is no such id in " + people.existing());
    }
    return index;
  }

  private Layer layerBetween(int one, int other) {
    boolean together =
        !households.get(one).isEmpty() && households.get(one).equals(households.get(other));
    return together ? Layer.HOUSEHOLD : Layer.COMMUNITY;
  }

  private static Layer readLayer(Table table, int column) {
    Layer layer = LAYERS.get(table.cell(column).toLowerCase(Locale.ROOT));
    if (layer == null) {
      throw table.refuse(column, "allowed: household, community");
    }
    return layer;
  }
}
