package org.aliquot.cli;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.batch.Batch;
import org.aliquot.batch.LocalWorkers;
import org.aliquot.batch.Workers;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.Results;
import org.aliquot.events.LogLevel;
import org.aliquot.events.OutputFolder;
import org.aliquot.events.Recording;
import org.aliquot.study.BadInputException;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "run",
    description = "Calibrates, simulates and prices a study, and says which strategy is best.")
final class RunCommand implements Runnable {
  private static final int MOST_THREADS = 4096;

  @ParentCommand private Aliquot aliquot;
  @Mixin private StudyOptions study;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. Default: outputs/booster for booster.json.")
  private @Nullable Path out;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "Runs of each strategy in each scenario. Default: the study's.")
  private @Nullable Integer replicates;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time. It changes no result. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--log",
      paramLabel = "daily|people",
      description = "Counts by day and age group (the default), or every event of every person.")
  private LogLevel log = LogLevel.DAILY;

  @Option(
      names = "--force",
      description = "Replaces the results of a different study in the output folder.")
  private boolean force;

  @Override
  public void run() {
    Workers workers =
        new LocalWorkers(BadInputException.checkCount("--threads", threads, MOST_THREADS));
    Study loaded = Study.load(study.file, study.sets, replicates);
    Path path = out != null ? out : defaultFolder();
    OutputFolder folder = new OutputFolder(path);
    try (ProgressDisplay progress = new ProgressDisplay(aliquot.terminal())) {
      new Batch(workers, progress).run(loaded, folder, log, force);
    }
    Results results = Pricing.price(Recording.open(path), List.of());
    results.writeTo(folder);
    new ResultsText(aliquot.terminal().out()).print(results, path);
  }

  private Path defaultFolder() {
    return Path.of(
        "outputs",
        String.valueOf(study.file.getFileName()).replaceFirst("(?i)(?<=[^.])\\.json(\\.gz)?$", ""));
  }
}
