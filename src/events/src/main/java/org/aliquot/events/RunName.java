package org.aliquot.events;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aliquot.study.Study;

/** A run that has a log of its own, under the first scenario and strategy that need it. */
public record RunName(int scenario, String strategy, int replicate, String folder) {
  /** The runs of a manifest's shard. */
  public static List<RunName> allOf(Manifest manifest, Study study) {
    Map<String, RunName> arms = new LinkedHashMap<>();
    for (Manifest.Simulated scenario : manifest.scenarios()) {
      study
          .strategies()
          .forEach(
              strategy ->
                  arms.computeIfAbsent(
                      scenario.logsOf(strategy),
                      folder -> new RunName(scenario.scenario(), strategy, 1, folder)));
    }
    List<RunName> runs = new ArrayList<>();
    int position = 0;
    for (RunName arm : arms.values()) {
      for (int replicate = 1; replicate <= study.replicates(); replicate++) {
        if (manifest.shard().has(position, arms.size(), replicate)) {
          runs.add(new RunName(arm.scenario, arm.strategy, replicate, arm.folder));
        }
      }
      position++;
    }
    return runs;
  }

  public String log() {
    return Logs.nameOf(folder, replicate);
  }

  String arm() {
    return "scenario " + scenario + ", strategy " + strategy;
  }

  @Override
  public String toString() {
    return arm() + ", replicate " + replicate;
  }
}
