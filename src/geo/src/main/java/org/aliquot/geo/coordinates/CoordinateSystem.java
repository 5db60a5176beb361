package org.aliquot.geo.coordinates;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * What a map says that its coordinates are. A shape carries it as JTS's user data, so that it is
 * still known where the shape is written.
 *
 * @param stated the text of a .prj, or the name in a GeoJSON's "crs"; empty if there is none
 */
public record CoordinateSystem(String stated) implements Serializable {
  public static final CoordinateSystem NONE = new CoordinateSystem("");

  private static final Pattern CODE = Pattern.compile("(?i)(?:.*[:/#])?EPSG(?:[:/].*)?[:/#](\\d+)");

  /** To a centimetre or so, which also hides a machine's own rounding. */
  private static final double PARTS_OF_A_DEGREE = 1e7;

  /** How far a point may be from where it was, once converted and converted back. */
  private static final double TOLERANCE_METRES = 10;

  public static CoordinateSystem of(Geometry shape) {
    return shape.getUserData() instanceof CoordinateSystem system ? system : NONE;
  }

  public Geometry mark(Geometry shape) {
    shape.setUserData(this);
    return shape;
  }

  /** As a .prj has it; empty if it is not known. */
  public String asWkt() {
    return Wkt.parse(stated).isPresent() ? stated : code().flatMap(Epsg::definitionOf).orElse("");
  }

  /** The EPSG's code that it is named by, or that its text ends with. */
  private Optional<String> code() {
    Matcher code = CODE.matcher(stated.strip());
    if (code.matches()) {
      return Optional.of(code.group(1).equals("900913") ? "3857" : code.group(1));
    }
    return Wkt.parse(stated)
        .flatMap(system -> system.find("ID").or(() -> system.find("AUTHORITY")))
        .filter(id -> id.name().equals("EPSG"))
        .map(id -> id.value(1));
  }

  public boolean saysWgs84() {
    return stated.isBlank() || stated.matches("(?i).*(CRS:?84|EPSG.*\\D4326)");
  }

  /** By its own text where that can be read, and else by its code. */
  private Optional<ProjDefinition> definition() {
    if (saysWgs84()) {
      return Optional.of(new ProjDefinition(ProjDefinition.WGS_84, true, 1));
    }
    try {
      return inFirstVersion().map(WktDefinition::of).or(this::listed);
    } catch (IllegalArgumentException | Proj4jException unsupported) {
      return listed();
    }
  }

  private Optional<ProjDefinition> listed() {
    return code().flatMap(Epsg::listed);
  }

  /** The text's second version is known by its code alone. */
  private Optional<Wkt> inFirstVersion() {
    return Wkt.parse(stated)
        .flatMap(CoordinateSystem::horizontal)
        .or(
            () ->
                code()
                    .flatMap(Epsg::definitionOf)
                    .flatMap(Wkt::parse)
                    .flatMap(CoordinateSystem::horizontal));
  }

  /** A compound system has heights too. */
  private static Optional<Wkt> horizontal(Wkt system) {
    return system.is("PROJCS") || system.is("GEOGCS")
        ? Optional.of(system)
        : system.find("PROJCS").or(() -> system.find("GEOGCS"));
  }

  public static boolean couldBeDegrees(List<Geometry> shapes) {
    return couldBeAngles(shapes, 1);
  }

  private static boolean couldBeAngles(List<Geometry> shapes, double degrees) {
    Envelope extent = new Envelope();
    shapes.forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
    return new Envelope(-181 / degrees, 361 / degrees, -90.001 / degrees, 90.001 / degrees)
        .contains(extent);
  }

  private boolean isProjected() {
    return definition()
        .map(known -> !known.isGeographic())
        .orElseGet(
            () ->
                Wkt.parse(asWkt())
                    .filter(system -> system.is("PROJCS") || system.is("PROJCRS"))
                    .isPresent());
  }

  /** Empty if they cannot all be converted. */
  public Optional<List<Geometry>> toWgs84(List<Geometry> shapes) {
    Optional<ProjDefinition> known = definition();
    Optional<ProjDefinition> geographic = known.filter(ProjDefinition::isGeographic);
    if (!couldBeAngles(shapes, geographic.map(ProjDefinition::unit).orElse(1.0))) {
      known = known.filter(one -> !one.isGeographic());
    } else if (geographic.filter(one -> !one.isWgs84()).isEmpty()) {
      return Optional.of(shapes);
    }
    try {
      return known.map(one -> converted(shapes, one));
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException outOfRange) {
      return Optional.empty();
    }
  }

  private static List<Geometry> converted(List<Geometry> shapes, ProjDefinition definition) {
    CRSFactory systems = new CRSFactory();
    CoordinateReferenceSystem own = systems.createFromParameters("own", definition.parameters());
    CoordinateReferenceSystem wgs84 = systems.createFromParameters("WGS 84", ProjDefinition.WGS_84);
    CoordinateTransform there = new BasicCoordinateTransform(own, wgs84);
    CoordinateTransform back = new BasicCoordinateTransform(wgs84, own);
    CoordinateFilter convert =
        point -> {
          ProjCoordinate from =
              new ProjCoordinate(point.x * definition.unit(), point.y * definition.unit());
          if (definition.isGeographic()) {
            // Proj4J would move every longitude beyond 180° to 180°.
            from.x = Math.IEEEremainder(from.x, 360);
          }
          ProjCoordinate to = there.transform(from, new ProjCoordinate());
          ProjCoordinate again =
              back.transform(new ProjCoordinate(to.x, to.y), new ProjCoordinate());
          if (!definition.isGeographic()
              && !(Math.hypot(again.x - from.x, again.y - from.y) < TOLERANCE_METRES)) {
            throw new IllegalArgumentException("outside the projection");
          }
          point.setCoordinate(
              new Coordinate(rounded(Math.IEEEremainder(to.x, 360)), rounded(to.y)));
        };
    return shapes.stream().map(shape -> Antimeridian.cut(moved(shape, convert))).toList();
  }

  /** A copy with each of its points moved. */
  static Geometry moved(Geometry shape, CoordinateFilter move) {
    Geometry copy = shape.copy();
    copy.apply(move);
    copy.geometryChanged();
    return copy;
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE;
  }

  /** What to tell the user, if these shapes cannot be put in WGS 84 exactly. */
  public Optional<String> cautionAbout(List<Geometry> shapes) {
    String name =
        StringUtils.abbreviate(Wkt.parse(stated).map(Wkt::name).orElse(stated.strip()), 80);
    String remedy = "convert the map to EPSG:4326 with QGIS or ogr2ogr";
    if (toWgs84(shapes).isEmpty()) {
      return Optional.of(
          (stated.isBlank()
                  ? "its coordinates are not degrees, and it has no .prj or \"crs\" to say what"
                      + " they are"
                  : "its coordinates could not be converted from " + name + " to WGS 84")
              + ", so regions.geojson has them as they are, which changes no result; to lay that"
              + " over other maps, "
              + remedy);
    }
    if (couldBeDegrees(shapes) && isProjected()) {
      return Optional.of(
          "it is said to be in "
              + name
              + ", but its coordinates were taken as degrees, which they look like; correct its"
              + " .prj or \"crs\"");
    }
    return definition().filter(ProjDefinition::hasDatum).isPresent()
        ? Optional.empty()
        : Optional.of(
            "the datum of "
                + name
                + " is not known and was taken as WGS 84, so regions.geojson may be out of place,"
                + " which changes no result; "
                + remedy);
  }
}
