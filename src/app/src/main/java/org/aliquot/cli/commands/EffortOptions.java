package org.aliquot.cli.commands;

import org.aliquot.batch.workers.Workers;
import org.aliquot.cli.Aliquot;
import org.aliquot.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many runs a command makes, and how many at a time. */
final class EffortOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "Runs of each strategy in each scenario. Default: the study's.")
  @Nullable Integer replicates;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time. It changes no result. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Workers workers(Aliquot aliquot) {
    return aliquot.workers(BadInputException.checkCount("--threads", threads, MOST_THREADS));
  }
}
