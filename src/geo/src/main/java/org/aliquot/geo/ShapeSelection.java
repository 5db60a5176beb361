package org.aliquot.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Names;
import org.aliquot.input.Suggestion;

/** The shapes of a map that {@code where} picks, and the others. */
record ShapeSelection(List<Feature> kept, List<Feature> others) {
  static ShapeSelection of(Path file, List<Feature> features, Map<String, String> where) {
    List<String> attributes = Feature.attributesOf(features);
    List<Feature> kept = features;
    List<Feature> others = new ArrayList<>();
    List<String> met = new ArrayList<>();
    for (Map.Entry<String, String> wanted : where.entrySet()) {
      String attribute = attribute(file, wanted.getKey(), attributes);
      List<String> values = kept.stream().map(one -> one.text(attribute)).distinct().toList();
      met.add(attribute + " \"" + wanted.getValue() + "\"");
      Predicate<String> test = wayToMatch(wanted.getValue(), values);
      if (values.stream().noneMatch(test)) {
        String nearest = String.join(", ", Suggestion.nearest(wanted.getValue(), values));
        throw new BadInputException(
            file + ": no shape has " + String.join(" and ", met) + " (nearest: " + nearest + ")");
      }
      others.addAll(kept.stream().filter(one -> !test.test(one.text(attribute))).toList());
      kept = kept.stream().filter(one -> test.test(one.text(attribute))).toList();
    }
    return new ShapeSelection(kept, others);
  }

  /** The strictest that finds any. A code keeps its punctuation, since 1.11 is not 11.1. */
  private static Predicate<String> wayToMatch(String typed, List<String> values) {
    String wanted = typed.strip();
    if (values.stream().anyMatch(wanted::equalsIgnoreCase)) {
      return wanted::equalsIgnoreCase;
    }
    return wanted.matches("(?s).*\\d.*")
        ? value -> asNumber(value).equals(asNumber(wanted))
        : value -> Names.plain(value).equals(Names.plain(wanted));
  }

  private static String asNumber(String code) {
    return code.replaceFirst("^0*(\\d+)(\\.0+)?$", "$1");
  }

  private static String attribute(Path file, String typed, List<String> attributes) {
    List<String> alike =
        attributes.stream().filter(one -> Names.plain(one).equals(Names.plain(typed))).toList();
    if (!alike.contains(typed) && alike.size() != 1) {
      throw new BadInputException(
          String.format(
              "%s: there is no attribute \"%s\" for population.regions.where; %s",
              file, typed, Suggestion.among(typed, attributes)));
    }
    return alike.contains(typed) ? typed : alike.get(0);
  }
}
