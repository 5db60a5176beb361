package org.aliquot.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.model.Run;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;

/**
 * All that a study has to simulate.
 *
 * @param arms each with runs that no other has
 */
record Plan(List<Manifest.Simulated> scenarios, List<Arm> arms) {
  /** The replicates of one strategy at one beta, and the folder of their logs. */
  record Arm(Scenario scenario, String strategy, double beta, String folder) {
    Setup setup() {
      return scenario.strategy(strategy);
    }

    Run run(int replicate) {
      return Run.of(setup().settings(), beta, replicate, strategy);
    }
  }

  static Plan of(Study study, Planner planner, Progress progress) {
    List<Scenario> order = Planner.byCommunity(study);
    order.forEach(planner::checkStart);
    progress.begin("Calibrating", order.size());
    Map<Run, Arm> arms = new LinkedHashMap<>();
    SortedMap<Integer, Manifest.Simulated> simulated = new TreeMap<>();
    for (Scenario scenario : order) {
      Calibration calibration = planner.calibrate(scenario);
      Map<String, String> logs = new LinkedHashMap<>();
      for (String strategy : study.strategies()) {
        Arm arm =
            new Arm(
                scenario,
                strategy,
                calibration.beta(),
                Logs.folderOf(scenario.number(), logs.size() + 1));
        logs.put(strategy, arms.computeIfAbsent(arm.run(1), same -> arm).folder());
      }
      Map<String, String> labels = new LinkedHashMap<>();
      scenario.labels().forEach(label -> labels.put(label.axis(), label.text()));
      simulated.put(
          scenario.number(),
          new Manifest.Simulated(
              scenario.number(),
              labels,
              calibration.beta(),
              calibration.measuredRe(),
              planner.community(scenario.base()).size(),
              logs));
      progress.step();
    }
    return new Plan(List.copyOf(simulated.values()), List.copyOf(arms.values()));
  }
}
