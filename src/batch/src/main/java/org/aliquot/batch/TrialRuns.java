package org.aliquot.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.batch.workers.SimulationTask;
import org.aliquot.batch.workers.Workers;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.RunRecord;
import org.aliquot.model.Run;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;

/**
 * Runs scenarios that a search or a check asks for, and keeps no files. Runs that an earlier one
 * had are not run again.
 */
public final class TrialRuns {

  private final Planner planner;
  private final int replicates;
  private final Map<Run, List<RunRecord>> done = new HashMap<>();

  public TrialRuns(Planner planner, int replicates) {

    this.planner = planner;
    this.replicates = replicates;
  }

  /** What is read from the log of each replicate, by strategy. */
  public Map<String, List<RunRecord>> of(Scenario scenario, ToDoubleFunction<String> betaOf) {
    Map<String, List<RunRecord>> runs = new HashMap<>();
    for (String strategy : scenario.strategies().keySet()) {
      Arm arm = new Arm(scenario.strategy(strategy), betaOf.applyAsDouble(strategy), strategy);
      runs.put(strategy, done.computeIfAbsent(arm.essentials(), first -> simulate(arm)));
    }
    return runs;
  }

  private List<RunRecord> simulate(Arm arm) {
    Setup setup = arm.setup();
    String which = "strategy " + arm.strategy() + ": ";
    RunRecord[] records = new RunRecord[replicates];
    Workers workers = planner.workers();
    workers.perform(
        planner.community(setup),
        IntStream.rangeClosed(1, replicates)
            .mapToObj(replicate -> new SimulationTask(arm.run(replicate), LogLevel.DAILY))
            .toList(),
        (result, index) -> records[index] = result.orThrow(which, setup).unpack(setup.settings()));
    return List.of(records);
  }
}
