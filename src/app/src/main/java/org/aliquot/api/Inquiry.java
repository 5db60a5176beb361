package org.aliquot.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.aliquot.analysis.StressTest;
import org.aliquot.analysis.search.Optimiser;
import org.aliquot.batch.Batch;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.Workers;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.Results;
import org.aliquot.economics.decision.Optimum;
import org.aliquot.economics.decision.Stress;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.ResultFiles;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.input.WholeFile;
import org.aliquot.report.Publication;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;

/** The steps of {@code optimise} and {@code stress}, which the commands and the API share. */
public record Inquiry(
    Workers workers,
    Progress progress,
    OutputFolder folder,
    boolean force,
    @Nullable Integer firstLook) {
  /** Runs that are all there, and what is to be published of them. */
  public record Outcome(Recording recording, Publication publication) {}

  /**
   * Refusals call the study {@code name}. {@code only} is the scenario to search, or null for all.
   */
  public Outcome optimise(Study study, String name, @Nullable Integer only) {
    Planner planner = new Planner(workers, progress);
    Optimiser.Found found =
        new Optimiser(study.withAbsoluteFiles(), name, only, planner, progress)
            .search(folder, force, firstLook);
    // The search has made sure that the folder holds no other study.
    Recording recording =
        new Batch(planner, progress).run(found.study(), Shard.ALL, LogLevel.DAILY, folder, true);
    Optimum optimum = found.scoring().apply(recording);
    WholeFile.write(
        folder.path().resolve(ResultFiles.BEST_STUDY),
        out -> out.write(found.study().toText().getBytes(UTF_8)));
    return new Outcome(
        recording,
        Publication.of(
            Pricing.price(recording), folder.path(), List.of(), kept -> kept.with(optimum)));
  }

  public Outcome stress(Study study, String name) {
    StressTest.check(study, name);
    Planner planner = new Planner(workers, progress);
    Recording recording =
        new Batch(planner, progress).run(study, Shard.ALL, LogLevel.DAILY, folder, force);
    Results stated = Pricing.price(recording);
    List<Stress> found = StressTest.of(recording, stated, planner, folder, firstLook, progress);
    return new Outcome(
        recording,
        Publication.of(stated, folder.path(), List.of(), kept -> kept.withStresses(found)));
  }
}
