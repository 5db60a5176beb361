package org.aliquot.model;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.study.Settings;
import org.junit.jupiter.api.Test;

class RandomnessTest {
  @Property(tries = 100, seed = "1")
  void pairedLogsAreIdenticalUntilADoseCanAct(@ForAll long seed) {
    Fixture on = RandomStudies.fixture(seed, false);
    List<Event> vaccinated = on.events(1);
    int acts =
        vaccinated.stream()
            .filter(event -> event.type() == EventType.VACCINATED)
            .mapToInt(
                event ->
                    event.day() + on.settings().vaccination().doses().get(event.dose()).onsetDays())
            .min()
            .orElse(Integer.MAX_VALUE);
    Predicate<Event> before = event -> event.day() < acts && event.type() != EventType.VACCINATED;
    assertThat(vaccinated.stream().filter(before))
        .isNotEmpty()
        .isEqualTo(
            RandomStudies.fixture(seed, false, "vaccination.active=false").events(1).stream()
                .filter(before)
                .toList());
  }

  @Property(tries = 50, seed = "2")
  void aProgrammeWithNoSupplyAndNoHistoryEqualsNone(@ForAll long seed) {
    List<String> sets =
        RandomStudies.sets(seed, false).stream()
            .filter(set -> !set.startsWith("vaccination"))
            .toList();
    Function<String, List<Event>> with =
        set -> Fixture.of("full", Stream.concat(sets.stream(), Stream.of(set)).toList()).events(1);
    assertThat(with.apply("vaccination.doses.*.supply=null"))
        .isEqualTo(with.apply("vaccination=null"));
  }

  @Property(tries = 50, seed = "3")
  void replicatesDifferAndARunIsTheSameAloneAfterOthersAndOnAnyThread(@ForAll long seed) {
    Fixture fixture = RandomStudies.fixture(seed, true);
    List<Event> alone = fixture.events(2);
    assertThat(alone).isNotEqualTo(fixture.events(1));

    Epidemic reused = RandomStudies.fixture(seed + 1, true).epidemic(1, event -> {});
    reused.runUntil(() -> reused.today() == 9);
    reused.network().removeAllEdges();
    List<Event> after = new ArrayList<>();
    reused.prepare(fixture.community(), fixture.run(2), after::add);
    CompletableFuture.runAsync(() -> reused.runUntil(() -> false), task -> new Thread(task).start())
        .join();
    assertThat(after).isEqualTo(alone);
  }

  @Test
  void neighbouringSeedsAndReplicatesShareNoLuck() {
    assertThat(IntStream.range(0, 10_000).mapToObj(i -> KeyedRandom.of(i / 100, i % 100, "")))
        .doesNotHaveDuplicates();
  }

  @Test
  void unpairedStrategiesHaveTheirOwnLuck() {
    Settings paired = Fixture.of().settings();
    Settings unpaired = Fixture.of("paired=false").settings();
    assertThat(Run.of(paired, 1, 1, "a").luck()).isEqualTo(Run.of(paired, 1, 1, "b").luck());
    assertThat(Run.of(unpaired, 1, 1, "a").luck()).isNotEqualTo(Run.of(unpaired, 1, 1, "b").luck());
  }

  @Property(tries = 100, seed = "4")
  void onlyTheWellAreInfectedAndOnlyByTheInfectious(@ForAll long seed) {
    Map<Integer, EventType> atDawn = new HashMap<>();
    Map<Integer, List<Event>> days =
        RandomStudies.fixture(seed, true).events(1).stream()
            .filter(event -> event.type() != EventType.VACCINATED)
            .collect(groupingBy(Event::day, TreeMap::new, Collectors.toList()));
    days.forEach(
        (day, events) -> {
          for (Event event : events) {
            if (day >= 1 && event.type() == EventType.EXPOSED) {
              assertThat(atDawn.get(event.person())).isIn(null, EventType.RECOVERED);
              assertThat(atDawn.get(event.source()))
                  .isIn(EventType.PRESYMPTOMATIC, EventType.ASYMPTOMATIC, EventType.SYMPTOMATIC);
            }
          }
          assertThat(events).extracting(Event::person).doesNotHaveDuplicates();
          events.forEach(event -> atDawn.put(event.person(), event.type()));
        });
  }
}
