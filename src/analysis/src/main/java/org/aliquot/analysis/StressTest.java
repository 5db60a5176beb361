package org.aliquot.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.economics.Results;
import org.aliquot.economics.decision.Assumption;
import org.aliquot.economics.decision.Stress;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;

/** Tries each assumption over its range, and finds where the advice stops being the best. */
public final class StressTest {
  /** Where the best is far ahead in so many replicates, it gets no more. */
  private static final int FEWEST = 12;

  private StressTest() {}

  public static void check(Study study, String name) {
    if (study.strategies().size() < 2) {
      throw new BadInputException(name + ": it has one strategy, so the best cannot change");
    }
  }

  /** The planner has those results' calibrations. */
  public static List<Stress> of(
      Results results, Planner planner, OutputFolder folder, Progress progress) {
    Study study = results.study();
    Trials trials = new Trials(planner, folder.trials(results.manifest()));
    List<Stress> found = new ArrayList<>();
    progress.begin("Stressing", study.scenarios().size() * Assumption.values().length);
    for (Scenario scenario : Planner.byCommunity(study)) {
      String advice = results.findings().get(scenario.number() - 1).verdict().best();
      for (Assumption assumption : Assumption.values()) {
        Dial.of(assumption, scenario)
            .ifPresent(
                dial ->
                    found.add(
                        stress(
                            scenario,
                            assumption,
                            advice,
                            dial,
                            new Threshold(
                                trials.benefits(study, scenario, dial::turn),
                                List.of(dial.from(), dial.stated(), dial.to()),
                                dial.whole(),
                                Math.max(FEWEST, Trials.firstLook(study))))));
        progress.step();
      }
    }
    found.sort(Comparator.comparingInt(Stress::scenario));
    return found;
  }

  private static Stress stress(
      Scenario scenario, Assumption assumption, String advice, Dial dial, Threshold search) {
    List<Stress.Point> points = new ArrayList<>();
    search
        .tried()
        .forEach(
            (value, verdict) -> {
              Estimate regret = search.lead(value, verdict.best(), advice);
              points.add(
                  new Stress.Point(
                      value,
                      regret.mean() > 0 ? verdict.best() : advice,
                      Math.max(0, regret.mean()),
                      regret.se(),
                      regret.mean() > regret.margin()));
            });
    return new Stress(
        scenario.number(),
        assumption,
        advice,
        dial.stated(),
        points,
        search.changes().stream()
            .map(change -> new Stress.Change(change.at(), change.below(), change.above()))
            .toList());
  }
}
