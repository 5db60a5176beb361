package org.aliquot.study;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A value that is known at some fractions of a dose, such as {@code {"1": 0.05, "1/8": 0.2}}. */
public record ByFraction(NavigableMap<Double, Double> known) implements Serializable {
  static final ByFraction ZERO = constant(0);

  private static ByFraction constant(double value) {
    return new ByFraction(new TreeMap<>(Map.of(1.0, value)));
  }

  static ByFraction readOrConstant(Field field, Range range) {
    return field.node() instanceof Node.Mapping
        ? read(field, range)
        : constant(field.fraction(range));
  }

  static ByFraction read(Field field, Range range) {
    NavigableMap<Double, Double> known = new TreeMap<>();
    field
        .named()
        .forEach(
            (name, value) -> {
              Node key = new Node.Scalar(Node.Kind.TEXT, name, value.node().origin());
              double fraction = new Field("a key of " + field.path(), key).fraction(Range.FRACTION);
              if (!value.node().isNull() && known.put(fraction, value.number(range)) != null) {
                throw value.refuse("this fraction is given twice");
              }
            });
    if (known.isEmpty()) {
      throw field.refuse("allowed: fractions with their values, such as {\"1/2\": 0.1}");
    }
    return new ByFraction(known);
  }

  /** Linear in the logarithm of the fraction between known values, and level beyond them. */
  public double at(double fraction) {
    Map.Entry<Double, Double> below =
        Objects.requireNonNullElse(known.floorEntry(fraction), known.firstEntry());
    Map.Entry<Double, Double> above =
        Objects.requireNonNullElse(known.ceilingEntry(fraction), known.lastEntry());
    return below.equals(above) ? below.getValue() : onLine(below, above, fraction);
  }

  static double onLine(
      Map.Entry<Double, Double> one, Map.Entry<Double, Double> other, double fraction) {
    double along =
        StrictMath.log(fraction / one.getKey()) / StrictMath.log(other.getKey() / one.getKey());
    return one.getValue() + along * (other.getValue() - one.getValue());
  }
}
