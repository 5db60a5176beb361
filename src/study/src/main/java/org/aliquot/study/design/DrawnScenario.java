package org.aliquot.study.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Steps;
import org.aliquot.study.json.Json;
import org.aliquot.study.json.Node;
import org.aliquot.study.time.Timeline;

/**
 * A scenario that draws are put into. A strategy's own value stands against a draw, unless the draw
 * is a factor: that acts on it too.
 */
final class DrawnScenario {
  /** No study has this number, so it shows where a draw has gone. */
  private static final double MARKER = 0.987654321;

  private final Scenario scenario;
  private final Map<String, Set<String>> multipliedIn = new HashMap<>();

  /** The strategies that a parameter misses, each with the path of a draw that would reach it. */
  private final Map<Parameter, Map<String, String>> missed = new LinkedHashMap<>();

  /** {@code parameters} has the least and the greatest value that each one takes. */
  DrawnScenario(Scenario scenario, Map<Parameter, List<Double>> parameters) {
    this.scenario = scenario;
    for (String strategy : scenario.strategies().keySet()) {
      for (Map.Entry<Parameter, List<Double>> one : parameters.entrySet()) {
        Parameter parameter = one.getKey();
        if (!isOverridden(parameter, strategy)) {
          continue;
        }
        if (parameter.multiplies() && canMultiply(parameter, one.getValue(), strategy)) {
          multipliedIn.computeIfAbsent(strategy, first -> new HashSet<>()).add(parameter.path());
        } else {
          placesThatSet(parameter, strategy)
              .map(place -> place + "." + parameter.path())
              .filter(
                  path -> parameters.keySet().stream().noneMatch(any -> any.path().equals(path)))
              .findFirst()
              .ifPresent(
                  path ->
                      missed
                          .computeIfAbsent(parameter, first -> new LinkedHashMap<>())
                          .put(Caution.quoted(strategy), path));
        }
      }
    }
  }

  private boolean isOverridden(Parameter parameter, String strategy) {
    Timeline<List<Assignment>> overrides =
        Steps.of(
            Scenario.statedIn(scenario.base().tree(), strategy),
            scenario.base().settings().strategiesFrom());
    return !parameter.path().startsWith("strategies.")
        && scenario.strategy(strategy).steps().spans().stream()
            .anyMatch(step -> isOverridden(parameter, step.value(), overrides.on(step.from())));
  }

  private boolean isOverridden(Parameter parameter, Setup step, List<Assignment> overrides) {
    if (overrides.isEmpty()
        || (parameter.path().startsWith("vaccination.")
            && !step.settings().vaccination().active())) {
      return false;
    }
    Assignment marker = parameter.at(MARKER, "");
    Node.Mapping stated = step.withFileValues();
    try {
      Node.Mapping drawnFirst =
          Assignment.applyAll(overrides, marker.applyTo(scenario.base().withFileValues()));
      return !valuesAt(parameter, drawnFirst).equals(valuesAt(parameter, marker.applyTo(stated)));
    } catch (BadInputException nothingToDraw) {
      return !valuesAt(parameter, stated).isEmpty();
    }
  }

  private static List<String> valuesAt(Parameter parameter, Node.Mapping tree) {
    return Assignment.find(tree, parameter.path())
        .filter(node -> !node.isNull())
        .map(Json::write)
        .toList();
  }

  private boolean canMultiply(Parameter parameter, List<Double> extremes, String strategy) {
    try {
      for (double value : extremes) {
        scenario
            .strategy(strategy)
            .with(step -> present(List.of(parameter.at(value, "")), step), scenario.base());
      }
      return true;
    } catch (BadInputException outOfRange) {
      return false;
    }
  }

  /** A step may have removed the value that another step has a factor on. */
  private static List<Assignment> present(List<Assignment> factors, Setup step) {
    return factors.stream().filter(one -> step.valueAt(one.path()).isPresent()).toList();
  }

  /** The paths of the strategy, or of its steps, that state a value of their own. */
  private Stream<String> placesThatSet(Parameter parameter, String strategy) {
    Field stated = Scenario.statedIn(scenario.base().tree(), strategy);
    Map<Integer, Field> places = new TreeMap<>(Steps.byDay(stated));
    places.put(Integer.MIN_VALUE, stated);
    Timeline<Setup> steps = scenario.strategy(strategy).steps();
    return places.entrySet().stream()
        .filter(
            place ->
                steps.since(place.getKey()).values().stream()
                    .anyMatch(
                        step -> isOverridden(parameter, step, Steps.changesIn(place.getValue()))))
        .map(place -> place.getValue().path());
  }

  Scenario stated() {
    return scenario;
  }

  /** Only the numbers of a file can be multiplied, or changed one by one. */
  private boolean needsNumbersOfFile(Assignment value) {
    return scenario.base().readings().stream()
        .filter(file -> value.isWithin(file.path()))
        .anyMatch(file -> value.multiplies() || !value.path().startsWith(file.path() + "."));
  }

  Scenario with(List<Assignment> values) {
    Setup base = scenario.base();
    boolean inFile = values.stream().anyMatch(this::needsNumbersOfFile);
    Node.Mapping tree = inFile ? base.withFileValues() : base.tree();
    Scenario drawn = scenario.changedTo(Assignment.applyAll(values, tree));
    Map<String, Setup> strategies = new LinkedHashMap<>(drawn.strategies());
    for (Map.Entry<String, Set<String>> one : multipliedIn.entrySet()) {
      Predicate<Assignment> isLate = value -> one.getValue().contains(value.path());
      Node.Mapping early =
          Assignment.applyAll(values.stream().filter(isLate.negate()).toList(), tree);
      Setup stated = Scenario.strategyIn(early, one.getKey(), drawn.base());
      strategies.put(
          one.getKey(),
          stated.with(
              step -> present(values.stream().filter(isLate).toList(), step), drawn.base()));
    }
    return new Scenario(
        drawn.number(), drawn.labels(), drawn.base(), Collections.unmodifiableMap(strategies));
  }

  Stream<Caution> cautions() {
    return missed.entrySet().stream().map(one -> cautionAbout(one.getKey(), one.getValue()));
  }

  private static Caution cautionAbout(Parameter parameter, Map<String, String> strategies) {
    boolean isFactor = parameter.multiplies();
    String text =
        String.format(
            "The draws of %s do not reach %s, whose own value %s, so it counts as known there. %s,"
                + " or draw %s too.",
            parameter.path(),
            Caution.listed(strategies.keySet()),
            isFactor ? "they would take out of its range" : "stands",
            isFactor ? "Narrow them" : "Make them a factor with \"multiply\": true",
            Caution.listed(strategies.values()));
    return new Caution("draws of " + parameter.path(), text);
  }
}
