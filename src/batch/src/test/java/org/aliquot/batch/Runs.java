package org.aliquot.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.batch.calibration.Calibration;
import org.aliquot.economics.Findings;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.Results;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.economics.pricing.PricedRun;
import org.aliquot.events.Event;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.model.Epidemic;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.disease.Transmissibility;
import org.hipparchus.stat.StatUtils;

/** A study that has been run and priced, without a command, tables or a report. */
public record Runs(Recording recording, Results results) {
  public static final String SMALL = "src/testdata/small.json";

  /** Each text of {@code sets}, in lists or not, is a PATH=VALUE that may have single quotes. */
  public static Study study(Object file, Object... sets) {
    return Study.load(
        Path.of(file.toString()),
        among(String.class, List.of(sets)).map(set -> set.replace('\'', '"')).toList());
  }

  private static <T> Stream<T> among(Class<T> type, Object given) {
    return given instanceof List<?> list
        ? list.stream().flatMap(one -> among(type, one))
        : Stream.of(given).filter(type::isInstance).map(type::cast);
  }

  /**
   * In place of any other study in the folder. {@code more} may also have a shard or a log level.
   */
  public static Recording record(OutputFolder folder, Object file, Object... more) {
    Study study = study(file, more);
    Planner planner = Planner.local();
    for (Scenario scenario : study.scenarios()) {
      // Measuring the Re of a given beta would take most of the time.
      if (scenario.base().settings().transmission().target()
          instanceof Transmissibility.Beta beta) {
        planner.remember(scenario, new Calibration(beta.value(), null));
      }
    }
    return new Batch(planner, Progress.SILENT)
        .run(
            study,
            among(Shard.class, List.of(more)).findFirst().orElse(Shard.ALL),
            among(LogLevel.class, List.of(more)).findFirst().orElse(LogLevel.DAILY),
            folder,
            true);
  }

  public static Recording record(Path folder, Object file, Object... more) {
    try (OutputFolder out = new OutputFolder(folder)) {
      Recording recording = record(out, file, more);
      out.publish(recording, files -> {});
      return Recording.open(folder);
    }
  }

  public static Runs of(Path folder, Object file, Object... more) {
    return priced(record(folder, file, more));
  }

  public static Runs small(Path folder, Object... more) {
    return of(folder, SMALL, more);
  }

  public static Runs priced(Recording recording, String... prices) {
    return new Runs(recording, Pricing.reprice(recording, List.of(prices)));
  }

  public Findings scenario(int number) {
    return results.findings().get(number - 1);
  }

  public double[] values(int scenario, String strategy, String measure) {
    return scenario(scenario).comparison().sample(Measure.named(measure)).values(strategy);
  }

  public double mean(int scenario, String strategy, String measure) {
    return StatUtils.mean(values(scenario, strategy, measure));
  }

  public List<PricedRun> runs(int scenario, String strategy) {
    return scenario(scenario).comparison().runs(strategy);
  }

  /** All that runs.csv and summary.csv are made of. */
  public List<?> numbers() {
    return results.findings().stream()
        .flatMap(
            one ->
                results.study().strategies().stream()
                    .map(
                        name ->
                            List.of(
                                name,
                                one.simulated().beta(),
                                one.comparison().runs(name),
                                one.comparison().estimate(Measure.NMB, name))))
        .toList();
  }

  public List<String> cautions() {
    return results.cautions().all();
  }

  /** Of one run of the first scenario. */
  public static List<Event> events(Study study, String strategy, int replicate) {
    Planner planner = Planner.local();
    Scenario scenario = study.scenarios().get(0);
    List<Event> events = new ArrayList<>();
    new Epidemic(
            planner.community(scenario.base()),
            planner.run(scenario, strategy, replicate),
            events::add)
        .runUntil(() -> false);
    return events;
  }
}
