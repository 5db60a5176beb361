package org.aliquot.geo.coordinates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.input.TextFile;
import org.locationtech.proj4j.datum.Ellipsoid;

/** The EPSG's register of coordinate systems, from the copy that comes with Proj4J. */
final class Epsg {
  private static final Pattern PARAMETER = Pattern.compile("\\+(\\w+)=?(\\S*)");

  /** Only those that were found to agree with PROJ. */
  private static final Set<String> METHODS =
      Set.of(
          "longlat", "utm", "tmerc", "lcc", "aea", "laea", "merc", "cass", "sterea", "stere",
          "omerc", "somerc", "eqc", "krovak", "cea", "nzmg");

  /**
   * Codes that would be misplaced. The list gives 3167 a false easting in the wrong unit, and omits
   * that the next four run south and west. Proj4J misplaces the centre of Borneo's three.
   */
  private static final Set<String> MISPLACED =
      Set.of("3167", "2065", "5513", "8044", "8045", "29871", "29872", "29873");

  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "ft", 0.3048, "us-ft", 1200.0 / 3937, "link", 0.201168);

  private Epsg() {}

  private static Stream<String> lines(String file) {
    return TextFile.resource(Epsg.class, "/proj4/" + file).lines();
  }

  /** PROJ's parameters for a code; none if its list lacks the code. */
  private static Map<String, String> parametersOf(String code) {
    Map<String, String> parameters = new TreeMap<>();
    lines("nad/epsg")
        .filter(line -> line.startsWith("<" + code + ">"))
        .limit(1)
        .flatMap(line -> PARAMETER.matcher(line).results())
        .forEach(one -> parameters.put(one.group(1), one.group(2)));
    return parameters;
  }

  /** From PROJ's list, which has newer codes and more projections than the well-known texts. */
  static Optional<ProjDefinition> listed(String code) {
    Map<String, String> parameters = parametersOf(code);
    if (MISPLACED.contains(code) || !METHODS.contains(parameters.getOrDefault("proj", ""))) {
      return Optional.empty();
    }
    String toMetres = parameters.get("to_meter");
    double unit =
        toMetres != null
            ? Double.parseDouble(toMetres)
            : METRES.getOrDefault(parameters.getOrDefault("units", "m"), Double.NaN);
    parameters.keySet().removeAll(Set.of("to_meter", "units", "vunits", "geoidgrids", "nadgrids"));
    // This datum needs grids of corrections.
    if (parameters.remove("datum", "NAD27")) {
      parameters.put("ellps", "clrk66");
    }
    boolean hasDatum =
        parameters.containsKey("towgs84")
            || parameters.containsKey("datum")
            || ProjDefinition.ellipsoid(parameters).getA() == Ellipsoid.WGS84.getA();
    return Optional.of(ProjDefinition.of(parameters, hasDatum, unit));
  }

  private static Stream<String> definitions(String start) {
    return lines("wkt/epsg.properties")
        .filter(Pattern.compile("^" + start).asPredicate())
        .map(line -> line.substring(line.indexOf('=') + 1));
  }

  /** As well-known text. */
  static Optional<String> definitionOf(String code) {
    return definitions(Pattern.quote(code) + "=").findFirst().map(Epsg::withProjsShift);
  }

  /** Some of the texts have rotations of the wrong sign, and PROJ's own list has the right ones. */
  private static String withProjsShift(String definition) {
    return Wkt.parse(definition)
        .flatMap(system -> projsShift(system.find("GEOGCS").orElse(system)))
        .map(shift -> definition.replaceFirst("TOWGS84\\[[^\\]]*", "TOWGS84[" + shift))
        .orElse(definition);
  }

  private static Optional<String> projsShift(Wkt geographic) {
    return geographic.find("AUTHORITY").map(code -> parametersOf(code.value(1)).get("towgs84"));
  }

  /** The shift to WGS 84 of a geographic system. ESRI's files only name their datum. */
  static Optional<List<String>> shiftOf(Wkt geographic) {
    return definitions("\\d+=GEOGCS")
        .flatMap(text -> Wkt.parse(text).stream())
        .filter(known -> hasDatumOf(geographic, known))
        .flatMap(
            known ->
                projsShift(known)
                    .map(shift -> List.of(shift.split(",", -1)))
                    .or(() -> known.get("DATUM").find("TOWGS84").map(Wkt::values))
                    .stream())
        .findFirst();
  }

  private static boolean hasDatumOf(Wkt one, Wkt other) {
    return Math.abs(radius(one) - radius(other)) < 1
        && names(one).anyMatch(name -> names(other).anyMatch(name::equals));
  }

  private static double radius(Wkt degrees) {
    return degrees.get("DATUM").get("SPHEROID").number(1);
  }

  private static Stream<String> names(Wkt degrees) {
    return Stream.of(degrees.name(), degrees.get("DATUM").name())
        .map(name -> Names.plain(name.replaceFirst("^(GCS|D)_", "")));
  }
}
