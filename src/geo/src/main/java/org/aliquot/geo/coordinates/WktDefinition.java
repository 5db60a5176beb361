package org.aliquot.geo.coordinates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;

/** Puts well-known text, which Proj4J does not read, as PROJ's parameters. */
final class WktDefinition {
  private static final double RADIUS = 6_378_137;

  /** In degrees east of Greenwich. */
  private static final double PARIS = 2.33722917;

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

  private WktDefinition() {}

  /** Throws an {@link IllegalArgumentException} for a system that cannot be put so. */
  static ProjDefinition of(Wkt system) {
    if (system.all("AXIS").anyMatch(axis -> axis.value(1).matches("(?i)south|west"))) {
      throw new IllegalArgumentException("its axes do not run east and north");
    }
    Wkt geographic = system.is("GEOGCS") ? system : system.get("GEOGCS");
    double degrees = degreesPerUnit(geographic);
    double unit = system.is("GEOGCS") ? degrees : system.get("UNIT").number(1);
    Map<String, String> parameters =
        system.is("GEOGCS")
            ? new TreeMap<>(Map.of("proj", "longlat"))
            : projection(system, unit, degrees);
    Wkt spheroid = geographic.get("DATUM").get("SPHEROID");
    double radius = spheroid.number(1);
    double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
    // Nearly all datums on this ellipsoid are within a few metres of WGS 84.
    boolean modern = radius == RADIUS;
    Optional<List<String>> shift =
        geographic
            .get("DATUM")
            .find("TOWGS84")
            .map(Wkt::values)
            .or(
                () ->
                    modern && geographic.name().contains("WGS")
                        ? Optional.empty()
                        : Epsg.shiftOf(geographic));
    if (isWebMercator(system)) {
      parameters.putAll(Map.of("a", Digits.all(RADIUS), "b", Digits.all(RADIUS)));
    } else {
      parameters.putAll(
          Map.of("a", Digits.all(radius), "b", Digits.all(radius * (1 - flattening))));
      shift.ifPresent(values -> parameters.put("towgs84", String.join(",", values)));
    }
    parameters.put("pm", Digits.all(primeMeridian(geographic.get("PRIMEM"), degrees)));
    return ProjDefinition.of(parameters, modern || shift.isPresent(), unit);
  }

  /** Texts round a degree's radians, some to six digits. DMS is a way of showing degrees. */
  private static double degreesPerUnit(Wkt geographic) {
    Wkt unit = geographic.get("UNIT");
    double degrees = Math.toDegrees(unit.number(1));
    return Math.abs(degrees - 1) < 1e-5 || unit.name().equals("DMS") ? 1 : degrees;
  }

  /** In degrees. ESRI and GDAL write Paris in degrees, even in a system of grads. */
  private static double primeMeridian(Wkt meridian, double degrees) {
    double stated = meridian.number(1);
    return Math.abs(stated - PARIS) < 1e-4 ? stated : stated * degrees;
  }

  /** It is on a sphere whatever its text says, and in some texts only its name shows it. */
  private static boolean isWebMercator(Wkt system) {
    return Names.plain(system.name() + system.find("PROJECTION").map(Wkt::name).orElse(""))
        .matches(
            ".*(webmercator|pseudomercator|googlemercator|popularvisuali|mercatorauxiliarysphere).*");
  }

  private static Map<String, String> projection(Wkt system, double metres, double degrees) {
    String named =
        isWebMercator(system) ? "mercator" : Names.plain(system.get("PROJECTION").name());
    String method =
        METHODS.entrySet().stream()
            .filter(one -> named.matches(one.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(named));
    Map<String, String> values = new TreeMap<>(Map.of("proj", method));
    for (Wkt parameter : system.all("PARAMETER").toList()) {
      String name = Names.plain(parameter.name());
      String key = PARAMETERS.get(name);
      if (key != null) {
        double unit = key.equals("k_0") ? 1 : name.startsWith("false") ? metres : degrees;
        values.put(key, Digits.all(parameter.number(1) * unit));
      } else if (!name.matches("semi(major|minor)") && parameter.number(1) != 0) {
        throw new IllegalArgumentException(name);
      }
    }
    String parallel = values.getOrDefault("lat_1", values.getOrDefault("lat_0", "0"));
    if (method.equals("lcc")) {
      values.put("lat_1", parallel);
    } else if (method.equals("merc")) {
      values.put("lat_ts", parallel);
    }
    return values;
  }
}
