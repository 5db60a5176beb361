package org.aliquot.model.community;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.model.Fixture;
import org.aliquot.model.Person;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One network, written in the ways that people save them. */
class NetworkLayoutsTest {
  private record Pair(int row, int one, int other, int weight) {}

  @TempDir Path folder;

  /** In order, with the lower id first. Everyone has at least two links. */
  private static List<Pair> network(int firstId, int people, long seed) {
    Random random = new Random(seed);
    List<Pair> pairs = new ArrayList<>();
    for (int one = 0; one < people; one++) {
      for (int other = one + 2; other < people; other++) {
        if (other - one <= 3 || random.nextInt(people) < 3) {
          pairs.add(new Pair(pairs.size(), firstId + one, firstId + other, 1 + random.nextInt(40)));
        }
      }
    }
    return pairs;
  }

  /** The letters are: i and j, the ends; w, the weight; n, the row; t and d, a time and a date. */
  private static String rows(List<Pair> pairs, String format) {
    Function<Pair, String> line =
        pair ->
            format
                .replace("i", "" + pair.one)
                .replace("j", "" + pair.other)
                .replace("w", "" + pair.weight)
                .replace("n", "" + pair.row)
                .replace("t", "" + (1 + pair.row / 3))
                .replace("d", "2021-03-" + (10 + pair.row * 20 / pairs.size()));
    return pairs.stream().map(line).collect(joining("\n", "", "\n"));
  }

  private static Set<String> links(List<Pair> pairs) {
    return new TreeSet<>(pairs.stream().map(pair -> link("" + pair.one, "" + pair.other)).toList());
  }

  private static Set<String> links(Community community) {
    Set<String> links = new TreeSet<>();
    IntStream.range(0, community.size())
        .forEach(
            person ->
                Arrays.stream(community.links()[person])
                    .forEach(
                        link ->
                            links.add(
                                link(community.idOf(person), community.idOf(Link.person(link))))));
    return links;
  }

  private static String link(String one, String other) {
    return Stream.of(one, other).sorted().collect(joining("-"));
  }

  private static List<String> cautions(Community community) {
    return community.readings().stream().flatMap(reading -> reading.cautions().stream()).toList();
  }

  private Community load(String contacts, String... keys) throws IOException {
    Path file = Files.writeString(folder.resolve("contacts.txt"), contacts);
    return Fixture.of(
            Stream.concat(Stream.of("file=" + file), Stream.of(keys))
                .map(key -> "population.network." + key)
                .toArray(String[]::new))
        .community();
  }

