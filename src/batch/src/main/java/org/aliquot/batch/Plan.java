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
import org.aliquot.study.Study;

/** Calibrates each scenario, and gives runs that are the same in several one folder of logs. */
final class Plan {
  private Plan() {}

  static List<Manifest.Simulated> of(Study study, Planner planner, Progress progress) {
    List<Scenario> order = Planner.byCommunity(study);
    order.forEach(planner::checkStart);
    progress.begin("Calibrating", order.size());
    Map<Run, String> folders = new LinkedHashMap<>();
    SortedMap<Integer, Manifest.Simulated> simulated = new TreeMap<>();
    for (Scenario scenario : order) {
      Calibration calibration = planner.calibrate(scenario);
      Map<String, String> logs = new LinkedHashMap<>();
      for (String strategy : study.strategies()) {
        Run same =
            Run.of(
                scenario.strategy(strategy).settings().essentials(),
                calibration.beta(),
                1,
                strategy);
        logs.put(
            strategy,
            folders.computeIfAbsent(
                same, first -> Logs.folderOf(scenario.number(), logs.size() + 1)));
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
    return List.copyOf(simulated.values());
  }
}
