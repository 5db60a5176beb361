package org.aliquot.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.events.Event;
import org.aliquot.events.EventSink;
import org.aliquot.events.EventType;
import org.aliquot.events.StockLevel;
import org.aliquot.model.community.Community;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.disease.Transmissibility;

/** The small study with some changes, ready to run. */
public record Fixture(Settings settings, Community community, double beta) {
  static final Path SMALL = Path.of("src/testdata/small.json");

  public static Fixture of(String... sets) {
    return of("full", List.of(sets));
  }

  public static Fixture of(String strategy, List<String> sets) {
    Settings settings = Study.load(SMALL, sets).scenarios().get(0).strategy(strategy).settings();
    return new Fixture(
        settings,
        Community.of(settings.population(), settings.seed()),
        ((Transmissibility.Beta) settings.transmission().target()).value());
  }

  Epidemic epidemic(int replicate, EventSink log) {
    return new Epidemic(community, run(replicate), log);
  }

  Run run(int replicate) {
    return new Run(settings, beta, replicate, "");
  }

  /** With more changes, in which ' stands for ". */
  public static Fixture with(List<String> sets, String... more) {
    return of(
        "full",
        Stream.concat(sets.stream(), Stream.of(more).map(set -> set.replace('\'', '"'))).toList());
  }

  /** The stock at the end of each day that has one. */
  public List<StockLevel> stock(int replicate) {
    List<StockLevel> levels = new ArrayList<>();
    EventSink sink =
        new EventSink() {
          @Override
          public void record(Event event) {}

          @Override
          public void stocked(StockLevel level) {
            levels.add(level);
          }
        };
    epidemic(replicate, sink).runUntil(() -> false);
    return levels;
  }

  public List<Event> doses(int replicate) {
    return events(replicate).stream()
        .filter(event -> event.type() == EventType.VACCINATED)
        .toList();
  }

  public List<Event> events(int replicate) {
    List<Event> events = new ArrayList<>();
    epidemic(replicate, events::add).runUntil(() -> false);
    return events;
  }
}
