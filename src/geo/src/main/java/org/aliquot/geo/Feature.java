package org.aliquot.geo;

import java.util.Map;
import org.aliquot.input.Digits;
import org.locationtech.jts.geom.Geometry;

/** A shape with its attributes, which are text or numbers. One that is not known is left out. */
public record Feature(Map<String, Object> attributes, Geometry shape) {
  String text(String attribute) {
    Object value = attributes.getOrDefault(attribute, "");
    return value instanceof Number number
        ? Digits.all(number.doubleValue())
        : value.toString().strip();
  }
}
