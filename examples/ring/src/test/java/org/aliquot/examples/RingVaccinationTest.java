package org.aliquot.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aliquot.api.DosingStudy;
import org.aliquot.api.PricedStudy;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RingVaccinationTest {
  private final DosingStudy study =
      DosingStudy.load(Path.of("ring.json"), "replicates=1", "transmission.beta=0.02");

  private List<Event> events(String strategy) {
    List<Event> events = new ArrayList<>();
    study.simulate(1, strategy, 1, events::add);
    return events;
  }

  @Test
  void ringsKeepToTheirSupply() {
    double supply = 0.001 * 150 * study.personIds(1).size();
    double used =
        events("ring 1/4").stream()
            .filter(event -> event.dose() == 0)
            .mapToDouble(Event::fraction)
            .sum();
    assertTrue(used > supply / 2 && used <= supply, used + " full doses of " + supply);
  }

  @Test
  void theirCostIsTheDosesAndTheTracing(@TempDir Path folder) {
    study.run(folder);
    PricedStudy priced = PricedStudy.of(folder, "economics.admissionCost=0");
    List<Event> events = events("ring full");
    long doses = events.stream().filter(event -> event.type() == EventType.VACCINATED).count();
    long traced =
        events.stream()
            .filter(event -> event.type() == EventType.SYMPTOMATIC && event.day() < 150)
            .count();
    assertEquals(
        (12.0 * doses + 5.0 * traced) * 1.366e9 / study.personIds(1).size(),
        priced.mean(1, "ring full", "cost"),
        1);
  }
}
