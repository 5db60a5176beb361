package org.aliquot.cli.commands;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.aliquot.analysis.Threshold;
import org.aliquot.batch.CommunityCautions;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.TrialRuns;
import org.aliquot.batch.workers.Workers;
import org.aliquot.cli.Aliquot;
import org.aliquot.cli.terminal.Printer;
import org.aliquot.cli.terminal.ThresholdText;
import org.aliquot.economics.RunCautions;
import org.aliquot.economics.pricing.Comparison;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.events.log.RunRecord;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.model.community.Community;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.caution.Cautions;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.tables.cell.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "threshold",
    description = "Finds the value at which the best strategy changes. Writes no files.")
public final class ThresholdCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;
  @Mixin private StudyOptions options;
  @Mixin private EffortOptions effort;

  @Option(
      names = "--vary",
      paramLabel = "PATH",
      required = true,
      description = "A number of the study, such as 'vaccination.doses.*.efficacyScale'.")
  private String path;

  @Option(
      names = "--between",
      arity = "2",
      paramLabel = "A B",
      hideParamSyntax = true,
      required = true,
      description = "The range to search.")
  private List<String> ends;

  @Option(
      names = "--scenario",
      paramLabel = "K",
      description = "Searches only this one. Default: each in turn.")
  private @Nullable Integer only;

  @Override
  public void run() {
    Study stated =
        Study.load(options.file, options.sets, effort.replicates).with(List.of("uncertainty=null"));
    if (stated.strategies().size() < 2) {
      throw new BadInputException(
          options.file + ": it has one strategy, so the best cannot change");
    }
    double[] range = ends.stream().mapToDouble(ThresholdCommand::number).sorted().toArray();
    if (range.length != 2 || range[0] == range[1]) {
      throw new BadInputException(
          "--between is " + String.join(" ", ends) + "; allowed: two different numbers");
    }
    DoubleFunction<Study> at = value -> stated.with(path, Digits.all(value), "--vary");
    Study lowest = at.apply(range[0]);
    var unused = at.apply(range[1]);
    List<Scenario> scenarios =
        only == null ? lowest.scenarios() : List.of(lowest.scenario(only, "--scenario"));
    Workers workers = effort.workers(aliquot);
    Planner planner = new Planner(workers, Progress.SILENT);
    TrialRuns trialRuns = new TrialRuns(workers, planner, stated.replicates());
    Cautions cautions = new Cautions(lowest);
    ThresholdText text = new ThresholdText(new Printer(aliquot.terminal().out()), path);
    for (Scenario scenario : scenarios) {
      Threshold threshold =
          new Threshold(
              value -> {
                aliquot
                    .terminal()
                    .err()
                    .println("Scenario " + scenario.number() + ": trying " + Digits.few(value, 5));
                Scenario varied = at.apply(value).scenarios().get(scenario.number() - 1);
                Community community = planner.community(varied.base());
                Map<String, List<RunRecord>> runs =
                    stated.strategies().stream()
                        .collect(
                            toMap(
                                name -> name,
                                name ->
                                    trialRuns.runs(
                                        varied, name, planner.run(varied, name, 1).beta())));
                cautions.add(scenario, CommunityCautions.about(varied, community));
                cautions.add(
                    scenario,
                    RunCautions.ofRuns(varied, community.size(), runs).stream()
                        .map(
                            one ->
                                new Caution(
                                    one.topic(),
                                    "At "
                                        + path
                                        + " = "
                                        + Digits.few(value, 4)
                                        + ": "
                                        + one.text()))
                        .toList());
                return new Comparison(
                        varied,
                        stated.comparator(),
                        community.size(),
                        name ->
                            requireNonNull(runs.get(name)).stream().map(RunRecord::totals).toList())
                    .sample(Measure.NMB);
              },
              range[0],
              range[1],
              StudyKeys.takesWholeNumbers(path));
      text.print(scenario, threshold);
    }
    text.printNotes(lowest, cautions);
  }

  private static double number(String text) {
    double value = Numbers.fraction(text);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "--between has " + text + "; allowed: numbers, such as 0.5 or 1/8");
    }
    return value;
  }
}
