package org.aliquot.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aliquot.events.LogLevel;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.events.OutputFolder;
import org.aliquot.events.PackedLog;
import org.aliquot.events.RunName;
import org.aliquot.events.Shard;
import org.aliquot.model.Community;
import org.aliquot.model.Run;
import org.aliquot.study.BadInputException;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.UnworkableSettingException;
import org.jspecify.annotations.Nullable;

/** Simulates the runs of a study that an output folder does not have yet. */
public final class Batch {
  /** Enough to keep a cluster busy, and few enough to take no memory. */
  private static final int RUNS_AT_A_TIME = 10_000;

  /** A failure travels as a result, so that the run it belongs to is known wherever it happened. */
  private record Result(@Nullable PackedLog log, @Nullable RuntimeException failure)
      implements Serializable {}

  private record Simulate(Run run, LogLevel level) implements Task<Result> {
    @Override
    public Result perform(Community community, Simulator simulator) {
      try {
        return new Result(PackedLog.of(out -> simulator.log(community, run, level, out)), null);
      } catch (RuntimeException e) {
        return new Result(null, e);
      }
    }
  }

  private final Workers workers;
  private final Progress progress;
  private final Planner planner;

  public Batch(Workers workers, Progress progress) {
    this.workers = workers;
    this.progress = progress;
    planner = new Planner(workers, progress);
  }

  /** The folder is not changed until the study is known to be workable. */
  public void run(Study study, Shard shard, LogLevel level, OutputFolder folder, boolean force) {
    Manifest intended =
        Manifest.of(
            study,
            shard,
            level,
            study.files().stream().map(file -> Manifest.Input.of(file.existing())).toList());
    folder
        .checkFor(intended, force)
        .ifPresent(
            earlier -> {
              for (Manifest.Simulated scenario : earlier.manifest().scenarios()) {
                planner.remember(
                    study.scenarios().get(scenario.scenario() - 1),
                    new Calibration(scenario.beta(), scenario.measuredRe()));
              }
            });
    Manifest manifest = intended.with(Plan.of(study, planner, progress));
    Logs logs = folder.begin(manifest, force);
    List<RunName> all = RunName.allOf(manifest, study);
    List<RunName> left =
        all.parallelStream().filter(run -> logs.whole(run.log()).isEmpty()).toList();
    if (left.size() < all.size()) {
      progress.resumed(all.size() - left.size());
    }
    if (!left.isEmpty()) {
      progress.begin("Simulating", left.size());
    }
    Function<RunName, Setup> setupOf =
        run -> study.scenarios().get(run.scenario() - 1).strategy(run.strategy());
    for (List<RunName> together :
        left.stream()
            .collect(
                groupingBy(
                    run -> Planner.Place.of(setupOf.apply(run)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      for (int from = 0; from < together.size(); from += RUNS_AT_A_TIME) {
        simulate(
            together.subList(from, Math.min(together.size(), from + RUNS_AT_A_TIME)),
            setupOf,
            manifest,
            logs);
      }
    }
    logs.tidy();
  }

  private void simulate(
      List<RunName> runs, Function<RunName, Setup> setupOf, Manifest manifest, Logs logs) {
    List<Simulate> tasks =
        runs.stream()
            .map(
                run ->
                    new Simulate(
                        Run.of(
                            setupOf.apply(run).settings(),
                            manifest.scenarios().get(run.scenario() - 1).beta(),
                            run.replicate(),
                            run.strategy()),
                        manifest.log()))
            .toList();
    workers.perform(
        planner.community(setupOf.apply(runs.get(0))),
        tasks,
        (result, index) -> {
          RunName run = runs.get(index);
          if (result.failure() != null) {
            throw failed(run, setupOf.apply(run), result.failure());
          }
          logs.write(run.log(), requireNonNull(result.log()));
          progress.step();
        });
  }

  private static RuntimeException failed(RunName run, Setup setup, RuntimeException cause) {
    String which = run + " failed, and the finished runs are kept: ";
    return cause instanceof UnworkableSettingException setting
        ? new BadInputException(which + setup.explain(setting).getMessage(), cause)
        : new IllegalStateException(which + cause, cause);
  }
}
