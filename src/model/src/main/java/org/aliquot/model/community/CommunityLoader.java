package org.aliquot.model.community;

import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.data.network.GraphMl;
import org.aliquot.data.network.NetworkListener;
import org.aliquot.data.network.NetworkTables;
import org.aliquot.events.Layer;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.input.AgeRange;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.files.Reading;
import org.aliquot.study.people.Population;
import org.aliquot.tables.cell.AgeLabels;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes a community of the people and links in a study's network files. */
final class CommunityLoader implements NetworkListener {
  private static final Set<String> AT_HOME = Set.of("household", "home");
  private static final Set<String> ELSEWHERE = Set.of("community", "school", "work", "other");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");

  private final Population population;
  private final RandomGenerator random;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final IntArrayList ages = new IntArrayList();
  private final List<String> households = new ArrayList<>();
  private final LinkList links = new LinkList();
  private int selfLinks;
  private @Nullable BadInputException aboutFirstPerson;

  /** The file that lists everyone; null if they are those whom the links name. */
  private @Nullable Path listedIn;

  CommunityLoader(Population population, RandomGenerator random) {
    this.population = population;
    this.random = random;
  }

  Community load(Population.Loaded files, long seed) {
    List<Reading> readings = new ArrayList<>();
    if (files.people() != null) {
      NetworkTables.Read people = NetworkTables.people(files.people(), this);
      listedIn = files.people().file().existing();
      readings.add(
          new Reading(
              "population.network.people",
              String.valueOf(listedIn.getFileName()),
              Digits.count(indexById.size(), "row") + "; " + people.note(),
              people.cautions()));
    }
    Path contacts = files.contacts().file().existing();
    NetworkTables.Read read =
        GraphMl.isIn(contacts)
            ? readGraph(contacts)
            : NetworkTables.contacts(files.contacts(), this);
    Path peopleFile = Objects.requireNonNullElse(listedIn, contacts);
    if (indexById.isEmpty()) {
      throw new BadInputException(peopleFile + ": there are no people in it");
    }
    if (ages.isEmpty() && population.ageShares().isEmpty()) {
      throw new BadInputException(
          peopleFile
              + ": there is no column \"age\" or \"age_group\"; add one, or give"
              + " population.ageShares");
    }
    List<String> cautions = new ArrayList<>(read.cautions());
    if (selfLinks > 0) {
      cautions.add(
          "links of people with themselves were left out ("
              + Digits.few(selfLinks, 12)
              + "); check that the right columns were read, and delete those rows");
    }
    if (links.size() == 0) {
      cautions.add(
          "it has no links, so nobody can be infected; give a file with a row for each link");
    }
    int[][] linked = links.byPerson(indexById.size());
    if (aboutFirstPerson != null && linked[0].length == 0) {
      throw aboutFirstPerson;
    }
    long ends = Stream.of(linked).mapToLong(own -> own.length).sum();
    String note =
        String.format(
            Locale.ROOT,
            "%s; %s; %s among %s; mean contacts %.2f; ages %s",
            Digits.count(links.size(), "record"),
            read.note(),
            Digits.count(ends / 2, "link"),
            Digits.count(linked.length, "person", "people"),
            (double) ends / linked.length,
            ages.isEmpty() ? "drawn from ageShares" : "from " + peopleFile.getFileName());
    String name = String.valueOf(contacts.getFileName());
    readings.add(new Reading("population.network.contacts", name, note, List.copyOf(cautions)));
    int[] homes = numberHouseholds(linked);
    boolean drawsAges = ages.isEmpty();
    int[] allAges =
        drawsAges ? Apportionment.drawAges(linked.length, population, random) : ages.toIntArray();
    HouseholdMap map = Community.settle(population, homes, seed);
    return new Community(
        population,
        allAges,
        drawsAges,
        RiskGroups.draw(population, allAges, seed),
        homes,
        linked,
        null,
        ids,
        map,
        readings);
  }

  private NetworkTables.Read readGraph(Path file) {
    GraphMl graph = new GraphMl(file);
    if (listedIn == null) {
      graph.people(this);
      listedIn = file;
    }
    return graph.contacts(this);
  }

