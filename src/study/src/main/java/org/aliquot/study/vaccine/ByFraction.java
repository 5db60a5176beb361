package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A value that is known at some fractions of a dose, such as {@code {"1": 0.05, "1/8": 0.2}}. */
public record ByFraction(NavigableMap<Double, Double> known) implements Serializable {
  static final ByFraction ZERO = constant(0);

  public static ByFraction constant(double value) {
    return new ByFraction(new TreeMap<>(Map.of(1.0, value)));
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
