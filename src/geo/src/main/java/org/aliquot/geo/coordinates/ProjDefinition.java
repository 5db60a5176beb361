package org.aliquot.geo.coordinates;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * A coordinate system as Proj4J takes it.
 *
 * @param hasDatum whether its shift to WGS 84 is known
 * @param unit what a coordinate is multiplied by, to be in metres or degrees
 */
record ProjDefinition(String parameters, boolean hasDatum, double unit) {
  static final String WGS_84 = "+proj=longlat +datum=WGS84";

  /** A flattening that moves no point by a centimetre. */
  private static final double ALMOST_A_SPHERE = 1e-9;

  /** From PROJ's parameters, restated wherever Proj4J would take them otherwise than PROJ. */
  static ProjDefinition of(Map<String, String> stated, boolean hasDatum, double unit) {
    Map<String, String> values = new TreeMap<>(stated);
    if (Stream.of(values.getOrDefault("towgs84", "0").split(",", -1))
        .allMatch(shift -> Double.parseDouble(shift) == 0)) {
      values.remove("towgs84");
    }
    values.remove("pm", "0");
    switch (values.getOrDefault("proj", "")) {
      case "longlat" -> {
        if (Stream.of("towgs84", "pm", "datum").noneMatch(values::containsKey)) {
          return new ProjDefinition(WGS_84, hasDatum, unit);
        }
      }
      case "lcc" -> putZeroParallelFirst(values);
      case "merc" -> scaleToTrueLatitude(values);
      case "aea" -> {
        // Proj4J's default parallels are those of the United States.
        values.putIfAbsent("lat_1", "0");
        values.putIfAbsent("lat_2", "0");
        avoidSphere(values);
      }
      case "tmerc", "etmerc" -> {
        // Proj4J's tmerc is a short series, which fails far from the central meridian.
        values.put("proj", "etmerc");
        avoidSphere(values);
      }
      default -> {}
    }
    return new ProjDefinition(text(values), hasDatum, unit);
  }

  /** Proj4J takes a second parallel of 0 as absent, and then an origin of 0 too. */
  private static void putZeroParallelFirst(Map<String, String> values) {
    String first = values.getOrDefault("lat_1", "0");
    values.putIfAbsent("lat_2", first);
    if (number(values, "lat_2", 0) == 0) {
      values.putAll(Map.of("lat_1", "0", "lat_2", first));
    }
  }

  /** Proj4J's Mercator ignores the latitude of true scale. */
  private static void scaleToTrueLatitude(Map<String, String> values) {
    double sine = StrictMath.sin(Math.toRadians(number(values, "lat_ts", 0)));
    double eccentricitySquared = ellipsoid(values).getEccentricitySquared();
    double scale = Math.sqrt((1 - sine * sine) / (1 - eccentricitySquared * sine * sine));
    values.put("k_0", Digits.all(scale * number(values, "k_0", number(values, "k", 1))));
  }

  /** Proj4J's formulas for a sphere are wrong or missing in some projections. */
  private static void avoidSphere(Map<String, String> values) {
    Ellipsoid earth = ellipsoid(values);
    if (earth.getEccentricitySquared() == 0) {
      values.put("a", Digits.all(earth.getA()));
      values.put("b", Digits.all(earth.getA() * (1 - ALMOST_A_SPHERE)));
    }
  }

  static Ellipsoid ellipsoid(Map<String, String> values) {
    Map<String, String> earth = new TreeMap<>(Map.of("proj", "longlat"));
    Stream.of("a", "b", "ellps", "datum")
        .filter(values::containsKey)
        .forEach(key -> earth.put(key, values.get(key)));
    return new CRSFactory().createFromParameters("earth", text(earth)).getDatum().getEllipsoid();
  }

  private static double number(Map<String, String> values, String key, double otherwise) {
    String value = values.get(key);
    return value == null ? otherwise : Double.parseDouble(value);
  }

  private static String text(Map<String, String> values) {
    return values.entrySet().stream()
        .map(one -> "+" + one.getKey() + (one.getValue().isEmpty() ? "" : "=" + one.getValue()))
        .collect(joining(" "));
  }

  /** Whether its coordinates are longitudes and latitudes, in any unit. */
  boolean isGeographic() {
    return parameters.contains("+proj=longlat");
  }

  /** Whether its coordinates need no conversion. */
  boolean isWgs84() {
    return parameters.equals(WGS_84) && unit == 1;
  }
}
