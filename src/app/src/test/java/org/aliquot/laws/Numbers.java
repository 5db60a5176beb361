package org.aliquot.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Arithmetic on a study's values and on its results. */
final class Numbers {
  private Numbers() {}

  /** A number, a list by age, a stock or a series. Days stay as they are. */
  static JsonNode times(JsonNode value, double factor) {
    if (value instanceof ObjectNode series) {
      return series.deepCopy().set("points", times(series.get("points"), factor));
    }
    if (value instanceof ArrayNode list) {
      ArrayNode scaled = list.arrayNode();
      for (JsonNode item : list) {
        scaled.add(
            item.isArray()
                ? list.arrayNode().add(item.get(0)).add(times(item.get(1), factor))
                : times(item, factor));
      }
      return scaled;
    }
    return DoubleNode.valueOf(value.asDouble() * factor);
  }

  /** Equal but for rounding. */
  static void assertSame(String what, double[] actual, double[] expected, double factor) {
    assertThat(actual).as(what).isNotEmpty().hasSameSizeAs(expected);
    for (int at = 0; at < actual.length; at++) {
      double wanted = factor * expected[at];
      assertThat(actual[at]).as(what).isCloseTo(wanted, within(1e-8 * (100 + Math.abs(wanted))));
    }
  }
}
