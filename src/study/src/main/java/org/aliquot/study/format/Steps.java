package org.aliquot.study.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aliquot.study.Limits;
import org.aliquot.study.json.Node;
import org.aliquot.study.time.Timeline;

/** Reads what a strategy changes: at once, and from each day of its {@code from} block. */
public final class Steps {
  public static final String KEY = "from";

  private Steps() {}

  /**
   * Each step has the changes of those before it too. One that is dated before the strategies part
   * takes effect when they do.
   */
  public static Timeline<List<Assignment>> of(Field strategy, int strategiesFrom) {
    List<Assignment> all = new ArrayList<>(changesIn(strategy));
    Timeline<List<Assignment>> steps = Timeline.of(List.copyOf(all));
    for (Map.Entry<Integer, Field> step : byDay(strategy).entrySet()) {
      List<Assignment> changes = Assignment.listedIn(step.getValue());
      changes.stream()
          .filter(Steps::isWhole)
          .forEach(whole -> all.removeIf(earlier -> earlier.isWithin(whole.path())));
      all.addAll(changes);
      steps = steps.then(step.getKey(), List.copyOf(all));
    }
    return steps.since(strategiesFrom);
  }

  /** Those of a strategy or a step, without any later steps. */
  public static List<Assignment> changesIn(Field place) {
    return Assignment.listedIn(place).stream().filter(one -> !one.path().equals(KEY)).toList();
  }

  /** A series or a file takes the place of an earlier step's, and inherits none of its keys. */
  private static boolean isWhole(Assignment change) {
    return change.value() instanceof Node.Mapping value
        && (value.get("points") != null || value.get("file") != null);
  }

  /** As they are dated in the study. */
  public static SortedMap<Integer, Field> byDay(Field strategy) {
    SortedMap<Integer, Field> steps = new TreeMap<>();
    Node block = strategy.mapping().get(KEY);
    if (block == null) {
      return steps;
    }
    Field from = new Field(Overlay.join(strategy.path(), KEY), block, strategy.context());
    if (!from.isObject()) {
      throw from.refuse(
          "allowed: days or dates, each with its changes, as in {\"2021-03-01\": {PATH: VALUE}}");
    }
    from.named()
        .forEach(
            (text, changes) -> {
              Node.Kind kind = text.matches("-?\\d{1,9}") ? Node.Kind.NUMBER : Node.Kind.TEXT;
              Field day =
                  new Field(
                      "a day of " + from.path(),
                      new Node.Scalar(kind, text, changes.node().origin()),
                      strategy.context());
              if (!changes.node().isNull() && steps.put(Types.DAY.read(day), changes) != null) {
                throw day.refuse("another step is on the same day");
              }
            });
    if (steps.size() > Limits.STEPS) {
      throw from.refuse("allowed: up to " + Limits.STEPS + " steps");
    }
    return steps;
  }
}
