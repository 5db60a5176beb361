package org.aliquot.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.model.disease.Backtrace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracing back gives the count of a whole run, or none. */
class BacktraceTest {
  private static final String LASTING =
      "disease.immunity=[{'fromDay':0,'infection':1,'symptoms':1},{'fromDay':400,'infection':0,'symptoms':0}]";

  /** As calibration does, but with the fixture's own beta. */
  private static Fixture calibrating(List<String> sets, String... more) {
    Fixture given = Fixture.with(sets, more);
    return new Fixture(given.settings().forCalibration(), given.community(), given.beta());
  }

  /** Lives so many days, and traces the rest. */
  private static Optional<Long> traced(Fixture fixture, int days) {
    List<Event> events = new ArrayList<>();
    Epidemic epidemic = fixture.epidemic(1, events::add);
    epidemic.start();
    Optional<Backtrace> backtrace =
        Backtrace.of(fixture.community(), fixture.run(1), epidemic.people());
    epidemic.stepTo(days);
    return backtrace.map(rest -> offspringIn(events) + rest.offspringAfter(days));
  }

  /** Of first infections alone, since a first case may be infected again. */
  private static long offspringIn(List<Event> events) {
    Set<Integer> first = new HashSet<>();
    long offspring = 0;
    for (Event event : events) {
      if (event.type() == EventType.EXPOSED) {
        offspring += first.contains(event.source()) ? 1 : 0;
        if (event.day() == 0) {
          first.add(event.person());
        } else {
          first.remove(event.person());
        }
      }
    }
    return offspring;
  }

  @Property(tries = 200, seed = "1")
  void itCountsWhatARunDoes(@ForAll long seed, @ForAll @IntRange(max = 12) int days) {
    List<String> sets =
        RandomStudies.outbreak(seed).stream()
            .filter(set -> !set.matches("(population.mixing|disease.immunity|initial.exposed).*"))
            .toList();
    Fixture fixture =
        calibrating(sets, LASTING, "transmission.measuredIn=naive", "initial.exposed=0.05");

    assertThat(traced(fixture, days)).hasValue(offspringIn(fixture.events(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "days=5",
        "population.mixing=0.5",
        "transmission.factor=0.5",
        "transmission.imports=0.01",
        "disease.immunity=[]",
        "initial.recovered={'share':0.2,'daysAgo':500}",
        "vaccination={'doses':[{'name':'d','efficacy':[],'supply':{'points':[[-9,0.01]]}}]}"
      })
  void itDeclinesWhatItCannotFollow(String change) {
    List<String> plain =
        Stream.of(
                LASTING.replace('\'', '"'),
                "vaccination=null",
                "strategies={\"full\":{}}",
                "initial.recovered=null")
            .toList();
    String key = change.substring(0, change.indexOf('='));

    assertThat(traced(Fixture.with(plain), 0)).isPresent();
    assertThat(
            traced(
                Fixture.with(plain.stream().filter(set -> !set.startsWith(key)).toList(), change),
                0))
        .isEmpty();
  }
}
