package org.aliquot.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aliquot.batch.workers.Workers;
import org.aliquot.economics.decision.Precision;
import org.aliquot.events.folder.Logs;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.RunName;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;

/** Simulates the runs of a study that an output folder does not have yet. */
public final class Batch {
  /** Enough to keep a cluster busy, and few enough to take no memory. */
  private static final int RUNS_AT_A_TIME = 10_000;

  private final Progress progress;
  private final Planner planner;
  private @Nullable Recording calibrated;

  public Batch(Workers workers, Progress progress) {
    this(new Planner(workers, progress), progress);
  }

  /** With what a planner has worked out already. */
  public Batch(Planner planner, Progress progress) {
    this.planner = planner;
    this.progress = progress;
  }

  /** Takes the betas, or the fit, from another folder of the same study. */
  public void takeCalibrationFrom(Recording other) {
    calibrated = other;
  }

  /**
   * Gives what the folder is then to publish. The folder is not changed until the study is known to
   * be workable.
   */
  public Recording run(
      Study study, Shard shard, LogLevel level, OutputFolder folder, boolean force) {
    Plan plan = new Plan(study, shard, level, planner, progress);
    Set<String> finished = new HashSet<>();
    return upToPrecision(
        begin(plan, study, folder, force),
        recording -> {
          simulateMissing(
              recording.runs().stream().filter(run -> finished.add(run.log())).toList(),
              plan,
              recording.logs());
          return true;
        });
  }

  /** As {@link #run}, but it stops before the strategies are simulated. */
  public Recording prepare(Study study, OutputFolder folder, boolean force) {
    Plan plan = new Plan(study, Shard.ALL, LogLevel.DAILY, planner, progress);
    return upToPrecision(begin(plan, study, folder, force), Recording::isFinished);
  }

  private static Recording upToPrecision(Recording begun, Predicate<Recording> supply) {
    Optional<Precision> precision = begun.study().precision().map(Precision::new);
    if (precision.isPresent()) {
      return Batches.untilPrecise(begun, precision.get(), supply).orElse(begun);
    }
    var unused = supply.test(begun);
    return begun;
  }

  private Recording begin(Plan plan, Study study, OutputFolder folder, boolean force) {
    Manifest lent = calibrated == null ? null : calibrated.lend(plan.manifest(), folder);
    Optional<Manifest> held = folder.checkFor(plan.manifest(), force);
    planner.keepFitsIn(folder);
    Stream.concat(Stream.ofNullable(lent), held.stream()).forEach(plan::goOnFrom);
    plan.calibrate();
    Recording recording = folder.begin(plan.manifest(), study, force);
    plan.writeCompanions(recording.logsFolder());
    return recording;
  }

  private void simulateMissing(List<RunName> all, Plan plan, Logs logs) {
    List<RunName> missing =
        all.parallelStream().filter(run -> logs.whole(run.log()).isEmpty()).toList();
    if (missing.size() < all.size()) {
      progress.resumed(all.size() - missing.size());
    }
    if (!missing.isEmpty()) {
      progress.begin("Simulating", missing.size());
    }
    for (List<RunName> runs : Planner.byCommunity(missing, run -> plan.armOf(run).setup())) {
      for (int from = 0; from < runs.size(); from += RUNS_AT_A_TIME) {
        simulate(runs.subList(from, Math.min(runs.size(), from + RUNS_AT_A_TIME)), plan, logs);
      }
    }
    logs.tidy();
  }

  private void simulate(List<RunName> runs, Plan plan, Logs logs) {
    LogLevel level = plan.manifest().log();
    Arm.simulate(
        runs.stream().map(run -> new Arm.Replicate(plan.armOf(run), run.replicate())).toList(),
        planner.community(plan.armOf(runs.get(0)).setup()),
        level,
        planner.workers(),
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
