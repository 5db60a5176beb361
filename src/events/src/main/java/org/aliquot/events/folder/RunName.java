package org.aliquot.events.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aliquot.study.Study;

/**
 * A run that has a log of its own.
 *
 * @param arm names the first scenario and strategy that need it
 */
public record RunName(String arm, int replicate, String folder) {
  /** The runs of a manifest's shard. */
  public static List<RunName> allOf(Manifest manifest, Study study) {
    if (study.precision().isPresent()) {
      return untilPrecise(manifest, study);
    }
    Map<String, String> arms = new LinkedHashMap<>();
    for (Manifest.Simulated scenario : manifest.scenarios()) {
      for (String strategy : study.strategies()) {
        arms.putIfAbsent(scenario.logsOf(strategy), armOf(scenario, "", strategy));
      }
    }
    List<RunName> runs = new ArrayList<>();
    int position = 0;
    for (Map.Entry<String, String> arm : arms.entrySet()) {
      for (int replicate = 1; replicate <= study.replicates(); replicate++) {
        if (manifest.shard().has(position, arms.size(), replicate)) {
          runs.add(new RunName(arm.getValue(), replicate, arm.getKey()));
        }
      }
      position++;
    }
    int dealt = 0;
    for (RunName run : ofVariations(manifest)) {
      boolean listed = arms.containsKey(run.folder) && run.replicate <= study.replicates();
      if (!listed && manifest.shard().has(0, 1, ++dealt)) {
        runs.add(run);
      }
    }
    return runs;
  }

  private static List<RunName> untilPrecise(Manifest manifest, Study study) {
    Map<String, RunName> byLog = new LinkedHashMap<>();
    for (List<Manifest.Simulated> group : manifest.groups()) {
      add(group.get(0), "", 1, group.get(0).replicatesOf(study), byLog);
    }
    int dealt = 0;
    for (RunName run : ofVariations(manifest)) {
      if (manifest.shard().has(0, 1, ++dealt)) {
        byLog.putIfAbsent(run.log(), run);
      }
    }
    return List.copyOf(byLog.values());
  }

  private static Collection<RunName> ofVariations(Manifest manifest) {
    Map<String, RunName> byLog = new LinkedHashMap<>();
    for (Manifest.Varied one : manifest.variations()) {
      add(one.simulated(), ", " + one.name(), one.firstReplicate(), one.replicates(), byLog);
    }
    return byLog.values();
  }

  private static void add(
      Manifest.Simulated scenario,
      String variation,
      int first,
      int count,
      Map<String, RunName> byLog) {
    scenario
        .logs()
        .forEach(
            (strategy, folder) -> {
              for (int replicate = first; replicate < first + count; replicate++) {
                RunName run = new RunName(armOf(scenario, variation, strategy), replicate, folder);
                byLog.putIfAbsent(run.log(), run);
              }
            });
  }

  private static String armOf(Manifest.Simulated scenario, String variation, String strategy) {
    return "scenario " + scenario.scenario() + variation + ", strategy " + strategy;
  }

  public String log() {
    return Logs.nameOf(folder, replicate);
  }

  @Override
  public String toString() {
    return arm + ", replicate " + replicate;
  }
}
