package org.aliquot.mason;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.vaccine.Dose;

/** Changes a value so that the chosen run uses it, or says why that cannot be. */
public final class Edits {
  private static final String PLACE = "Refused";
  private static final String HOUSEHOLDS = "population.includesHouseholds";
  private static final String EDITED = " (edited)";
  private static final JsonMapper JSON = new JsonMapper();

  private Edits() {}

  /**
   * What defines a strategy, a fraction above all, is changed in a copy of it, so that no
   * strategy's name comes to lie. Anything else is changed for the whole study.
   *
   * @param value JSON, or bare text
   */
  public static RunChoice apply(RunChoice from, String path, String value) {
    boolean ofStrategy =
        path.endsWith(".fraction")
            || !from.setup().valueAt(path).equals(from.scenario().base().valueAt(path));
    if (ofStrategy) {
      return inStrategy(from, path, value);
    }
    Study study = from.study().with(path, value, PLACE);
    if (path.equals("population.contacts") && holds(from.setup(), HOUSEHOLDS, "true")) {
      // The matrix may have said so beside the name of its file, which is now gone.
      study = study.with(HOUSEHOLDS, "true", PLACE);
    }
    RunChoice edited = sameRunIn(study, from);
    if (!holds(edited.scenario().base(), path, value)) {
      String reason =
          "this scenario of the sweep sets " + path + ", so change it in the study's file";
      throw new BadInputException(PLACE + ": " + reason);
    }
    return holds(edited.setup(), path, value) ? edited : inStrategy(from, path, value);
  }

  static boolean isAlready(RunChoice run, String path, Number value) {
    return !path.contains("*")
        && run.setup()
            .valueAt(path)
            .map(Edits::parse)
            .filter(held -> held.isNumber() && held.asDouble() == value.doubleValue())
            .isPresent();
  }

  /** For the doses whose fraction some strategy of the study changes, or all if none does. */
  static RunChoice withFraction(RunChoice from, double fraction) {
    List<String> all =
        from.setup().settings().vaccination().doses().stream().map(Dose::name).toList();
    Set<String> reduced =
        from.scenario().strategies().values().stream()
            .flatMap(setup -> setup.settings().vaccination().doses().stream())
            .filter(Dose::isReduced)
            .map(Dose::name)
            .collect(toSet());
    List<String> varied = all.stream().filter(reduced::contains).toList();
    RunChoice edited = from;
    for (String name : varied.isEmpty() || varied.equals(all) ? List.of("*") : varied) {
      edited = apply(edited, "vaccination.doses." + name + ".fraction", Double.toString(fraction));
    }
    return edited;
  }

  private static RunChoice inStrategy(RunChoice from, String path, String value) {
    ObjectNode strategies = (ObjectNode) parse(from.study().toJson()).get("strategies");
    String name = from.strategy().endsWith(EDITED) ? from.strategy() : from.strategy() + EDITED;
    ObjectNode overrides = strategies.get(from.strategy()).deepCopy();
    // The last of a strategy's changes wins.
    overrides.remove(path);
    strategies.set(name, overrides.set(path, parse(value)));
    Study study = from.study().with("strategies", strategies.toString(), PLACE);
    return new RunChoice(study, from.scenarioNumber(), name, from.replicate());
  }

  /** An edit may have replaced an axis, so the scenario is found again by its other labels. */
  private static RunChoice sameRunIn(Study study, RunChoice from) {
    ToLongFunction<Scenario> sharedLabels =
        scenario -> scenario.labels().stream().filter(from.scenario().labels()::contains).count();
    Scenario nearest = Collections.max(study.scenarios(), Comparator.comparingLong(sharedLabels));
    return new RunChoice(study, nearest.number(), from.strategy(), from.replicate());
  }

  private static boolean holds(Setup setup, String path, String value) {
    return parse(setup.valueAt(path).orElse("null")).equals(parse(value));
  }

  /** Reads JSON; anything else is text. */
  public static JsonNode parse(String value) {
    try {
      return JSON.reader()
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .with(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .readTree(value.isBlank() ? "\"\"" : value);
    } catch (JsonProcessingException e) {
      return TextNode.valueOf(value.strip());
    }
  }
}
