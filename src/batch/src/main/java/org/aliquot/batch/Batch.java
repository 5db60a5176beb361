package org.aliquot.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.events.LogLevel;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.events.OutputFolder;
import org.aliquot.events.Recording;
import org.aliquot.events.RunName;
import org.aliquot.events.Shard;
import org.aliquot.geo.Atlas;
import org.aliquot.model.ExtensionFinder;
import org.aliquot.study.Study;

/** Simulates the runs of a study that an output folder does not have yet. */
public final class Batch {
  /** Enough to keep a cluster busy, and few enough to take no memory. */
  private static final int RUNS_AT_A_TIME = 10_000;

  private final Workers workers;
  private final Progress progress;
  private final Planner planner;

  public Batch(Workers workers, Progress progress) {
    this.workers = workers;
    this.progress = progress;
    planner = new Planner(workers, progress);
  }

  /**
   * Gives what the folder is then to publish. The folder is not changed until the study is known to
   * be workable.
   */
  public Recording run(
      Study study, Shard shard, LogLevel level, OutputFolder folder, boolean force) {
    Manifest intended =
        Manifest.of(study, shard, level, filesBehind(study).map(Manifest.Input::of).toList());
    Plan plan = new Plan(study, planner, progress);
    folder.checkFor(intended, force).ifPresent(plan::goOnFrom);
    Manifest manifest = plan.complete(intended);
    Recording recording = folder.begin(manifest, study, force);
    Logs logs = recording.logs();
    plan.writeBoundaries(recording.logsFolder());
    List<RunName> all = RunName.allOf(manifest, study);
    List<RunName> left =
        all.parallelStream().filter(run -> logs.whole(run.log()).isEmpty()).toList();
    if (left.size() < all.size()) {
      progress.resumed(all.size() - left.size());
    }
    if (!left.isEmpty()) {
      progress.begin("Simulating", left.size());
    }
    for (List<RunName> together : Planner.byCommunity(left, run -> plan.armOf(run).setup())) {
      for (int from = 0; from < together.size(); from += RUNS_AT_A_TIME) {
        simulate(
            together.subList(from, Math.min(together.size(), from + RUNS_AT_A_TIME)),
            plan,
            level,
            logs);
      }
    }
    logs.tidy();
    return recording;
  }

  private static Stream<Path> filesBehind(Study study) {
    Stream<Path> code =
        study
            .setups()
            .flatMap(
                setup ->
                    setup.settings().extensions().stream()
                        .flatMap(
                            one -> setup.explaining(() -> ExtensionFinder.codeOf(one)).stream()))
            .distinct();
    List<Path> inputs = study.inputs();
    return Stream.of(
            inputs.stream(), inputs.stream().map(Atlas::companionsOf).flatMap(List::stream), code)
        .flatMap(files -> files);
  }

  private void simulate(List<RunName> runs, Plan plan, LogLevel level, Logs logs) {
    workers.perform(
        planner.community(plan.armOf(runs.get(0)).setup()),
        runs.stream()
            .map(run -> new Simulate(plan.armOf(run).run(run.replicate()), level))
            .toList(),
        (result, index) -> {
          RunName run = runs.get(index);
          logs.write(
              run.log(),
              result.orThrow(
                  run + " failed, and the finished runs are kept: ", plan.armOf(run).setup()));
          progress.step();
        });
  }
}
