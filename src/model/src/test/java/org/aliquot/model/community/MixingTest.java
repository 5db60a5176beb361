package org.aliquot.model.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.model.Fixture;
import org.aliquot.study.files.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixingTest {
  private static Fixture large(String... sets) {
    return Fixture.of(
        "full",
        Stream.concat(
                Stream.of(
                    "population.households=10000",
                    "population.regions.file=src/testdata/regions.geojson"),
                Stream.of(sets))
            .toList());
  }

  /** The mean number of contacts for which {@code counts} holds. */
  private static double mean(
      Community community, BiPredicate<Integer, Integer> counts, Layer... layers) {
    return IntStream.range(0, community.size())
        .mapToLong(
            person ->
                Stream.of(layers)
                    .flatMapToInt(layer -> Arrays.stream(community.contactsOf(person, layer)))
                    .filter(other -> counts.test(person, other))
                    .count())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.8, 1})
  void localContactsIsTheShareWithinARegionAndLeavesMixingByAge(double share) {
    Fixture local = large("population.localContacts=" + share);
    Community community = local.community();
    HouseholdMap map = community.householdMap().orElseThrow();
    assertThat(
            mean(
                    community,
                    (one, other) -> map.regionOf(one) == map.regionOf(other),
                    Layer.COMMUNITY)
                / mean(community, (one, other) -> true, Layer.COMMUNITY))
        .isCloseTo(share, within(0.01));
    // 30% are children, who report 2 contacts with the 50% of adults, who report 1 back.
    assertThat(
            mean(
                community,
                (one, other) ->
                    community.ageOf(one) < 18
                        && local.settings().population().groupOf(community.ageOf(other)) == 1,
                Layer.COMMUNITY))
        .isCloseTo((0.3 * 2 + 0.5) / 2, withinPercentage(3));
  }

  @Test
  void aRegionOfFewPeopleIsPointedOut() {
    assertThat(
            large("population.localContacts=0.9").community().readings().stream()
                .flatMap(Reading::warnings))
        .isEmpty();
    assertThat(
            large("population.localContacts=0.9", "population.households=300")
                .community()
                .readings()
                .stream()
                .flatMap(Reading::warnings))
        .singleElement()
        .asString()
        .contains("1 region has under 200");
  }

  @Test
  void regionsAloneChangeNoEvent() {
    assertThat(Fixture.of("population.regions.file=src/testdata/regions.geojson").events(1))
        .isEqualTo(Fixture.of().events(1));
  }

  @Test
  void theFirstCasesCanBePutInOneRegion() {
    Fixture fixture = large("initial.region=hills", "days=1");
    assertThat(fixture.events(1))
        .filteredOn(event -> event.type() == EventType.EXPOSED && event.day() == 0)
        .hasSize(900)
        .allMatch(
            event ->
                fixture.community().householdMap().orElseThrow().regionOf(event.person()) == 1);
  }

  @Test
  void householdsInAnOverallMatrixCountOnce() {
    assertThat(
            mean(
                large(
                        "population.contacts=[[3,5,2],[3,5,2],[3,5,2]]",
                        "population.includesHouseholds=true")
                    .community(),
                (one, other) -> true,
                Layer.values()))
        .isCloseTo(10, withinPercentage(1));
  }
}
