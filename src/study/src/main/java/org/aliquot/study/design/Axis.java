package org.aliquot.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aliquot.study.Scenario;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.json.Json;
import org.aliquot.study.json.Node;

/** One dimension of a sweep: a path with a list of values, or a name with labelled overrides. */
public record Axis(String name, List<Level> levels) {
  public record Level(Scenario.Label label, List<Assignment> assignments) {}

  static Axis read(String name, Field field) {
    List<Level> levels = new ArrayList<>();
    if (field.node() instanceof Node.Mapping) {

      for (Map.Entry<String, Field> one : field.named().entrySet()) {
        Scenario.Label label = new Scenario.Label(name, one.getKey(), false);
        levels.add(new Level(label, Assignment.listedIn(one.getValue())));
      }
    } else {
      Set<String> seen = new HashSet<>();
      for (Field value : field.list()) {
        Scenario.Label label = label(name, value.node());
        if (!seen.add(label.text())) {
          throw value.refuse("the axis has this value twice");
        }
        levels.add(new Level(label, List.of(new Assignment(name, value.node()))));
      }
    }
    if (levels.isEmpty()) {
      throw field.refuse("an axis needs at least one value");
    }
    return new Axis(name, levels);
  }

  private static Scenario.Label label(String axis, Node value) {
    return value instanceof Node.Scalar scalar
        ? new Scenario.Label(axis, scalar.text(), scalar.kind() == Node.Kind.NUMBER)
        : new Scenario.Label(axis, Json.write(value), false);
  }

  Stream<Assignment> assignments() {
    return levels.stream().flatMap(level -> level.assignments().stream());
  }
}
