package org.aliquot.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.aliquot.batch.LocalWorkers;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.Simulator;
import org.aliquot.events.CsvWriter;
import org.aliquot.events.LogLevel;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Limits;
import org.aliquot.model.Community;
import org.aliquot.model.Run;
import org.aliquot.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "trace", description = "Writes every event of one run as CSV on standard output.")
final class TraceCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;
  @Mixin private StudyOptions study;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      required = true,
      description = "One of the study's strategies.")
  private String strategy;

  @Option(names = "--replicate", paramLabel = "N", description = "Counted from 1. Default: 1.")
  private int replicate = 1;

  @Option(
      names = "--scenario",
      paramLabel = "K",
      description = "As \"aliquot check\" lists them. Default: 1.")
  private int scenario = 1;

  @Override
  public void run() {
    List<Scenario> scenarios = study.load().scenarios();
    Scenario chosen =
        scenarios.get(BadInputException.checkCount("--scenario", scenario, scenarios.size()) - 1);
    Planner planner = new Planner(LocalWorkers.onAllCores(), Progress.SILENT);
    Run run =
        planner.run(
            chosen,
            strategy,
            BadInputException.checkCount("--replicate", replicate, Limits.REPLICATES));
    Community community = planner.community(chosen.base());
    try {
      CsvWriter.write(
          aliquot.terminal().data(),
          out -> new Simulator().log(community, run, LogLevel.PEOPLE, out));
    } catch (IOException e) {
      // A reader such as "head" has had what it wanted.
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw new UncheckedIOException(
            "standard output cannot be written (" + e.getMessage() + ")", e);
      }
    }
  }
}
