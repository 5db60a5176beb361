package org.aliquot.model.community;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.events.Layer;
import org.aliquot.input.BadInputException;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Fixture;
import org.aliquot.model.Person;
import org.aliquot.model.Run;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.files.Reading;
import org.aliquot.study.people.Population;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommunityTest {
  @TempDir Path folder;

  private static Epidemic started(Population population, Settings settings) {
    Epidemic epidemic =
        new Epidemic(Community.of(population, 1), new Run(settings, 0, 1, ""), event -> {});
    epidemic.start();
    return epidemic;
  }

  @Test
  void theDefaultCommunityHasItsPeopleHouseholdsAndContacts() {
    Settings settings =
        Study.load(Path.of("params/primary.json"), List.of()).scenarios().get(0).base().settings();
    Population population = settings.population();
    Epidemic epidemic = started(population, settings);
    List<Person> people = epidemic.people();
    assertThat(people).hasSize(47_568);
    double[] sizes = new double[5];
    double[][] ends = new double[5][5];
    double households = 0;
    for (Person person : people) {
      int group = population.groupOf(person.age());
      sizes[group]++;
      int[] links = epidemic.transmission().linksOf(person);
      List<Person> home =
          Arrays.stream(links)
              .filter(link -> Link.layer(link) == Layer.HOUSEHOLD)
              .mapToObj(link -> people.get(Link.person(link)))
              .toList();
      households += 1.0 / (home.size() + 1);
      assertThat(person.age() >= 18 || home.stream().anyMatch(other -> other.age() >= 18)).isTrue();
      assertThat(Arrays.stream(links).map(Link::person).toArray())
          .doesNotHaveDuplicates()
          .doesNotContain(person.index());
      Arrays.stream(links)
          .filter(link -> Link.layer(link) == Layer.COMMUNITY)
          .forEach(link -> ends[group][population.groupOf(people.get(Link.person(link)).age())]++);
    }
    assertThat(households).isCloseTo(10_000, within(1e-6));
    assertThat(people.stream().mapToInt(Person::age).max()).hasValue(84);
    List<List<Double>> contacts = ((Population.Generated) population.source()).contacts();
    for (int i = 0; i < 5; i++) {
      assertThat(sizes[i]).isCloseTo(47_568 * population.ageShares().get(i), within(1.0));
      for (int j = 0; j < 5; j++) {
        double expected =
            (sizes[i] * contacts.get(i).get(j) + sizes[j] * contacts.get(j).get(i)) / 2;
        assertThat(ends[i][j])
            .isCloseTo(expected, within(4 * Math.sqrt(expected * (i == j ? 2 : 1))));
      }
    }
  }

  private Fixture load(String people, String contacts) throws IOException {
    return load(
        Files.writeString(folder.resolve("people.csv"), people),
        Files.writeString(folder.resolve("contacts.csv"), contacts));
  }

  private static Fixture load(Path people, Path contacts) {
    return Fixture.of(
        "population.network.people=" + people, "population.network.contacts=" + contacts);
  }

  @Test
  void aNetworkFileGivesAgesLayersAndNames() throws IOException {
    Community community =
        load(
                "\uFEFFID;Age;Household\r\nann;34;a\r\nbo;5;a\r\ncy;70;b\r\n",
                "source,target\nann,bo\nbo,ann\ncy,ann\n")
            .community();
    assertThat(community.idOf(2)).isEqualTo("cy");
    assertThat(community.newPeople()).extracting(Person::age).containsExactly(34, 5, 70);
    assertThat(community.links()[0])
        .containsExactly(Link.to(1, Layer.HOUSEHOLD), Link.to(2, Layer.COMMUNITY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,age/1,30/1,40 | source,target           | people.csv, line 3: id is "1"
          id,age/1,old     | source,target           | people.csv, line 2: age is "old"
          id,age/1,3/2,40  | source,target/1,9       | contacts.csv, line 2: target is "9"
          id,age/1,3/2,40  | source,target,layer/1,2,pub | allowed: household, community
          id,age/0,3/1,40  | ,V1,V2,V3/1,0,1,1/2,1,0,0/3,1,0,0 | adjacency matrix
          id,age/1,3/2,40  | 1,1,2/2,2,1             | row numbers
          who,age/1,3      | source,target           | which column has the ids
          """)
  void aBadNetworkFileIsRefusedAtItsLine(String people, String contacts, String message) {
    assertThatThrownBy(() -> load(people.replace('/', '\n'), contacts.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsLeftOutOfANetworkIsSaidAndAChainOfLinksAtHomeIsOneHousehold() throws IOException {
    Community community =
        load(
                "id,age\na,3\nb,40\nc,9\nd,70\n",
                "source,target,layer,weight\na,a,work,1\na,c,home,2\nb,c,home,1\nd,a,school,1\n")
            .community();
    assertThat(IntStream.range(0, 4).map(community::householdOf)).containsExactly(0, 0, 0, 1);
    assertThat(community.readings().stream().flatMap(Reading::warnings).collect(joining()))
        .contains("with themselves", "no weights");
  }

  @Test
  void theAuthorsNetworkLoadsWhole() {
    Path data = Path.of("../shared/data/du-network");
    assumeTrue(Files.isDirectory(data), "the authors' network is not beside this checkout");
    Population population =
        Study.load(
                Path.of("params/primary.json"),
                List.of(
                    "population.network.people=" + data.resolve("people.csv.gz"),
                    "population.network.contacts=" + data.resolve("contacts.csv.gz")))
            .scenarios()
            .get(0)
            .base()
            .settings()
            .population();
    int[][] links = Community.of(population, 1).links();
    assertThat(links.length).isEqualTo(47_568);
    assertThat(Stream.of(links).flatMapToInt(Arrays::stream).count()).isEqualTo(2 * 311_044);
    assertThat(Stream.of(links).flatMapToInt(Arrays::stream).map(Link::layerIndex).sum())
        .isEqualTo(2 * 104_445);
  }

  @Test
  void theLargestRemaindersGetWhatIsLeftOver() {
    assertThat(Apportionment.apportion(10, List.of(0.44, 0.38, 0.18))).containsExactly(4, 4, 2);
  }
}
