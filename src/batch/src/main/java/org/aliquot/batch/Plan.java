package org.aliquot.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.events.RunName;
import org.aliquot.geo.GeoJson;
import org.aliquot.geo.Settlement;
import org.aliquot.input.WholeFile;
import org.aliquot.model.Community;
import org.aliquot.model.Run;
import org.aliquot.study.Caution;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.Variation;

/**
 * Calibrates each scenario and variation, and gives runs that are the same in several one folder of
 * logs.
 */
final class Plan {
  private final Study study;
  private final Planner planner;
  private final Progress progress;
  private final List<List<Variation>> variations;
  private final Map<Run, String> folders = new HashMap<>();
  private final Map<String, Arm> arms = new HashMap<>();
  private final Map<Settlement, String> boundaries = new HashMap<>();

  Plan(Study study, Planner planner, Progress progress) {
    this.study = study;
    this.planner = planner;
    this.progress = progress;
    variations =
        study.scenarios().stream()
            .map(
                scenario ->
                    study.variationsOf(scenario).stream().filter(Variation::needsRuns).toList())
            .toList();
  }

  /** Takes over the calibrations of an earlier run of the same study. */
  void goOnFrom(Manifest earlier) {
    for (Manifest.Simulated simulated : earlier.scenarios()) {
      planner.remember(study.scenarios().get(simulated.scenario() - 1), Calibration.of(simulated));
    }
    Map<Integer, List<Manifest.Varied>> varied =
        earlier.variations().stream().collect(groupingBy(one -> one.simulated().scenario()));
    varied.forEach(
        (scenario, recorded) -> {
          Map<String, Variation> byName =
              variations.get(scenario - 1).stream().collect(toMap(Variation::name, one -> one));
          recorded.stream()
              .filter(one -> byName.containsKey(one.name()))
              .forEach(
                  one ->
                      planner.remember(
                          requireNonNull(byName.get(one.name())).scenario(),
                          Calibration.of(one.simulated())));
        });
  }

  Manifest complete(Manifest intended) {
    List<Scenario> order = Planner.byCommunity(study);
    order.forEach(planner::checkStart);
    progress.begin("Calibrating", order.size() + variations.stream().mapToInt(List::size).sum());
    SortedMap<Integer, Manifest.Simulated> simulated = new TreeMap<>();
    for (Scenario scenario : order) {
      simulated.put(scenario.number(), place(scenario, 0, planner.calibrate(scenario)));
    }
    List<Manifest.Varied> varied = new ArrayList<>();
    for (Scenario scenario : order) {
      int number = 0;
      for (Variation variation : variations.get(scenario.number() - 1)) {
        planner.checkStart(variation.scenario().base(), variation.firstReplicate());
        Calibration calibration =
            planner.calibrate(variation.scenario(), planner.calibrate(scenario));
        varied.add(
            new Manifest.Varied(
                variation.name(),
                variation.firstReplicate(),
                variation.replicates(),
                place(variation.scenario(), ++number, calibration)));
      }
    }
    return intended.with(List.copyOf(simulated.values()), varied);
  }

  private Manifest.Simulated place(Scenario scenario, int variation, Calibration calibration) {
    Map<String, String> logs = new LinkedHashMap<>();
    for (String strategy : study.strategies()) {
      Arm arm = new Arm(scenario.strategy(strategy), calibration.beta(), strategy);
      String folder =
          folders.computeIfAbsent(
              arm.essentials(),
              first -> Logs.folderOf(scenario.number(), variation, logs.size() + 1));
      arms.putIfAbsent(folder, arm);
      logs.put(strategy, folder);
    }
    Map<String, String> labels = new LinkedHashMap<>();
    scenario.labels().forEach(label -> labels.put(label.axis(), label.text()));
    Community community = planner.community(scenario.base());
    List<Caution> cautions = new ArrayList<>();
    if (variation == 0) {
      cautions.addAll(study.cautionsAboutSamples());
      cautions.addAll(CommunityCautions.about(scenario, community));
      calibration.missOf(scenario.base().settings()).ifPresent(cautions::add);
    }
    progress.step();
    return new Manifest.Simulated(
        scenario.number(),
        labels,
        calibration.beta(),
        calibration.measuredRe(),
        community.size(),
        logs,
        variation > 0
            ? ""
            : community
                .settlement()
                .map(
                    map ->
                        boundaries.computeIfAbsent(
                            map, first -> Logs.boundariesOf(scenario.number())))
                .orElse(""),
        cautions);
  }

  void writeBoundaries(Path folder) {
    boundaries.forEach(
        (map, name) ->
            WholeFile.write(folder.resolve(name), out -> GeoJson.write(map.regionFeatures(), out)));
  }

  Arm armOf(RunName run) {
    return requireNonNull(arms.get(run.folder()));
  }
}