  private String people(String table) throws IOException {
    return "people=" + Files.writeString(folder.resolve("people.csv"), table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,i,j,w",
        "t i j",
        "t.5,j,i",
        "d,i,j",
        "d 09:15:00,i,j,w",
        "d,09:15,i,j",
        "160000t,i,j",
        "n,i,j,w",
        "t,i,j,A,B"
      })
  void aTimeBeforeTheEndsIsNoPerson(String format) throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      List<Pair> pairs = network(1, 30, seed);
      assertThat(links(load(rows(pairs, format)))).isEqualTo(links(pairs));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i,j", "i,j,w", "j,i,w", "i j t", "i,j,0.w", "i,j,w,t", "i,j,t,w", "i,j,d", "i,j,A,B"
      })
  void endsThatComeFirstStayTheEnds(String format) throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      List<Pair> pairs = network(seed % 2, 30, seed);
      Community community = load(rows(pairs, format));
      assertThat(links(community)).isEqualTo(links(pairs));
      assertThat(cautions(community)).noneMatch(caution -> caution.contains("two ends"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t,i,j", "i,j,w", "i,j,t"})
  void aLongListIsJudgedAsAShortOneIs(String format) throws IOException {
    List<Pair> pairs = network(1, 3_000, 1);
    assertThat(links(load(rows(pairs, format)))).hasSizeGreaterThan(10_000).isEqualTo(links(pairs));
  }

  @Test
  void anEgoNetworkWithWeightsIsReadAndNotAskedAbout() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      StringBuilder list = new StringBuilder();
      for (int alter = 0; alter < 30; alter++) {
        list.append((1 + alter / 6) + "," + (6 + alter) + "," + (1 + random.nextInt(30)) + "\n");
      }
      assertThat(links(load(list.toString()))).hasSize(30).contains("1-6");
    }
  }

  @Test
  void columnsThatCouldBeEitherAreAskedAbout() throws IOException {
    String list = "1,5,6\n1,8,7\n2,6,8\n2,9,5\n3,7,9\n3,10,6\n4,5,10\n4,8,9\n5,7,6\n5,10,8\n";
    assertThatThrownBy(() -> load(list))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"source\": 2, \"target\": 3");
    assertThat(load(list, "source=2", "target=3").size()).isEqualTo(6);
    assertThat(load(list, "source=2").size()).isEqualTo(6);
    assertThat(load(list, "source=1", "target=2").size()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target,weight/1,4,0/1,2,3/2,3,3             | 0
          from;to;Weights/1;4;0,0/1;2;0,5/2;3;0,5            | 0
          t,i,j,w/1,1,4,0e0/1,1,2,1/2,2,3,1/3,1,2,0          | 0
          source,target,Duration (min)/1,4,0/1,2,9/2,3,9     | 1
          source,target,n_contacts/1,4,0/1,2,1/2,3,1         | 1
          1 2 1/1 4 0/2 3 1                                  | 1
          1 4 {'weight': 0.0}/1 2 {'weight': 2}/2 3 {}       | 0
          """)
  void aPairOfNoWeightIsNoLink(String table, int cautions) throws IOException {
    Community community = load(table.replace('/', '\n'));
    assertThat(links(community)).containsExactly("1-2", "2-3");
    assertThat(community.size()).isEqualTo(3);
    assertThat(cautions(community)).hasSize(cautions);
  }

  @ParameterizedTest
  @ValueSource(strings = {"source,target,time/1,4,0/1,2,20/2,3,40", "1,4,0/1,2,20/2,3,40"})
  void aTimeOfZeroIsALink(String table) throws IOException {
    assertThat(links(load(table.replace('/', '\n')))).containsExactly("1-2", "1-4", "2-3");
  }

  @Test
  void aColumnWithGapsHasTheSamePeopleAndNoMore() throws IOException {
    Community community = load("source,target\n1,2.0\n2,3.0\n3,NA\n1,NA\n");
    assertThat(community.size()).isEqualTo(3);
    assertThat(links(community)).containsExactly("1-2.0", "2.0-3.0");
    assertThat(cautions(community)).singleElement().asString().contains("NA", "(2)");
  }

  @Test
  void graphMlHasWeightsAndDefaultsToo() throws IOException {
    Community community =
        load(
            """
            <graphml>
              <key id="d0" for="edge" attr.name="Weight"><default>0</default></key>
              <key id="age" for="node"><default>70</default></key>
              <graph>
                <node id="a"><data key="age">8</data></node><node id="b"/><node id="c"/>
                <edge source="a" target="b"><data key="d0">1.0</data></edge>
                <edge source="a" target="c"><data key="d0">0.0</data></edge>
                <edge source="b" target="c"/>
              </graph>
            </graphml>
            """);
    assertThat(links(community)).containsExactly("a-b");
    assertThat(community.newPeople()).extracting(Person::age).containsExactly(8, 70, 70);
    assertThat(cautions(community)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1 | i,j | 101",
        "0,1,2 | i,j,w | 101",
        ",0,1 | n,i,j | 0",
        "0,1,2 | i,j,0.w | 0",
        "0,1,2,3 | t,i,j,w | 101"
      })
  void pandasHeaderIsNoLink(String header, String format, int firstId) throws IOException {
    List<Pair> pairs = network(firstId, 30, 1);
    assertThat(links(load(header + "\n" + rows(pairs, format)))).isEqualTo(links(pairs));
  }

  @Test
  void amongIdsFromOneThatHeaderIsAskedAboutUnlessThePeopleAreListed() throws IOException {
    List<Pair> pairs = network(1, 30, 1);
    String saved = "0,1\n" + rows(pairs, "i,j");
    assertThatThrownBy(() -> load(saved)).hasMessageContaining("the key \"header\"");
    assertThat(links(load(saved, "header=true"))).isEqualTo(links(pairs));
    assertThat(load(saved, "header=false").size()).isEqualTo(31);
    String ids = IntStream.rangeClosed(1, 30).mapToObj(id -> id + "\n").collect(joining());
    assertThat(links(load(saved, people("id\n" + ids)))).isEqualTo(links(pairs));
  }

  @Test
  void aRealLinkOfZeroAndOneStays() throws IOException {
    Community community = load("0,1\n0,2\n1,2\n2,3\n");
    assertThat(links(community)).containsExactly("0-1", "0-2", "1-2", "2-3");
    assertThat(cautions(community)).isEmpty();
    assertThat(links(load("0,1\n2,3\n0,1\n", "header=true"))).containsExactly("0-1", "2-3");
  }

  @Test
  void pandasHeaderIsNoPerson() throws IOException {
    assertThat(load("source,target\n7,8\n", people("0,1\n7,30\n8,40\n")).newPeople())
        .extracting(Person::age)
        .containsExactly(30, 40);
    for (String table : List.of("0,1\n0,1\n1,40\n", "0,1\n1,40\n")) {
      assertThat(load("source,target\n0,1\n", people(table)).newPeople())
          .extracting(Person::age)
          .containsExactly(1, 40);
    }
    assertThatThrownBy(() -> load("source,target\n1,2\n", people("0,1\n1,30\n2,40\n")))
        .hasMessageContainingAll("people.csv", "the key \"header\"");
  }
}
