package org.aliquot.geo.coordinates;

import java.util.List;
import java.util.stream.Stream;
import org.aliquot.geo.RegionMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Shapes in degrees that lie on both sides of 180°, as Fiji's do. */
public final class Antimeridian {
  private Antimeridian() {}

  /** A copy whose western longitudes go on from 180 to 360. */
  public static Geometry eastward(Geometry shape) {
    return CoordinateSystem.moved(
        shape, point -> point.setX(point.x < 0 ? point.x + 360 : point.x));
  }

  /** Each polygon that crosses it becomes two, as RFC 7946 asks. */
  static Geometry cut(Geometry shape) {
    Stream<Polygon> parts = RegionMap.polygonsOf(shape).stream().flatMap(Antimeridian::halves);
    return shape.getFactory().createMultiPolygon(parts.toArray(Polygon[]::new));
  }

  private static Stream<Polygon> halves(Polygon polygon) {
    double width = polygon.getEnvelopeInternal().getWidth();
    if (width <= 180 || eastward(polygon).getEnvelopeInternal().getWidth() > 180) {
      return Stream.of(polygon);
    }
    Geometry whole = GeometryFixer.fix(eastward(polygon));
    return Stream.of(
            between(whole, 0, 180),
            AffineTransformation.translationInstance(-360, 0).transform(between(whole, 180, 360)))
        .map(RegionMap::polygonsOf)
        .flatMap(List::stream);
  }

  private static Geometry between(Geometry shape, double west, double east) {
    return shape.intersection(shape.getFactory().toGeometry(new Envelope(west, east, -90, 90)));
  }
}