  /**
   * Those with the same name in the file's column share one. Without a name, all who are joined by
   * links at home do.
   */
  private int[] numberHouseholds(int[][] linked) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] homes = new int[linked.length];
    Arrays.fill(homes, -1);
    int count = 0;
    for (int first = 0; first < homes.length; first++) {
      int next = count;
      if (!households.get(first).isEmpty()) {
        homes[first] = numbers.computeIfAbsent(households.get(first), name -> next);
      } else if (homes[first] < 0) {
        homes[first] = next;
        for (IntArrayList reached = IntArrayList.of(first); !reached.isEmpty(); ) {
          for (int link : linked[reached.popInt()]) {
            int other = Link.person(link);
            if (Link.layer(link) == Layer.HOUSEHOLD
                && homes[other] < 0
                && households.get(other).isEmpty()) {
              homes[other] = next;
              reached.add(other);
            }
          }
        }
      }
      count = Math.max(count, homes[first] + 1);
    }
    return homes;
  }

  @Override
  public void person(
      String id,
      String age,
      String household,
      BiFunction<String, String, BadInputException> refuse) {
    if (indexById.putIfAbsent(keyOf(id), indexById.size()) != null) {
      throw refuse.apply("id", "an earlier row has the same id");
    }
    if (indexById.size() > Limits.PEOPLE) {
      throw refuse.apply("", "the limit is " + Digits.count(Limits.PEOPLE, "person", "people"));
    }
    if (!age.isEmpty()) {
      ages.add((int) ageFrom(age).orElseThrow(() -> refuse.apply("age", allowedAges())));
    }
    if (!ages.isEmpty() && ages.size() < indexById.size()) {
      throw refuse.apply("age", "some people have an age, and some have none");
    }
    ids.add(id);
    households.add(household);
  }

  private String allowedAges() {
    String groups = population.ageGroups().stream().map(AgeRange::label).collect(joining(", "));
    return "allowed: an age in years, or ages that lie within one of population.ageGroups ("
        + groups
        + ")";
  }

  /** pandas writes 7 as 7.0 in a column that has had a gap. */
  private static String keyOf(String id) {
    return id.endsWith(".0") && WHOLE_WITH_POINT.matcher(id).matches()
        ? id.substring(0, id.length() - 2)
        : id;
  }

  private Optional<Integer> ageFrom(String text) {
    if (text.matches("\\d{1,3}([.,]\\d*)?([eE][-+]?\\d\\d?)?")) {
      return Optional.of((int) Double.parseDouble(text.replace(',', '.')))
          .filter(age -> population.groupOf(age) >= 0);
    }
    return AgeLabels.parse(text)
        .filter(
            range ->
                population.groupOf(range.youngest()) >= 0
                    && population.groupOf(range.youngest()) == population.groupOf(range.oldest()))
        .map(range -> Apportionment.drawAge(range, random));
  }

  @Override
  public void link(
      String source,
      String target,
      String layer,
      BiFunction<String, String, BadInputException> refuse) {
    int one = indexOf(source, "source", refuse);
    int other = indexOf(target, "target", refuse);
    String where = layer.toLowerCase(Locale.ROOT);
    if (!where.isEmpty() && !AT_HOME.contains(where) && !ELSEWHERE.contains(where)) {
      throw refuse.apply("layer", "allowed: household, community; or home, school, work, other");
    }
    if (links.size() == Limits.LINKS) {
      throw refuse.apply("", "the limit is " + Digits.count(Limits.LINKS, "link"));
    }
    if (one == other) {
      selfLinks++;
    } else {
      boolean atHome =
          where.isEmpty()
              ? !households.get(one).isEmpty() && households.get(one).equals(households.get(other))
              : AT_HOME.contains(where);
      links.add(one, other, atHome ? Layer.HOUSEHOLD : Layer.COMMUNITY);
    }
  }

  private int indexOf(String id, String end, BiFunction<String, String, BadInputException> refuse) {
    Integer index = indexById.get(keyOf(id));
    if (index == null && listedIn == null) {
      person(id, "", "", refuse);
      return ids.size() - 1;
    }
    if (index == null) {
      throw refuse.apply(end, "there is no such id in " + listedIn);
    }
    return index;
  }

  @Override
  public Set<String> listed() {
    return listedIn == null ? Set.of() : Collections.unmodifiableSet(indexById.keySet());
  }

  @Override
  public void doubtFirstPerson(BadInputException question) {
    aboutFirstPerson = question;
  }
}
