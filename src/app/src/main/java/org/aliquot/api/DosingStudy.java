package org.aliquot.api;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aliquot.analysis.Pilot;
import org.aliquot.batch.Batch;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.events.Event;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.geo.Region;
import org.aliquot.input.Api;
import org.aliquot.input.BadInputException;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.report.Publication;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.locationtech.jts.io.WKTWriter;

/**
 * A study that is valid. Scenarios and replicates count from 1. Whatever the commands refuse, its
 * methods refuse with a {@link BadInputException}.
 */
@Api
public final class DosingStudy {
  private final Study study;
  private final Planner planner = Planner.local();

  private DosingStudy(Study study) {
    this.study = study;
  }

  /** Reads a study file. Each of {@code sets} is a {@code PATH=VALUE}, as for {@code --set}. */
  public static DosingStudy load(Path file, String... sets) {
    return new DosingStudy(Study.load(file, List.of(sets)));
  }

  /** Each one's title, such as "Scenario 2: transmission.re = 5". */
  public List<String> scenarios() {
    return study.scenarios().stream().map(Scenario::title).toList();
  }

  public List<String> strategies() {
    return study.strategies();
  }

  /** With a precision, the most that are run. */
  public int replicates() {
    return study.replicates();
  }

  /** Those that {@code aliquot check} prints, from a few quick runs. */
  public List<String> cautions() {
    Pilot pilot = new Pilot(study, planner);
    Planner.byCommunity(study).forEach(pilot::check);
    return pilot.cautions().all();
  }

  /**
   * Does what {@code aliquot run} does, on all cores. It goes on from the same study's runs in the
   * folder, and replaces no other's.
   */
  public PricedStudy run(Path folder) {
    try (OutputFolder out = new OutputFolder(folder)) {
      Recording recording =
          new Batch(LocalWorkers.onAllCores(), Progress.SILENT)
              .run(study, Shard.ALL, LogLevel.DAILY, out, false);

      return new PricedStudy(Publication.of(recording, out).into(out, recording));
    }
  }

  /**
   * Does what {@code aliquot optimise} does. The result has the study's own strategies, and one
   * named "best".
   */
  public PricedStudy optimise(Path folder) {
    return inquire(folder, inquiry -> inquiry.optimise(study, "the study", null));
  }

  /** Does what {@code aliquot stress} does. */
  public PricedStudy stress(Path folder) {
    return inquire(folder, inquiry -> inquiry.stress(study, "the study"));
  }

  private static PricedStudy inquire(Path folder, Function<Inquiry, Inquiry.Outcome> question) {
    try (OutputFolder out = new OutputFolder(folder)) {
      Inquiry.Outcome outcome =
          question.apply(new Inquiry(LocalWorkers.onAllCores(), Progress.SILENT, out, false, null));
      return new PricedStudy(outcome.publication().into(out, outcome.recording()));
    }
  }

  /**
   * Simulates one run on this thread, the same as {@link #run} has, and writes nothing. The
   * listener hears the history first, in no order of days, and then each event as it happens.
   */
  public void simulate(int scenario, String strategy, int replicate, Consumer<Event> listener) {
    Scenario chosen = study.scenario(scenario, "scenario");
    Run run =
        planner.run(
            chosen,
            strategy,
            BadInputException.checkCount("replicate", replicate, Integer.MAX_VALUE));
    Epidemic epidemic = new Epidemic(community(scenario), run, listener::accept);
    chosen.strategy(strategy).explaining(() -> epidemic.runUntil(() -> false));
  }

  /** What the logs call each person, by the index that an {@link Event} has. */
  public List<String> personIds(int scenario) {
    Community community = community(scenario);
    return IntStream.range(0, community.size()).mapToObj(community::idOf).toList();
  }

  /**
   * Each region's name, with its shape as WKT, which GeoMason's own JTS reads. Empty without a map.
   */
  public Map<String, String> regionsAsWkt(int scenario) {
    Map<String, String> shapes = new LinkedHashMap<>();
    for (Region region :
        community(scenario).householdMap().map(HouseholdMap::regions).orElse(List.of())) {
      shapes.put(region.name(), region.shape().toText());
    }
    return Collections.unmodifiableMap(shapes);
  }

  /** The point where each person lives as WKT, by their index. Empty without a map. */
  public List<String> homesAsWkt(int scenario) {
    Community community = community(scenario);
    HouseholdMap map = community.householdMap().orElse(null);
    return map == null
        ? List.of()
        : IntStream.range(0, community.size())
            .mapToObj(person -> WKTWriter.toPoint(map.homes().get(community.householdOf(person))))
            .toList();
  }

  /** In the order of their ids. Empty without a map. */
  public List<Household> households(int scenario) {
    Community community = community(scenario);
    HouseholdMap map = community.householdMap().orElse(null);
    if (map == null) {
      return List.of();
    }
    List<Household> households = new ArrayList<>();
    IntStream.range(0, community.size())
        .boxed()
        .collect(groupingBy(community::householdOf, TreeMap::new, Collectors.toUnmodifiableList()))
        .forEach(
            (id, members) ->
                households.add(
                    new Household(
                        id,
                        map.regions().get(map.regionOf(members.get(0))).name(),
                        WKTWriter.toPoint(map.homes().get(id)),
                        members)));
    return Collections.unmodifiableList(households);
  }

  private Community community(int scenario) {
    return planner.community(study.scenario(scenario, "scenario").base());
  }
}
