package org.aliquot.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A validated study: its scenarios, each with the same strategies, and how often to run them. */
public final class Study {
  private final Node.Mapping tree;
  private final String description;
  private final int replicates;
  private final String comparator;
  private final List<Scenario> scenarios;

  /** Reads a study file and applies each {@code PATH=VALUE} of {@code sets} to it. */
  public static Study load(Path file, List<String> sets) {
    return load(file, sets, null);
  }

  /** As {@link #load(Path, List)}, with another number of replicates unless it is null. */
  public static Study load(Path file, List<String> sets, @Nullable Integer replicates) {
    List<Assignment> assignments = new ArrayList<>(parse(sets));
    if (replicates != null) {
      assignments.add(Assignment.parse("--replicates", "replicates=" + replicates));
    }
    return resolve(StudyFile.read(file), assignments);
  }

  /** Reads what {@link #toJson} wrote. Messages call it {@code name}. */
  public static Study fromJson(String json, String name) {
    return fromLayers(List.of(json), name);
  }

  /** Reads the texts of files that each extend the one before. Messages call them {@code name}. */
  public static Study fromLayers(List<String> layers, String name) {
    Origin origin = new Origin(name, "");
    return resolve(
        layers.stream()
            .map(json -> StudyFile.parse(json, line -> origin).without(List.of("extends")))
            .reduce((earlier, later) -> (Node.Mapping) Overlay.merge(earlier, later, ""))
            .orElseThrow(),
        List.of());
  }

  /** This study with each {@code PATH=VALUE} of {@code sets}. */
  public Study with(List<String> sets) {
    return resolve(tree, parse(sets));
  }

  /**
   * This study with one value changed, as by {@code --set}. Messages call its place {@code place}.
   */
  public Study with(String path, String value, String place) {
    return resolve(tree, List.of(Assignment.parse(place, path + "=" + value)));
  }

  /** This study with each {@code economics.KEY=VALUE} of {@code sets}; nothing else may change. */
  public Study repriced(List<String> sets) {
    List<Assignment> assignments = parse(sets);
    for (Assignment set : assignments) {
      if (!set.isWithin("economics")) {
        throw set.refuse("only keys under economics can change without simulating again");
      }
    }
    return resolve(tree, assignments);
  }

  /** The data files that the study names, each once. */
  public List<InputFile> files() {
    return scenarios.stream()
        .flatMap(scenario -> scenario.base().settings().population().files().stream())
        .distinct()
        .toList();
  }

  /**
   * This study with another name for each of its {@link #files}, so that it can be kept elsewhere.
   */
  public Study withFiles(Function<InputFile, Path> names) {
    IdentityHashMap<Node, Node> renamed = new IdentityHashMap<>();
    for (Scenario scenario : scenarios) {
      for (String key : List.of("population.network.people", "population.network.contacts")) {
        Assignment.find(scenario.base().tree(), key)
            .forEach(
                node ->
                    renamed.put(
                        node,
                        new Node.Scalar(
                            Node.Kind.TEXT,
                            names.apply(new Field(key, node).file()).toString(),
                            new Origin(node.origin().place(), ""))));
      }
    }
    return renamed.isEmpty() ? this : new Study((Node.Mapping) tree.replacing(renamed));
  }

  private static List<Assignment> parse(List<String> sets) {
    return sets.stream().map(set -> Assignment.parse("--set " + set, set)).toList();
  }

  private static Study resolve(Node.Mapping file, List<Assignment> sets) {
    Node.Mapping tree = file;
    List<Assignment> applied = new ArrayList<>();
    for (Assignment set : sets) {
      OverrideRules.checkSet(set);
      Optional<Node.Mapping> reswept = Sweep.replacingAxis(tree, set);
      if (reswept.isEmpty()) {
        // As with any option, the last one for a path stands.
        applied.removeIf(earlier -> earlier.path().equals(set.path()));
        applied.add(set);
      }
      tree = reswept.isPresent() ? reswept.get() : set.applyTo(tree);
    }
    Study study = new Study(tree);
    applied.forEach(set -> OverrideRules.checkUsed(set, study.scenarios.stream()));
    return study;
  }

  private Study(Node.Mapping tree) {
    this.tree = tree;
    Section top = Setup.topSection(tree);
    description = top.find("description").map(Field::text).orElse("");
    replicates = top.find("replicates").map(f -> f.whole(1, Limits.REPLICATES)).orElse(100);
    Map<String, List<Assignment>> strategies = readStrategies(top.get("strategies"));
    comparator =
        strategies.size() == 1 && !top.has("comparator")
            ? strategies.keySet().iterator().next()
            : top.get("comparator").oneOf(strategies.keySet());

    List<List<Axis.Level>> combinations = Sweep.of(tree).combinations();
    long runs = (long) combinations.size() * strategies.size() * replicates;
    if (runs > Limits.RUNS) {
      throw top.find("replicates")
          .orElseGet(() -> top.get("sweep"))
          .refuse(
              String.format(
                  Locale.ROOT, "that makes %,d runs; the limit is %,d", runs, Limits.RUNS));
    }
    scenarios =
        IntStream.range(0, combinations.size())
            .mapToObj(i -> scenario(tree, i + 1, combinations.get(i), strategies))
            .toList();
  }

  private static Map<String, List<Assignment>> readStrategies(Field field) {
    Map<String, List<Assignment>> strategies = new LinkedHashMap<>();
    field
        .named()
        .forEach((name, overrides) -> strategies.put(name, Assignment.listedIn(overrides)));
    if (strategies.isEmpty() || strategies.size() > Limits.STRATEGIES) {
      throw field.refuse("allowed: from 1 to " + Limits.STRATEGIES + " strategies");
    }
    return strategies;
  }

  private static Scenario scenario(
      Node.Mapping study,
      int number,
      List<Axis.Level> levels,
      Map<String, List<Assignment>> strategies) {
    List<Assignment> swept =
        levels.stream().flatMap(level -> level.assignments().stream()).toList();
    swept.forEach(OverrideRules::checkAxis);
    Setup base = new Setup(Assignment.applyAll(swept, study));
    Map<String, Setup> setups = new LinkedHashMap<>();
    strategies.forEach(
        (name, overrides) -> {
          // Read first, so that a typo is called a typo and not a forbidden key.
          setups.put(name, new Setup(Assignment.applyAll(overrides, base.tree())));
          overrides.forEach(OverrideRules::checkStrategy);
        });
    List<Scenario.Label> labels = levels.stream().map(Axis.Level::label).toList();
    Scenario scenario = new Scenario(number, labels, base, Collections.unmodifiableMap(setups));
    swept.forEach(assignment -> OverrideRules.checkUsed(assignment, Stream.of(scenario)));
    return scenario;
  }

  public String description() {
    return description;
  }

  public int replicates() {
    return replicates;
  }

  public String comparator() {
    return comparator;
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  public List<String> axes() {
    return scenarios.get(0).labels().stream().map(Scenario.Label::axis).toList();
  }

  public List<String> strategies() {
    return List.copyOf(scenarios.get(0).strategies().keySet());
  }

  public int runs() {
    return scenarios.size() * strategies().size() * replicates;
  }

  /** The study as one JSON object, with {@code extends} and {@code --set} resolved. */
  public String toJson() {
    Node format =
        new Node.Scalar(Node.Kind.NUMBER, Integer.toString(StudyFile.FORMAT), tree.origin());
    return Json.write(tree.with("format", format));
  }
}
