package org.aliquot.batch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aliquot.batch.calibration.Calibration;
import org.aliquot.batch.fit.Assessment;
import org.aliquot.batch.fit.Fitted;
import org.aliquot.events.folder.FitRecord;
import org.aliquot.events.folder.Logs;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.RunName;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.geo.format.GeoJson;
import org.aliquot.input.WholeFile;
import org.aliquot.model.community.Community;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.design.Variation;

/**
 * Calibrates each scenario and variation, and gives runs that are the same in several one folder of
 * logs.
 */
final class Plan {
  private final Study study;
  private final Planner planner;
  private final Progress progress;
  private final List<List<Variation>> variations;
  private final Map<String, FitRecord> fits = new HashMap<>();
  private final Map<List<?>, Assessment> assessed = new HashMap<>();
  private final Map<Object, String> folders = new HashMap<>();
  private final Map<String, Arm> arms = new HashMap<>();
  private final Map<HouseholdMap, String> boundaries = new HashMap<>();

  private Manifest manifest;

  Plan(Study study, Shard shard, LogLevel level, Planner planner, Progress progress) {
    manifest = Manifest.of(study, shard, level, planner.inputsBehind(study));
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

  /** What the output folder is to hold. It has the scenarios once they are calibrated. */
  Manifest manifest() {
    return manifest;
  }

  /** Takes over the calibrations of an earlier run of the same study, if they are fine enough. */
  void goOnFrom(Manifest earlier) {
    if (study.hasFit()) {
      earlier
          .scenarios()
          .forEach(
              one -> planner.adoptDraws(study.scenarios().get(one.scenario() - 1), one.beta()));
      return;
    }
    boolean wasQuick =
        earlier.scenarios().stream()
            .anyMatch(
                one -> Calibration.of(one).isQuick(study.scenarios().get(one.scenario() - 1)));
    if (wasQuick && study.precision().isEmpty()) {
      return;
    }
    for (Manifest.Simulated simulated : earlier.scenarios()) {
      planner.remember(study.scenarios().get(simulated.scenario() - 1), Calibration.of(simulated));
    }
    for (Manifest.Varied varied : earlier.variations()) {
      variations.get(varied.simulated().scenario() - 1).stream()
          .filter(variation -> variation.name().equals(varied.name()))
          .forEach(
              variation ->
                  planner.remember(variation.scenario(), Calibration.of(varied.simulated())));
    }
  }

  void calibrate() {
    List<Scenario> order = Planner.byCommunity(study);
    order.forEach(planner::checkStart);
    if (study.hasFit()) {
      fit(order);
    }
    progress.begin(
        study.hasFit() ? "Projecting" : "Calibrating",
        order.size() + variations.stream().mapToInt(List::size).sum());
    SortedMap<Integer, Manifest.Simulated> simulated = new TreeMap<>();
    for (Scenario scenario : order) {
      simulated.put(
          scenario.number(),
          place(scenario, 0, study.hasFit() ? fitted(scenario, 1) : planner.calibrate(scenario)));
    }
    List<Manifest.Varied> varied = new ArrayList<>();
    for (Scenario scenario : order) {
      int number = 0;
      for (Variation variation : variations.get(scenario.number() - 1)) {
        planner.checkStart(variation.scenario().base(), variation.firstReplicate());
        Calibration calibration =
            study.hasFit()
                ? fitted(variation.scenario(), variation.firstReplicate())
                : planner.calibrate(variation.scenario(), planner.calibrate(scenario));
        varied.add(
            new Manifest.Varied(
                variation.name(),
                variation.firstReplicate(),
                variation.replicates(),
                place(variation.scenario(), ++number, calibration)));
      }
    }
    manifest = manifest.with(List.copyOf(simulated.values()), varied);
  }

  private void fit(List<Scenario> order) {
    record Wanted(Scenario scenario, int first, int count) {}
    List<Wanted> all = new ArrayList<>();
    for (Scenario scenario : order) {
      all.add(new Wanted(scenario, 1, study.replicates()));
      variations
          .get(scenario.number() - 1)
          .forEach(
              one -> all.add(new Wanted(one.scenario(), one.firstReplicate(), one.replicates())));
    }
    Set<List<Object>> missing = new HashSet<>();
    for (Wanted one : all) {
      Fitted fitted = requireNonNull(planner.fitOf(one.scenario()));
      fitted
          .missing(one.first(), one.count())
          .forEach(replicate -> missing.add(List.of(fitted, replicate)));
    }
    if (!missing.isEmpty()) {
      progress.begin("Fitting", missing.size());
    }
    all.forEach(one -> planner.fitOn(one.scenario(), one.first(), one.count()));
  }

  /**
   * The first draw's last beta stands for a fit's, so that runs with other draws are told apart.
   */
  private Calibration fitted(Scenario scenario, int first) {
    return new Calibration(requireNonNull(planner.trajectory(scenario, first)).lastBeta(), null);
  }

  private Manifest.Simulated place(Scenario scenario, int variation, Calibration calibration) {
    Map<String, String> logs = new LinkedHashMap<>();
    for (String strategy : study.strategies()) {
      Arm arm =
          new Arm(
              scenario.strategy(strategy), calibration.beta(), planner.fitOf(scenario), strategy);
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
    String fit = variation == 0 && study.hasFit() ? assess(scenario, cautions) : "";
    progress.step();
    String map =
        variation > 0 ? "" : community.householdMap().map(own -> fileOf(own, scenario)).orElse("");
    return new Manifest.Simulated(
        scenario.number(),
        labels,
        calibration.beta(),
        calibration.measuredRe(),
        0,
        community.size(),
        variation > 0 ? List.of() : community.peopleByAgeGroup(),
        logs,
        map,
        fit,
        cautions);
  }

  /** Names the file of a scenario's fit, and adds its cautions. Those of a poor fit come first. */
  private String assess(Scenario scenario, List<Caution> cautions) {
    List<?> own = List.of(scenario.base().settings().essentials(), scenario.base().fit());
    Assessment assessment =
        assessed.computeIfAbsent(own, first -> planner.assess(scenario, study.replicates()));
    cautions.addAll(0, assessment.cautions());
    fits.put(Logs.fitOf(scenario.number()), assessment.record());
    return Logs.fitOf(scenario.number());
  }

  private String fileOf(HouseholdMap map, Scenario first) {
    return boundaries.computeIfAbsent(map, absent -> Logs.boundariesOf(first.number()));
  }

  /** The maps and the fits, which the logs are priced with. */
  void writeCompanions(Path folder) {
    fits.forEach((name, fit) -> fit.write(folder.resolve(name)));
    boundaries.forEach(
        (map, name) ->
            WholeFile.write(folder.resolve(name), out -> GeoJson.write(map.regionFeatures(), out)));
  }

  Arm armOf(RunName run) {
    return requireNonNull(arms.get(run.folder()));
  }
}
