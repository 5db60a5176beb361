package org.aliquot.geo;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.geo.coordinates.CoordinateSystem;
import org.aliquot.geo.format.GeoJson;
import org.aliquot.geo.format.Shapefile;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.files.Reading;
import org.aliquot.study.people.RegionSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * A study's regions, each with its population, in the map's own coordinates.
 *
 * @param projection as a shapefile's .prj states it; empty if it is not known
 */
public record RegionMap(List<Region> regions, String projection, Reading reading)
    implements Serializable {
  private static final String DEGREES =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";

  public static RegionMap read(RegionSource source) {
    Path file = source.file().existing();
    if (Stream.of(".gpkg", ".kml", ".kmz", ".gml", ".dbf", ".shx")
        .anyMatch(ending -> Shapefile.endsWith(file, ending))) {
      throw new BadInputException(
          file
              + ": allowed: GeoJSON, or a shapefile's .shp or .zip; QGIS or ogr2ogr converts other"
              + " maps");
    }
    Shapefile map =
        Shapefile.endsWith(file, ".shp") || Shapefile.endsWith(file, ".zip")
            ? Shapefile.read(file)
            : new Shapefile(GeoJson.read(file), "", List.of());
    ShapeSelection chosen = ShapeSelection.of(file, map.features(), source.where());
    if (chosen.kept().isEmpty()) {
      throw new BadInputException(file + ": it has no shapes");
    }
    String shapes = Digits.count(chosen.kept().size(), "shape");
    if (chosen.kept().size() > Limits.REGIONS) {
      throw new BadInputException(
          String.format(
              "%s: it has %s, and the limit is %s; choose some with population.regions.where",
              file, shapes, Digits.count(Limits.REGIONS, "region")));
    }
    RegionPopulations joined = new RegionPopulations(file, chosen, source);
    CoordinateSystem system =
        map.projection().isEmpty()
            ? CoordinateSystem.of(chosen.kept().get(0).shape())
            : new CoordinateSystem(map.projection());
    List<Region> regions = new ArrayList<>();
    for (Region region : joined.regions()) {
      regions.add(
          new Region(region.name(), region.population(), system.mark(mended(file, region))));
    }
    double total = regions.stream().mapToDouble(Region::population).sum();
    if (total == 0) {
      throw new BadInputException(file + ": nobody lives in any of its regions");
    }
    String projection = map.projection();
    if (projection.isEmpty()) {
      projection = !system.saysWgs84() ? system.asWkt() : isInDegrees(regions) ? DEGREES : "";
    }
    String ofAll = chosen.others().isEmpty() ? "" : " of " + Digits.few(map.features().size(), 12);
    String note = shapes + ofAll + " in " + Digits.count(regions.size(), "region");
    note += "; " + joined.note() + "; total " + Digits.few(total, 12);
    List<String> cautions = new ArrayList<>(map.cautions());
    cautions.addAll(joined.cautions());
    system.cautionAbout(shapesOf(regions)).ifPresent(cautions::add);
    String name = String.valueOf(file.getFileName());
    Reading reading = new Reading("population.regions", name, note, List.copyOf(cautions));
    return new RegionMap(List.copyOf(regions), projection, reading);
  }

  /** The other files that a .shp is read with. */
  public static List<Path> companionsOf(Path file) {
    return Shapefile.endsWith(file, ".shp")
        ? Shapefile.companions(file).stream().skip(1).toList()
        : List.of();
  }

  /** Real boundaries often cross themselves. */
  private static Geometry mended(Path file, Region region) {
    Geometry raw = multiPolygon(region.shape());
    Geometry shape = raw.isValid() ? raw : multiPolygon(GeometryFixer.fix(raw));
    if (!(shape.getArea() > 0)) {
      throw new BadInputException(
          file
              + ": "
              + region.name()
              + " has no polygon with an area; leave it out with the key \"skip\"");
    }
    return shape;
  }

  private static Geometry multiPolygon(Geometry shape) {
    return shape.getFactory().createMultiPolygon(polygonsOf(shape).toArray(Polygon[]::new));
  }

  public static List<Polygon> polygonsOf(Geometry shape) {
    List<Polygon> polygons = new ArrayList<>();
    shape.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
              }
            });
    return polygons;
  }

  public static Envelope extentOf(List<Region> regions) {
    Envelope extent = new Envelope();
    regions.forEach(region -> extent.expandToInclude(region.shape().getEnvelopeInternal()));
    return extent;
  }

  public static boolean isInDegrees(List<Region> regions) {
    return CoordinateSystem.couldBeDegrees(shapesOf(regions));
  }

  private static List<Geometry> shapesOf(List<Region> regions) {
    return regions.stream().map(Region::shape).toList();
  }
}
