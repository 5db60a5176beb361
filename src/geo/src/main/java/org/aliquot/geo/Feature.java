package org.aliquot.geo;

import java.util.List;
import java.util.Map;
import org.aliquot.input.Digits;
import org.locationtech.jts.geom.Geometry;

/** A shape with its attributes, which are text or numbers. One that is not known is left out. */
public record Feature(Map<String, Object> attributes, Geometry shape) {
  static List<String> attributesOf(List<Feature> features) {
    return features.stream()
        .flatMap(feature -> feature.attributes().keySet().stream())
        .distinct()
        .toList();
  }

  public String text(String attribute) {
    Object value = attributes.getOrDefault(attribute, "");
    return value instanceof Number number
        ? Digits.all(number.doubleValue())
        : value.toString().strip();
  }
}
