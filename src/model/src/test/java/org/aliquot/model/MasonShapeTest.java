package org.aliquot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aliquot.events.Event;
import org.aliquot.events.EventSink;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.junit.jupiter.api.Test;
import sim.engine.SimState;
import sim.field.network.Edge;
import sim.field.network.Network;

class MasonShapeTest {
  private static final class Recorder implements EventSink, Serializable {
    final List<Event> events = new ArrayList<>();

    @Override
    public void record(Event event) {
      events.add(event);
    }
  }

  private final Recorder log = new Recorder();

  private static void stepTo(Epidemic epidemic, int day) {
    while (epidemic.today() < day) {
      assertThat(epidemic.schedule.step(epidemic)).isTrue();
    }
  }

  private Epidemic startedAt(int day, String... sets) {
    Epidemic epidemic = Fixture.of(sets).epidemic(1, log);
    epidemic.start();
    stepTo(epidemic, day);
    return epidemic;
  }

  private List<Event> infectionsAfter(int day) {
    return log.events.stream()
        .filter(event -> event.type() == EventType.EXPOSED && event.day() > day)
        .toList();
  }

  @Test
  void diseaseMovesThroughPersonStep() {
    List<Boolean> inStep = new ArrayList<>();
    Fixture.of("days=15")
        .epidemic(
            1,
            event -> {
              if (event.day() >= 1 && event.type() != EventType.VACCINATED) {
                inStep.add(
                    StackWalker.getInstance()
                        .walk(
                            frames ->
                                frames.anyMatch(
                                    frame ->
                                        frame.getClassName().equals(Person.class.getName())
                                            && frame.getMethodName().equals("step"))));
              }
            })
        .runUntil(() -> false);
    assertThat(inStep).hasSizeGreaterThan(100).containsOnly(true);
  }

  @Test
  void aRemovedLinkCarriesNothingMore() {
    Event victim =
        Fixture.of().events(1).stream()
            .filter(event -> event.type() == EventType.EXPOSED && event.day() == 12)
            .findFirst()
            .orElseThrow();
    Epidemic epidemic = startedAt(11);
    Network network = epidemic.network();
    network.removeEdge(
        network.getEdge(
            epidemic.people().get(victim.source()), epidemic.people().get(victim.person())));
    stepTo(epidemic, 90);
    assertThat(infectionsAfter(11))
        .isNotEmpty()
        .noneMatch(event -> event.source() == victim.source() && event.person() == victim.person());
  }

  @Test
  void withNoLinksOnlyAnAddedOneInfects() {
    Epidemic epidemic = startedAt(2, "transmission.beta=50");
    epidemic.network().removeAllEdges();
    Person source =
        epidemic.people().stream()
            .filter(person -> person.state().isInfectious())
            .findFirst()
            .orElseThrow();
    Person target =
        epidemic.people().stream()
            .filter(person -> person.state() == State.SUSCEPTIBLE)
            .findFirst()
            .orElseThrow();
    epidemic.network().addEdge(target, source, Layer.HOUSEHOLD);
    stepTo(epidemic, 15);
    assertThat(infectionsAfter(2))
        .extracting(Event::day, Event::source, Event::person, Event::layer)
        .containsExactly(tuple(3, source.index(), target.index(), Layer.HOUSEHOLD));
  }

  @Test
  void linksThatAreRemovedAndPutBackChangeNothing() {
    Epidemic epidemic = startedAt(25);
    Network network = epidemic.network();
    Set<Edge> edges = new LinkedHashSet<>();
    for (Person person : epidemic.people()) {
      for (Object edge : network.getEdgesOut(person)) {
        edges.add((Edge) edge);
      }
    }
    network.removeAllEdges();
    edges.forEach(network::addEdge);
    stepTo(epidemic, 90);
    assertThat(log.events).isEqualTo(Fixture.of().events(1));
  }

  @Test
  void aCheckpointResumesEventForEvent() throws IOException, ClassNotFoundException {
    Epidemic epidemic = startedAt(20, "population.households=3000");
    assertThat(epidemic.network().getAllNodes().size()).isEqualTo(9000);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    epidemic.writeToCheckpoint(saved);
    Epidemic resumed =
        (Epidemic) SimState.readFromCheckpoint(new ByteArrayInputStream(saved.toByteArray()));
    stepTo(resumed, 90);
    assertThat(((Recorder) resumed.log()).events)
        .isEqualTo(Fixture.of("population.households=3000").events(1));
    assertThat(resumed.schedule.step(resumed)).isFalse();
  }
}
