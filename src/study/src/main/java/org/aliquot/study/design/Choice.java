package org.aliquot.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.OverrideRules;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.keys.ChoiceKeys;
import org.aliquot.study.keys.StudyKeys;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Something that a strategy is free to choose, with the values that it may take.
 *
 * @param size how many values it has; each is a level, counted from 0
 * @param byAge whether each age group has a level of its own
 */
public record Choice(String path, Kind kind, int size, boolean byAge, IntFunction<Node> values) {
  /** A range that is not of whole numbers is tried in so many steps. */
  private static final int STEPS = 100;

  private static final int MOST_TIERS = 8;

  public enum Kind {
    AMONG,
    BETWEEN,
    ORDER
  }

  static Choice read(String path, Field field) {
    Section section = ChoiceKeys.CHOICE.read(field);
    if (!OverrideRules.isForAStrategy(new Assignment(path, field.node()))) {
      OverrideRules.checkStrategy(
          new Assignment(path, new NodeMaker(field.node().origin()).text("a choice")));
    }
    boolean byAge = section.value("byAge", Boolean.class);
    if (byAge
        && (section.has("order")
            || StudyKeys.at(path).filter(key -> key.type().isPerAge()).isEmpty())) {
      throw section.get("byAge").refuse(path + " takes no value for each age");
    }
    if (section.has("between")) {
      return range(path, section.get("between"), byAge);
    }
    if (section.has("order")) {
      return orders(path, section.get("order"));
    }
    List<Node> listed =
        section.get("among").list(0, Limits.AMONG).stream().map(Field::node).toList();
    if (listed.isEmpty()) {
      throw section.get("among").refuse("it is empty; list the values to choose among");
    }
    return new Choice(path, Kind.AMONG, listed.size(), byAge, listed::get);
  }

  private static Choice range(String path, Field field, boolean byAge) {
    double from = field.list(2, 2).get(0).fraction(Range.SIGNED);
    double to = field.list(2, 2).get(1).fraction(Range.SIGNED);
    if (from >= to) {
      throw field.refuse("the range is empty; give its lower end first, and then a higher one");
    }
    boolean endsAreWhole = from == Math.rint(from) && to == Math.rint(to);
    // An extension's keys are not declared, so their ends must tell.
    boolean whole =
        StudyKeys.takesWholeNumbers(path) || (endsAreWhole && path.startsWith("extensions."));
    if (whole && !endsAreWhole) {
      throw field.refuse(path + " takes whole numbers, and so must both ends");
    }
    int steps = whole ? (int) Math.min(1e6, to - from) : STEPS;
    NodeMaker nodes = new NodeMaker(field.node().origin());
    return new Choice(
        path,
        Kind.BETWEEN,
        steps + 1,
        byAge,
        level ->
            nodes.number(
                whole
                    ? Math.rint(from + (to - from) * level / steps)
                    : Digits.rounded(from + (to - from) * level / steps, 6)));
  }

  private static Choice orders(String path, Field field) {
    if (!path.equals("vaccination.priority")) {
      throw field.refuse("only the tiers of vaccination.priority have an order");
    }
    NodeMaker nodes = new NodeMaker(field.node().origin());
    List<Node> tiers =
        field.list(2, MOST_TIERS).stream()
            .map(tier -> tier.isObject() ? tier.node() : nodes.object().with("ages", tier.node()))
            .toList();
    return new Choice(
        path,
        Kind.ORDER,
        (int) CombinatoricsUtils.factorial(tiers.size()),
        false,
        level -> nodes.list(orderOf(level, tiers.size()), tiers::get));
  }

  /** Level 0 is the order as it is listed. */
  private static List<Integer> orderOf(int level, int count) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    List<Integer> order = new ArrayList<>();
    for (int rest = level; !left.isEmpty(); ) {
      int size = left.size();
      order.add(left.remove(rest % size));
      rest /= size;
    }
    return order;
  }

  private static int levelOf(List<Integer> order) {
    int level = 0;
    for (int place = order.size() - 1; place >= 0; place--) {
      int own = order.get(place);
      level =
          level * (order.size() - place)
              + (int)
                  order.subList(place, order.size()).stream().filter(later -> later < own).count();
    }
    return level;
  }

  /**
   * The levels that a search tries next from one: all that are listed, steps of all lengths in a
   * range, or one tier moved.
   */
  public IntStream near(int level) {
    IntStream near =
        switch (kind) {
          case AMONG -> IntStream.range(0, size);
          case BETWEEN ->
              IntStream.iterate(size, step -> step > size / STEPS, step -> step / 4)
                  .flatMap(
                      step ->
                          IntStream.of(
                              Math.max(0, level - step), Math.min(size - 1, level + step)));
          case ORDER -> moved(level);
        };
    return near.filter(other -> other != level).distinct();
  }

  private IntStream moved(int level) {
    int count = values.apply(0).children().size();
    return IntStream.range(0, count * count)
        .map(
            move -> {
              List<Integer> order = orderOf(level, count);
              order.add(move % count, order.remove(move / count));
              return levelOf(order);
            });
  }

  /** With a level for each age group, or a single one. */
  public Node valueAt(List<Integer> levels) {
    return Set.copyOf(levels).size() == 1
        ? values.apply(levels.get(0))
        : new Node.Sequence(levels.stream().map(values::apply).toList(), values.apply(0).origin());
  }
}
