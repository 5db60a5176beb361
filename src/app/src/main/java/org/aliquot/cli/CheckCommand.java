package org.aliquot.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aliquot.batch.LocalWorkers;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "check",
    description = "Validates a study, and prints its scenarios, strategies and number of runs.")
final class CheckCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;
  @Mixin private StudyOptions options;

  @Override
  public void run() {
    Study study = options.load();
    Planner planner = new Planner(LocalWorkers.onAllCores(), Progress.SILENT);
    SortedMap<Integer, String> lines = new TreeMap<>();
    for (Scenario scenario : Planner.byCommunity(study)) {
      planner.checkStart(scenario);
      planner.checkReach(scenario);
      lines.put(
          scenario.number(),
          String.format(
              Locale.ROOT,
              "%s (%,d people, %,d days)",
              scenario.title(),
              planner.community(scenario.base()).size(),
              scenario.base().settings().days()));
    }
    PrintWriter out = aliquot.terminal().out();
    out.println(options.file + " is valid.");
    if (!study.description().isEmpty()) {
      out.println(study.description());
    }
    out.println();
    lines.values().forEach(out::println);
    out.println();
    out.println(
        "Strategies: "
            + study.strategies().stream()
                .map(name -> name.equals(study.comparator()) ? name + " (comparator)" : name)
                .collect(joining(", ")));
    out.printf(
        Locale.ROOT,
        "Runs: %,d (%s x %s x %s)%n",
        study.runs(),
        ResultsText.count(study.scenarios().size(), "scenario", "scenarios"),
        ResultsText.count(study.strategies().size(), "strategy", "strategies"),
        ResultsText.count(study.replicates(), "replicate", "replicates"));
    new ResultsText(out).printCautions(study);
  }
}
