package org.aliquot.study;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes values that count as written in one place. */
record NodeMaker(Origin origin) {
  /** For what is read from the file that {@code spec} names. */
  static NodeMaker readFor(Field spec) {
    Origin origin = spec.node().origin();
    return new NodeMaker(new Origin(origin.place() + ", as read from its file", origin.folder()));
  }

  Node number(double value) {
    return Node.Scalar.of(value, origin);
  }

  Node text(String value) {
    return new Node.Scalar(Node.Kind.TEXT, value, origin);
  }

  Node.Mapping object() {
    return new Node.Mapping(Map.of(), origin);
  }

  <T> Node list(List<T> items, Function<T, Node> each) {
    return new Node.Sequence(items.stream().map(each).toList(), origin);
  }

  Node numbers(List<Double> values) {
    return list(values, this::number);
  }
}
