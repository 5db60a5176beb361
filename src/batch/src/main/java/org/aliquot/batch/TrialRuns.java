package org.aliquot.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aliquot.batch.fit.Fitted;
import org.aliquot.events.folder.Logs;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.RunRecord;
import org.aliquot.study.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Runs what a search or a check asks for, and keeps no files. The latest runs are remembered, and
 * not run again.
 */
public final class TrialRuns {
  private static final int REMEMBERED = 3_000;

  /** One replicate of a strategy. A fit takes the place of {@code beta}. */
  public record Wanted(Scenario scenario, double beta, String strategy, int replicate) {}

  private record Recorded(Logs logs, String folder, int replicates) {}

  private final Planner planner;
  private final Map<Object, Recorded> recorded = new HashMap<>();

  /** From the one that was used longest ago. */
  private final Map<List<?>, RunRecord> done = new LinkedHashMap<>(REMEMBERED, 0.75f, true);

  public TrialRuns(Planner planner) {
    this.planner = planner;
  }

  /** What is read from the log of each replicate, by strategy. */
  public Map<String, List<RunRecord>> of(Scenario scenario, double beta, int replicates) {
    return of(scenario, beta, name -> replicates);
  }

  /** With so many replicates of each strategy. */
  public Map<String, List<RunRecord>> of(
      Scenario scenario, double beta, ToIntFunction<String> replicates) {
    List<Wanted> wanted = new ArrayList<>();
    for (String name : scenario.strategies().keySet()) {
      IntStream.rangeClosed(1, replicates.applyAsInt(name))
          .forEach(replicate -> wanted.add(new Wanted(scenario, beta, name, replicate)));
    }
    List<RunRecord> records = of(wanted);
    Map<String, List<RunRecord>> runs = new HashMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      runs.computeIfAbsent(wanted.get(i).strategy(), first -> new ArrayList<>())
          .add(records.get(i));
    }
    return runs;
  }

  /** From now on, the runs of this recording's scenarios are read from its logs. */
  public void takeFrom(Recording recording) {
    for (Manifest.Simulated simulated : recording.manifest().scenarios()) {
      Scenario scenario = recording.study().scenarios().get(simulated.scenario() - 1);
      simulated
          .logs()
          .forEach(
              (name, folder) ->
                  recorded.putIfAbsent(
                      new Arm(
                              scenario.strategy(name),
                              simulated.beta(),
                              planner.fitOf(scenario),
                              name)
                          .essentials(),
                      new Recorded(
                          recording.logs(), folder, simulated.replicatesOf(recording.study()))));
    }
  }

  /** How many replicates of a strategy can be read from a recording. */
  public int recorded(Scenario scenario, double beta, String strategy) {
    Recorded logged =
        recorded.isEmpty()
            ? null
            : recorded.get(
                new Arm(scenario.strategy(strategy), beta, planner.fitOf(scenario), strategy)
                    .essentials());
    return logged == null ? 0 : logged.replicates();
  }

  /** What is read from each one's log. */
  public List<RunRecord> of(List<Wanted> wanted) {
    Map<Scenario, @Nullable Fitted> fits = new HashMap<>();
    wanted.stream()
        .collect(
            groupingBy(
                Wanted::scenario,
                LinkedHashMap::new,
                Collectors.mapping(Wanted::replicate, Collectors.toList())))
        .forEach(
            (scenario, replicates) -> fits.put(scenario, planner.fitQuietly(scenario, replicates)));
    List<List<?>> keys = new ArrayList<>();
    Map<List<?>, RunRecord> found = new ConcurrentHashMap<>();
    Map<List<?>, Arm.Replicate> missing = new LinkedHashMap<>();
    for (Wanted one : wanted) {
      Arm arm =
          new Arm(
              one.scenario().strategy(one.strategy()),
              one.beta(),
              fits.get(one.scenario()),
              one.strategy());
      List<?> key = List.of(arm.essentials(), one.replicate());
      keys.add(key);
      RunRecord known = done.get(key);
      Recorded logged = recorded.get(key.get(0));
      if (known == null && logged != null && one.replicate() <= logged.replicates()) {
        known =
            logged
                .logs()
                .readAll(logged.folder(), one.replicate(), 1, arm.setup().settings())
                .get(0);
        done.put(key, known);
      }
      if (known == null) {
        missing.putIfAbsent(key, new Arm.Replicate(arm, one.replicate()));
      } else {
        found.put(key, known);
      }
    }
    for (List<Map.Entry<List<?>, Arm.Replicate>> runs :
        Planner.byCommunity(List.copyOf(missing.entrySet()), one -> one.getValue().arm().setup())) {
      Arm.simulate(
          runs.stream().map(Map.Entry::getValue).toList(),
          planner.community(runs.get(0).getValue().arm().setup()),
          LogLevel.DAILY,
          planner.workers(),
          (result, index) -> {
            Arm arm = runs.get(index).getValue().arm();
            found.put(
                runs.get(index).getKey(),
                result
                    .orThrow("strategy " + arm.strategy() + ": ", arm.setup())
                    .unpack(arm.setup().settings()));
          });
    }
    missing.keySet().forEach(key -> done.put(key, requireNonNull(found.get(key))));
    done.keySet().stream()
        .limit(Math.max(0, done.size() - REMEMBERED))
        .toList()
        .forEach(done::remove);
    return keys.stream().map(key -> requireNonNull(found.get(key))).toList();
  }
}
