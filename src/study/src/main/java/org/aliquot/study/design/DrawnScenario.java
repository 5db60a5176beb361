package org.aliquot.study.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.json.Json;
import org.aliquot.study.json.Node;

/**
 * A scenario that draws are put into. A strategy's own value stands against a draw, unless the draw
 * is a factor: that acts on it too.
 */
final class DrawnScenario {
  /** No study has this number, so it shows where a draw has gone. */
  private static final double MARKER = 0.987654321;

  private final Scenario scenario;
  private final Map<String, Set<String>> multipliedIn = new HashMap<>();
  private final Map<Parameter, List<String>> missed = new LinkedHashMap<>();

  /** {@code parameters} has the least and the greatest value that each one takes. */
  DrawnScenario(Scenario scenario, Map<Parameter, List<Double>> parameters) {
    this.scenario = scenario;
    for (String strategy : scenario.strategies().keySet()) {
      parameters.forEach(
          (parameter, extremes) -> {
            if (isOverridden(parameter, strategy)) {
              if (parameter.multiplies() && canMultiply(parameter, extremes, strategy)) {
                multipliedIn
                    .computeIfAbsent(strategy, first -> new HashSet<>())
                    .add(parameter.path());
              } else if (!hasOwnDraw(parameters.keySet(), parameter, strategy)) {
                missed
                    .computeIfAbsent(parameter, first -> new ArrayList<>())
                    .add(Caution.quoted(strategy));
              }
            }
          });
    }
  }

  private boolean isOverridden(Parameter parameter, String strategy) {
    Setup own = scenario.strategy(strategy);
    if (parameter.path().startsWith("strategies.")
        || own.tree().equals(scenario.base().tree())
        || (parameter.path().startsWith("vaccination.")
            && !own.settings().vaccination().active())) {
      return false;
    }
    Assignment marker = parameter.at(MARKER, "");
    Node.Mapping stated = own.withFileValues();
    try {
      Node.Mapping drawnFirst =
          Assignment.applyAll(
              Scenario.overridesOf(strategy, stated),
              marker.applyTo(scenario.base().withFileValues()));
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
      extremes.forEach(
          value ->
              scenario.strategy(strategy).with(List.of(parameter.at(value, "")), scenario.base()));
      return true;
    } catch (BadInputException outOfRange) {
      return false;
    }
  }

  private static boolean hasOwnDraw(Set<Parameter> all, Parameter parameter, String strategy) {
    return all.stream()
        .anyMatch(other -> other.path().equals("strategies." + strategy + "." + parameter.path()));
  }

  Scenario stated() {
    return scenario;
  }

  Scenario with(List<Assignment> values) {
    Setup base = scenario.base();
    // Only the numbers of a file can be multiplied, or changed one by one.
    boolean inFile =
        values.stream()
            .anyMatch(
                value ->
                    base.readings().stream()
                        .anyMatch(
                            file ->
                                value.isWithin(file.path())
                                    && (value.multiplies()
                                        || !value.path().startsWith(file.path() + "."))));
    Node.Mapping tree = inFile ? base.withFileValues() : base.tree();
    Scenario drawn = scenario.changedTo(Assignment.applyAll(values, tree));
    Map<String, Setup> strategies = new LinkedHashMap<>(drawn.strategies());
    multipliedIn.forEach(
        (strategy, paths) -> {
          Map<Boolean, List<Assignment>> late =
              values.stream()
                  .collect(Collectors.partitioningBy(value -> paths.contains(value.path())));
          Setup stated =
              Scenario.strategyIn(
                  Assignment.applyAll(requireNonNull(late.get(false)), tree),
                  strategy,
                  drawn.base());
          strategies.put(strategy, stated.with(requireNonNull(late.get(true)), drawn.base()));
        });
    return new Scenario(
        drawn.number(), drawn.labels(), drawn.base(), Collections.unmodifiableMap(strategies));
  }

  Stream<Caution> cautions() {
    return missed.entrySet().stream().map(one -> cautionAbout(one.getKey(), one.getValue()));
  }

  private static Caution cautionAbout(Parameter parameter, List<String> strategies) {
    return new Caution(
        "draws of " + parameter.path(),
        "The draws of "
            + parameter.path()
            + " do not reach "
            + Caution.listed(strategies)
            + (parameter.multiplies()
                ? ", whose own value they would take out of its range"
                : ", whose own value stands")
            + ", so it counts as known there. "
            + (parameter.multiplies()
                ? "Narrow them"
                : "Make them a factor with \"multiply\": true")
            + ", or draw strategies.NAME."
            + parameter.path()
            + " too.");
  }
}
