package org.aliquot.geo.coordinates;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;

/**
 * A coordinate system as Proj4J takes it, which reads no well-known text itself.
 *
 * @param hasDatum whether its shift to WGS 84 is known
 * @param unit what a coordinate is multiplied by, to be in metres or degrees
 */
record ProjDefinition(String parameters, boolean hasDatum, double unit) {
  static final String WGS_84 = "+proj=longlat +datum=WGS84";
  private static final double RADIUS = 6_378_137;

  /** Only those that were found to agree with PROJ, by ESRI's names and the OGC's. */
  private static final Map<String, String> METHODS =
      Map.of(
          "transversemercator|gausskruger", "etmerc",
          "lambertconformalconic([12]sp)?", "lcc",
          "albers(conicequalarea)?", "aea",
          "lambertazimuthalequalarea", "laea",
          "mercator([12]sp)?", "merc",
          "cassini(soldner)?", "cass",
          "(oblique|double)stereographic", "sterea");

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "centralmeridian", "lon_0",
          "longitudeofcenter", "lon_0",
          "latitudeoforigin", "lat_0",
          "latitudeofcenter", "lat_0",
          "standardparallel1", "lat_1",
          "standardparallel2", "lat_2",
          "scalefactor", "k_0",
          "falseeasting", "x_0",
          "falsenorthing", "y_0");

  /** Throws an {@link IllegalArgumentException} for a system that cannot be put so. */
  static ProjDefinition of(Wkt system) {
    Wkt degrees = system.is("GEOGCS") ? system : system.get("GEOGCS");
    double angle = Math.toDegrees(degrees.get("UNIT").number(1));
    if (Math.abs(angle - 1) > 1e-9
        || degrees.get("PRIMEM").number(1) != 0
        || system.all("AXIS").anyMatch(axis -> axis.value(1).matches("(?i)south|west"))) {
      throw new IllegalArgumentException("not east and north of Greenwich in degrees");
    }
    Wkt spheroid = degrees.get("DATUM").get("SPHEROID");
    double radius = spheroid.number(1);
    double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
    Optional<Wkt> stated = degrees.get("DATUM").find("TOWGS84");
    // Nearly all datums on this ellipsoid are within a few metres of WGS 84.
    boolean modern = radius == RADIUS;
    Optional<Wkt> shift =
        stated.or(
            () ->
                modern && degrees.name().contains("WGS")
                    ? Optional.empty()
                    : Epsg.shiftOf(degrees));
    String earth = " +a=6378137 +b=6378137";
    if (!isWebMercator(system)) {
      earth = " +a=" + Digits.all(radius) + " +b=" + Digits.all(radius * (1 - flattening));
      List<String> shifts = shift.map(Wkt::values).orElse(List.of());
      boolean moves = shifts.stream().anyMatch(value -> Double.parseDouble(value) != 0);
      earth += moves ? " +towgs84=" + String.join(",", shifts) : "";
    }
    boolean hasDatum = modern || shift.isPresent();
    if (system.is("GEOGCS")) {
      return new ProjDefinition(
          earth.contains("towgs84") ? "+proj=longlat" + earth : WGS_84, hasDatum, 1);
    }
    double metres = system.get("UNIT").number(1);
    return new ProjDefinition(projection(system, metres) + earth, hasDatum, metres);
  }

  boolean isInDegrees() {
    return parameters.startsWith("+proj=longlat");
  }

  /** It is on a sphere whatever its text says, and in some texts only its name shows it. */
  private static boolean isWebMercator(Wkt system) {
    return Names.plain(system.name() + system.find("PROJECTION").map(Wkt::name).orElse(""))
        .matches(
            ".*(webmercator|pseudomercator|googlemercator|popularvisuali|mercatorauxiliarysphere).*");
  }

  private static String projection(Wkt system, double metres) {
    String named =
        isWebMercator(system) ? "mercator" : Names.plain(system.get("PROJECTION").name());
    String method =
        METHODS.entrySet().stream()
            .filter(one -> named.matches(one.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(named));
    Map<String, Double> values = new TreeMap<>();
    for (Wkt parameter : system.all("PARAMETER").toList()) {
      String name = Names.plain(parameter.name());
      String key = PARAMETERS.get(name);
      if (key != null) {
        values.put(key, parameter.number(1) * (name.startsWith("false") ? metres : 1));
      } else if (!name.matches("semi(major|minor)") && parameter.number(1) != 0) {
        throw new IllegalArgumentException(name);
      }
    }
    double origin = values.getOrDefault("lat_0", 0.0);
    double parallel = values.getOrDefault("lat_1", origin);
    if (method.equals("lcc")) {
      values.put("lat_1", parallel);
      values.putIfAbsent("lat_2", parallel);
    } else if (method.equals("merc")) {
      values.keySet().removeAll(Set.of("lat_0", "lat_1"));
      values.merge("k_0", scaleAt(parallel, system), (one, other) -> one * other);
    }
    return "+proj="
        + method
        + values.entrySet().stream()
            .map(one -> " +" + one.getKey() + "=" + Digits.all(one.getValue()))
            .collect(joining());
  }

  /** On the equator, of a Mercator map that is true at this latitude. */
  private static double scaleAt(double latitude, Wkt system) {
    double inverse = system.get("GEOGCS").get("DATUM").get("SPHEROID").number(2);
    double eccentricitySquared = inverse == 0 ? 0 : (2 - 1 / inverse) / inverse;
    double sine = StrictMath.sin(Math.toRadians(latitude));
    return Math.sqrt((1 - sine * sine) / (1 - eccentricitySquared * sine * sine));
  }
}
