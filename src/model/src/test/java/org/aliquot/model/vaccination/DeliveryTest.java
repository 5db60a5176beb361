package org.aliquot.model.vaccination;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.model.Fixture;
import org.aliquot.model.RandomStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
  private static Map<Integer, Long> dosesByDay(Fixture fixture, int dose) {
    return fixture.events(1).stream()
        .filter(
            event ->
                event.type() == EventType.VACCINATED
                    && event.day() >= 1
                    && (dose < 0 || event.dose() == dose))
        .collect(groupingBy(Event::day, counting()));
  }

  @Property(tries = 60, seed = "1")
  void noDayHasMoreInjectionsThanTheCapacity(@ForAll long seed) {
    Fixture fixture = RandomStudies.fixture(seed, true, "vaccination.capacity=0.013");
    double daily = 0.013 * fixture.community().size();
    Collection<Long> given = dosesByDay(fixture, -1).values();
    assertThat(given).allMatch(count -> count < daily + 1);
    assertThat((double) given.stream().mapToLong(count -> count).sum())
        .isLessThanOrEqualTo(daily * fixture.settings().days() + 1e-6);
  }

  @Test
  void aCapacityThatIsNeverReachedChangesNothing() {
    assertThat(Fixture.of("vaccination.capacity=1").events(1))
        .containsExactlyInAnyOrderElementsOf(Fixture.of().events(1));
  }

  @Test
  void aFullClinicCompletesCoursesFirst() {
    Fixture busy =
        Fixture.of(
            "initial.exposed=0",
            "vaccination.doses.first.supply.points=[[1,0.5]]",
            "vaccination.capacity=0.01");
    assertThat(dosesByDay(busy, 0)).containsEntry(21, 9L).doesNotContainKey(22);
    assertThat(dosesByDay(busy, 1)).containsEntry(22, 9L);
  }

  /** 900 people and a supply of 1% make 9 full doses a day. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "full | 0.2 | 72",
        "1/2 | 0.2 | 144",
        "full | {\"1\":0,\"1/4\":0.5} | 90",
        "1/2 | {\"1\":0,\"1/4\":0.5} | 135"
      })
  void wastedVaccineServesNobody(String strategy, String wastage, long served) {
    Fixture fixture =
        Fixture.of(
            strategy,
            List.of(
                "days=10",
                "vaccination.doses.first.supply.points=[[1,0.01]]",
                "vaccination.wastage=" + wastage));
    assertThat(dosesByDay(fixture, 0).values().stream().mapToLong(count -> count).sum())
        .isEqualTo(served);
  }
}
