package org.aliquot.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/**
 * One combination of a sweep's values.
 *
 * @param number counted from 1
 * @param labels one for each of the study's axes
 * @param base the values before any strategy's overrides, which beta is calibrated on
 * @param strategies by name, in the study's order
 */
public record Scenario(int number, List<Label> labels, Setup base, Map<String, Setup> strategies) {

  /** The value of an axis, as it was typed. */
  public record Label(String axis, String text, boolean isNumber) {
    @Override
    public String toString() {
      return axis + " = " + text;
    }
  }

  public Setup strategy(String name) {
    Setup setup = strategies.get(name);
    if (setup == null) {
      throw new BadInputException(
          "there is no strategy \"" + name + "\"; " + Suggestion.among(name, strategies.keySet()));
    }
    return setup;
  }

  /** Such as "Scenario 2: transmission.re = 5". */
  public String title() {
    String values = labels.stream().map(Label::toString).collect(joining(", "));
    return "Scenario " + number + (labels.isEmpty() ? "" : ": " + values);
  }
}
