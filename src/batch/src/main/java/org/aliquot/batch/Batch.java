package org.aliquot.batch;

import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.events.LogLevel;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.events.OutputFolder;
import org.aliquot.events.PackedLog;
import org.aliquot.model.Community;
import org.aliquot.model.Run;
import org.aliquot.study.Study;

/** Simulates every run of a study into an output folder. */
public final class Batch {
  private record Simulate(Run run, LogLevel level) implements Task<PackedLog> {
    @Override
    public PackedLog perform(Community community, Simulator simulator) {
      return PackedLog.of(out -> simulator.log(community, run, level, out));
    }
  }

  private final Workers workers;
  private final Progress progress;

  public Batch(Workers workers, Progress progress) {
    this.workers = workers;
    this.progress = progress;
  }

  /** The folder is not touched until the study is known to be workable. */
  public void run(Study study, OutputFolder folder, LogLevel level, boolean force) {
    List<Manifest.Input> inputs =
        study.files().stream().map(file -> Manifest.Input.of(file.existing())).toList();
    folder.checkFor(study, inputs, force);
    Planner planner = new Planner(workers, progress);
    Plan plan = Plan.of(study, planner, progress);
    Logs logs = folder.begin(Manifest.of(study, level, inputs, plan.scenarios()));
    progress.begin("Simulating", plan.arms().size() * study.replicates());
    for (Plan.Arm arm : plan.arms()) {
      List<Simulate> tasks =
          IntStream.rangeClosed(1, study.replicates())
              .mapToObj(replicate -> new Simulate(arm.run(replicate), level))
              .toList();
      arm.setup()
          .explaining(
              () ->
                  workers.perform(
                      planner.community(arm.setup()),
                      tasks,
                      (log, index) -> {
                        logs.write(Logs.nameOf(arm.folder(), index + 1), log);
                        progress.step();
                      }));
    }
    logs.seal();
  }
}
