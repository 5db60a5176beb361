package org.aliquot.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.batch.workers.SimulationTask;
import org.aliquot.batch.workers.Workers;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.RunRecord;
import org.aliquot.model.Run;
import org.aliquot.study.Scenario;

/**
 * Runs scenarios that a search or a check asks for, and keeps no files. Runs that an earlier one
 * had are not run again.
 */
public final class TrialRuns {
  private final Workers workers;
  private final Planner planner;
  private final int replicates;
  private final Map<Run, List<RunRecord>> done = new HashMap<>();

  public TrialRuns(Workers workers, Planner planner, int replicates) {
    this.workers = workers;
    this.planner = planner;
    this.replicates = replicates;
  }

  /** What is read from the log of each replicate. */
  public List<RunRecord> runs(Scenario scenario, String strategy, double beta) {
    Arm arm = new Arm(scenario.strategy(strategy), beta, strategy);
    return done.computeIfAbsent(
        arm.essentials(),
        same -> {
          RunRecord[] records = new RunRecord[replicates];
          workers.perform(
              planner.community(arm.setup()),
              IntStream.rangeClosed(1, replicates)
                  .mapToObj(replicate -> new SimulationTask(arm.run(replicate), LogLevel.DAILY))
                  .toList(),
              (result, index) ->
                  records[index] =
                      result
                          .orThrow("strategy " + strategy + ": ", arm.setup())
                          .unpack(arm.setup().settings()));
          return List.of(records);
        });
  }
}
