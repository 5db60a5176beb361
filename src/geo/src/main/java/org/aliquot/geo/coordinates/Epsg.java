package org.aliquot.geo.coordinates;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.input.TextFile;

/** The EPSG's register of coordinate systems, from the copy that comes with Proj4J. */
final class Epsg {
  private static final Pattern SHIFT = Pattern.compile("\\+towgs84=(\\S+)");

  private Epsg() {}

  private static Stream<String> lines(String file) {
    return TextFile.resource(Epsg.class, "/proj4/" + file).lines();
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
        .flatMap(system -> system.find("GEOGCS").orElse(system).find("AUTHORITY"))
        .flatMap(
            code ->
                lines("nad/epsg")
                    .filter(line -> line.startsWith("<" + code.value(1) + ">"))
                    .findFirst())
        .flatMap(line -> SHIFT.matcher(line).results().findFirst())
        .map(shift -> definition.replaceFirst("TOWGS84\\[[^\\]]*", "TOWGS84[" + shift.group(1)))
        .orElse(definition);
  }

  /** The shift to WGS 84 of a system in degrees. ESRI's files only name their datum. */
  static Optional<Wkt> shiftOf(Wkt degrees) {
    return definitions("\\d+=GEOGCS.*TOWGS84")
        .filter(text -> Wkt.parse(text).filter(known -> hasDatumOf(degrees, known)).isPresent())
        .findFirst()
        .map(Epsg::withProjsShift)
        .flatMap(Wkt::parse)
        .map(known -> known.get("DATUM").get("TOWGS84"));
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
