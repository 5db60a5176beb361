package org.aliquot.report.look;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.aliquot.geo.Region;
import org.aliquot.geo.RegionMap;
import org.aliquot.geo.coordinates.Antimeridian;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Regions as shapes to draw, with north up and degrees of longitude shortened to their true length.
 */
public final class Outlines {
  private final Envelope extent;

  /** Whether the map lies across 180°, and is drawn in one piece. */
  private final boolean eastward;

  private final double squeeze;
  private final List<Shape> shapes;

  /** Bends smaller than one part in {@code detail} of the map are left out. */
  public Outlines(List<Region> given, int detail) {
    List<Region> joined =
        given.stream()
            .map(
                one -> new Region(one.name(), one.population(), Antimeridian.eastward(one.shape())))
            .toList();
    eastward =
        RegionMap.isInDegrees(given)
            && RegionMap.extentOf(given).getWidth() > 180
            && RegionMap.extentOf(joined).getWidth() < 180;
    List<Region> regions = eastward ? joined : given;
    extent = RegionMap.extentOf(regions);
    squeeze = RegionMap.isInDegrees(regions) ? Math.cos(Math.toRadians(extent.centre().y)) : 1;
    ShapeWriter writer = new ShapeWriter((from, to) -> to.setLocation(place(from)));
    shapes =
        regions.stream()
            .map(
                region ->
                    writer.toShape(
                        TopologyPreservingSimplifier.simplify(
                            region.shape(), extent.maxExtent() / detail)))
            .toList();
  }

  /** From the top left corner, in units of the map's longer side. */
  public Point2D place(Coordinate point) {
    return new Point2D.Double(
        (point.x + (eastward && point.x < 0 ? 360 : 0) - extent.getMinX())
            * squeeze
            / extent.maxExtent(),
        (extent.getMaxY() - point.y) / extent.maxExtent());
  }

  public List<Shape> shapes() {
    return shapes;
  }

  /** Puts the map in the middle of an area, as large as fits. */
  public AffineTransform fitTo(Rectangle2D area) {
    Point2D size = place(new Coordinate(extent.getMaxX(), extent.getMinY()));
    double scale =
        Math.max(1, Math.min(area.getWidth() / size.getX(), area.getHeight() / size.getY()));
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        area.getCenterX() - scale * size.getX() / 2,
        area.getCenterY() - scale * size.getY() / 2);
  }
}
