package org.aliquot.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a part of a study may hold. The readers take their keys from it, and the JSON Schema all of
 * it.
 *
 * @param keys those of an object, each with its schema
 */
record Shape(Map<String, Object> schema, Map<String, Object> keys) {
  static final Shape TEXT = typed("string");
  static final Shape FLAG = typed("boolean");
  static final Shape ANYTHING = of();
  static final Shape NUMBER = typed("number");
  static final Shape AMOUNT = of("type", "number", "minimum", 0);
  static final Shape WHOLE = of("type", "integer", "minimum", 0);
  static final Shape PROBABILITY = of("type", "number", "minimum", 0, "maximum", 1);
  static final Shape SHARE = PROBABILITY.or(TEXT);
  static final Shape NAME = TEXT.or(NUMBER);
  static final Shape DAY = typed("integer").or(TEXT);
  static final Shape OBJECT = of("type", "object", "additionalProperties", false);

  private static Shape of(Object... pairs) {
    Map<String, Object> schema = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      schema.put((String) pairs[i], pairs[i + 1]);
    }
    return new Shape(schema, Map.of());
  }

  private static Shape typed(String type) {
    return of("type", type);
  }

  static Shape oneOf(String... choices) {
    return of("enum", List.of(choices));
  }

  /**
   * This object with one more key. None is required, and any may be null, since a file may extend
   * another.
   */
  Shape key(String name, Shape shape, String meaning) {
    Map<String, Object> described = new LinkedHashMap<>(Map.of("description", meaning));
    described.putAll(shape.or(typed("null")).schema);
    Map<String, Object> more = new LinkedHashMap<>(keys);
    more.put(name, described);
    Map<String, Object> whole = new LinkedHashMap<>(schema);
    whole.put("properties", more);
    return new Shape(whole, more);
  }

  /** At any depth. */
  Stream<String> allKeys() {
    return keysIn(schema);
  }

  private static Stream<String> keysIn(Object part) {
    if (part instanceof Map<?, ?> object) {
      return Stream.concat(
          object.get("properties") instanceof Map<?, ?> own
              ? own.keySet().stream().map(String::valueOf)
              : Stream.empty(),
          object.values().stream().flatMap(Shape::keysIn));
    }
    return part instanceof List<?> list ? list.stream().flatMap(Shape::keysIn) : Stream.empty();
  }

  Shape or(Shape other) {
    return of(
        "anyOf",
        Stream.of(schema, other.schema)
            .<Object>flatMap(
                one ->
                    one.get("anyOf") instanceof List<?> choices ? choices.stream() : Stream.of(one))
            .toList());
  }

  Shape list() {
    return of("type", "array", "items", schema);
  }

  /** An object whose keys are names of the user's choosing. */
  Shape named() {
    return of("type", "object", "additionalProperties", or(typed("null")).schema);
  }

  /** Stands for a shape that the schema defines once, under this name. */
  static Shape defined(String name) {
    return of("$ref", "#/definitions/" + name);
  }
}
