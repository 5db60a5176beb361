package org.aliquot.model.vaccination;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.model.Fixture;
import org.aliquot.model.Person;
import org.aliquot.model.RandomStudies;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.model.engine.RandomOrder;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolloutTest {
  @Property(tries = 150, seed = "1")
  void nobodyGetsADoseTwiceEarlyDeadOrOutOfTier(@ForAll long seed) {
    Fixture fixture = RandomStudies.fixture(seed, true);
    Programme programme = fixture.settings().vaccination();
    Map<Integer, List<Integer>> doseDays = new HashMap<>();
    Map<Integer, EventType> last = new HashMap<>();
    for (Event event : fixture.events(1)) {
      if (event.type() != EventType.VACCINATED) {
        last.put(event.person(), event.type());
        continue;
      }
      List<Integer> had = doseDays.computeIfAbsent(event.person(), person -> new ArrayList<>());
      assertThat(event.dose()).isEqualTo(had.size());
      assertThat(last.get(event.person()))
          .isNotIn(EventType.SYMPTOMATIC, EventType.ADMITTED, EventType.DIED);
      Programme.Tier tier =
          programme.priority().stream()
              .filter(one -> one.ages().contains(event.age()))
              .findFirst()
              .orElseThrow();
      assertThat(event.day())
          .isGreaterThanOrEqualTo(
              had.isEmpty()
                  ? tier.from()
                  : had.get(had.size() - 1)
                      + programme.doses().get(event.dose()).afterDays().get(event.ageGroup()));
      had.add(event.day());
    }
    assertThat((double) doseDays.size())
        .isLessThanOrEqualTo(programme.uptake().get(0) * fixture.community().size() + 1);
  }

  @Property(tries = 150, seed = "2")
  void aDoseNeverExceedsItsSupply(@ForAll long seed) {
    Fixture fixture = RandomStudies.fixture(seed, true);
    List<Dose> doses = fixture.settings().vaccination().doses();
    List<Event> events = fixture.events(1);
    for (int index = 0; index < doses.size(); index++) {
      int dose = index;
      Series supply = doses.get(dose).supply();
      double fraction =
          Stream.concat(
                  Stream.of(doses.get(dose)),
                  doses.stream().skip(dose + 1).takeWhile(next -> next.supply() == null))
              .mapToDouble(one -> one.fraction().get(0))
              .average()
              .orElseThrow();
      Map<Integer, Long> given =
          events.stream()
              .filter(event -> event.dose() == dose)
              .collect(groupingBy(Event::day, counting()));
      double unused = 0;
      for (int day = -30; supply != null && day <= fixture.settings().days(); day++) {
        double today = supply.on(day) * fixture.community().size() / (day < 1 ? 1 : fraction);
        unused = (day == 1 ? 0 : unused) + today - (double) given.getOrDefault(day, 0L);
        assertThat(unused).isGreaterThan(-1e-6);
        assertThat((double) given.getOrDefault(day, 0L))
            .as("unused doses lapse")
            .isLessThan(today + 1);
      }
    }
  }

  private static List<Event> doses(String... sets) {
    return Fixture.of(
            "full",
            Stream.concat(Stream.of("initial.exposed=0", "vaccination.uptake=1"), Stream.of(sets))
                .toList())
        .events(1)
        .stream()
        .filter(event -> event.type() == EventType.VACCINATED)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 81", "1/2, 1/2, 162", "1/2, 1, 108", "1/8, 1/8, 648"})
  void theSupplyIsDividedByTheMeanFraction(String first, String second, int served) {
    assertThat(
            doses(
                "vaccination.doses.first.supply.points=[[1,0.001]]",
                "vaccination.priority=null",
                "vaccination.doses.first.fraction=" + first,
                "vaccination.doses.second.fraction=" + second))
        .filteredOn(event -> event.dose() == 0)
        .hasSize(served);
  }

  @Test
  void theFirstTierIsServedFirstAndASetAsideDoseComesOnItsDay() {
    List<Event> doses = doses("vaccination.doses.first.supply.points=[[1,0.01]]");
    List<Event> firsts = doses.stream().filter(event -> event.dose() == 0).toList();
    assertThat(firsts.subList(0, 180)).allMatch(event -> event.age() >= 60);
    assertThat(firsts.subList(180, firsts.size()))
        .isNotEmpty()
        .allMatch(event -> event.age() >= 12 && event.age() < 60);
    assertThat(
            doses.stream()
                .filter(event -> event.dose() == 1)
                .map(event -> List.of(event.person(), event.day() - 21)))
        .containsExactlyElementsOf(
            firsts.stream()
                .filter(event -> event.day() <= 69)
                .map(event -> List.of(event.person(), event.day()))
                .toList());
  }

  @Test
  void aStatedHistoryIsAtFullDoseAndStaysWhenTheProgrammeIsOff() {
    assertThat(
            doses(
                "vaccination.active=false",
                "vaccination.doses.first.supply=null",
                "vaccination.doses.first.fraction=0.5",
                "vaccination.doses.first.given={\"share\":0.1,\"daysAgo\":30}"))
        .hasSize(90)
        .allMatch(event -> event.day() == -29 && event.fraction() == 1 && event.age() >= 60);
  }

  @Property(tries = 100, seed = "3")
  void aRandomOrderIsASortOfItsTickets(
      @ForAll long key,
      @ForAll @IntRange(max = 700) int people,
      @ForAll @IntRange(max = 100) int percent) {
    RandomOrder randomOrder = new RandomOrder(new KeyedRandom(key), people);
    IntStream.range(0, people).forEach(index -> randomOrder.enter(new Person(index, 0, 0, 0)));
    assertThat(randomOrder.winners(people * percent / 100))
        .containsExactly(
            IntStream.range(0, people)
                .boxed()
                .sorted(
                    Comparator.comparingLong(index -> new KeyedRandom(key).and(index).key() >>> 1))
                .limit(people * percent / 100)
                .mapToInt(index -> index)
                .toArray());
  }
}
