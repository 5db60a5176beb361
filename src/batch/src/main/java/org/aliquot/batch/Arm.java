package org.aliquot.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.aliquot.batch.fit.Fitted;
import org.aliquot.batch.workers.SimulationTask;
import org.aliquot.batch.workers.Workers;
import org.aliquot.events.log.LogLevel;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A strategy at its scenario's beta: all that its runs have in common.
 *
 * @param fitted null unless the study has a fit, whose draws then take the place of beta
 */
record Arm(Setup setup, double beta, @Nullable Fitted fitted, String strategy) {
  /** The runs of a task end together, and wait for one core. */
  private static final int MOST_TOGETHER = 12;

  /** In a larger community, a second copy of a run with its events could fill the memory. */
  private static final int LARGEST_SHARED = 1_000_000;

  /** One of an arm's runs. */
  record Replicate(Arm arm, int number) {}

  Run run(int replicate) {
    return run(setup, replicate);
  }

  private Run run(Setup values, int replicate) {
    return Run.of(values.settings(), beta, replicate, strategy)
        .along(fitted == null ? null : fitted.draw(replicate).trajectory());
  }

  /** Equal for arms whose runs give the same logs. */
  Object essentials() {
    Run run = Run.of(setup.settings().essentials(), fitted == null ? beta : 0, 1, strategy);
    return fitted == null ? run : List.of(run, fitted);
  }

  /** The run that has this one's days until the strategies part, if those can be shared. */
  private @Nullable Run past(int replicate, Community community) {
    Settings own = setup.settings();
    if (community.size() > LARGEST_SHARED
        || !own.paired()
        || !own.allExtensions().isEmpty()
        || !setup.shared().settings().allExtensions().isEmpty()) {
      return null;
    }
    Run shared = run(setup.shared(), replicate);
    // A case's exposures are drawn ahead, so a strategy that changes them can share only day 0.
    return own.strategiesFrom() > 1 && own.contagion().equals(shared.settings().contagion())
        ? shared
        : new Run(own.upToDayZero(), 0, replicate, "", shared.trajectory());
  }

  /**
   * Simulates runs of one community, and hands each result with its run's index to {@code done}, on
   * any thread.
   */
  static void simulate(
      List<Replicate> runs,
      Community community,
      LogLevel level,
      Workers workers,
      ObjIntConsumer<SimulationTask.Result> done) {
    Map<Object, List<Integer>> byPast = new LinkedHashMap<>();
    for (int index = 0; index < runs.size(); index++) {
      Run past = runs.get(index).arm().past(runs.get(index).number(), community);
      byPast.computeIfAbsent(past == null ? index : past, first -> new ArrayList<>()).add(index);
    }
    List<List<Integer>> groups = new ArrayList<>();
    List<SimulationTask> tasks = new ArrayList<>();
    byPast.forEach(
        (past, all) -> {
          for (int from = 0; from < all.size(); from += MOST_TOGETHER) {
            List<Integer> group = all.subList(from, Math.min(all.size(), from + MOST_TOGETHER));
            groups.add(group);
            tasks.add(
                new SimulationTask(
                    group.stream().map(runs::get).map(one -> one.arm().run(one.number())).toList(),
                    past instanceof Run shared ? shared : null,
                    level));
          }
        });
    workers.perform(
        community,
        tasks,
        (results, task) -> {
          for (int i = 0; i < results.size(); i++) {
            done.accept(results.get(i), groups.get(task).get(i));
          }
        });
  }
}
