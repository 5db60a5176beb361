package org.aliquot.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.events.LogLevel;
import org.aliquot.events.RunTotals;
import org.aliquot.model.Run;
import org.aliquot.study.Scenario;

/**
 * Runs scenarios that a search asks for, and keeps no files. Runs that an earlier one had are not
 * run again.
 */
public final class Probe {
  private final Workers workers;
  private final Planner planner;
  private final int replicates;
  private final Map<Run, List<RunTotals>> done = new HashMap<>();

  public Probe(Workers workers, int replicates) {
    this.workers = workers;
    this.replicates = replicates;
    planner = new Planner(workers, Progress.SILENT);
  }

  public int people(Scenario scenario) {
    return planner.community(scenario.base()).size();
  }

  /** What the log of each replicate comes to. */
  public List<RunTotals> runs(Scenario scenario, String strategy) {
    Arm arm =
        new Arm(scenario.strategy(strategy), planner.run(scenario, strategy, 1).beta(), strategy);
    return done.computeIfAbsent(
        arm.essentials(),
        same -> {
          RunTotals[] totals = new RunTotals[replicates];
          workers.perform(
              planner.community(arm.setup()),
              IntStream.rangeClosed(1, replicates)
                  .mapToObj(replicate -> new Simulate(arm.run(replicate), LogLevel.DAILY))
                  .toList(),
              (result, index) ->
                  totals[index] =
                      result
                          .orThrow("strategy " + strategy + ": ", arm.setup())
                          .unpack(arm.setup().settings())
                          .totals());
          return List.of(totals);
        });
  }
}
