package org.aliquot.geo.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aliquot.geo.Feature;
import org.aliquot.geo.RegionMap;
import org.aliquot.geo.coordinates.CoordinateSystem;
import org.aliquot.input.BadInputException;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads and writes polygons as GeoJSON. */
public final class GeoJson {
  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(TableLimits.NESTING).build())
                  .build())
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private GeoJson() {}

  public static List<Feature> read(Path file) {
    JsonNode top;
    try {
      top = JSON.readTree(TextFile.read(file, TableLimits.ARCHIVE_BYTES));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(file + line + ": not GeoJSON, or cut short", e);
    }
    JsonNode listed = top.has("geometry") ? JSON.createArrayNode().add(top) : top.path("features");
    if (!listed.isArray()) {
      throw new BadInputException(
          file
              + (top.has("arcs")
                  ? ": this is TopoJSON; convert it to GeoJSON"
                  : ": it has no \"features\""));
    }
    CoordinateSystem system = systemOf(top.path("crs"));
    List<Feature> features = new ArrayList<>();
    for (JsonNode feature : listed) {
      Map<String, Object> attributes = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
        JsonNode value = property.getValue();
        if (value.isTextual()) {
          attributes.put(property.getKey(), value.asText());
        } else if (value.isNumber() && Double.isFinite(value.asDouble())) {
          attributes.put(property.getKey(), value.asDouble());
        }
      }
      try {
        Polygon[] parts = polygons(feature.path("geometry")).toArray(Polygon[]::new);
        features.add(new Feature(attributes, system.mark(SHAPES.createMultiPolygon(parts))));
      } catch (IllegalArgumentException e) {
        String place = file + ", feature " + (features.size() + 1);
        throw new BadInputException(place + ": its coordinates are not those of a polygon", e);
      }
    }
    return features;
  }

  /** The member that GeoJSON had before RFC 7946, and that GDAL still writes. */
  private static CoordinateSystem systemOf(JsonNode crs) {
    JsonNode properties = crs.path("properties");
    String name =
        properties
            .path(properties.has("href") ? "href" : "name")
            .asText(crs.isTextual() ? crs.asText() : "");
    return new CoordinateSystem(
        properties.has("code") ? "EPSG:" + properties.path("code").asText() : name);
  }

  private static Stream<Polygon> polygons(JsonNode geometry) {
    return switch (geometry.path("type").asText()) {
      case "Polygon" -> Stream.of(polygon(geometry.path("coordinates")));
      case "MultiPolygon" -> geometry.path("coordinates").valueStream().map(GeoJson::polygon);
      default -> geometry.path("geometries").valueStream().flatMap(GeoJson::polygons);
    };
  }

  private static Polygon polygon(JsonNode rings) {
    return SHAPES.createPolygon(
        ring(rings.path(0)),
        rings.valueStream().skip(1).map(GeoJson::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(JsonNode points) {
    CoordinateList ring = new CoordinateList();
    for (JsonNode point : points) {
      Coordinate place =
          new Coordinate(point.path(0).asDouble(Double.NaN), point.path(1).asDouble(Double.NaN));
      if (!place.isValid()) {
        throw new IllegalArgumentException("no point");
      }
      ring.add(place, true);
    }
    ring.closeRing();
    return SHAPES.createLinearRing(ring.toCoordinateArray());
  }

  /** In WGS 84. Shapes that cannot be converted stay as they are, under their system's name. */
  public static void write(List<Feature> features, OutputStream out) throws IOException {
    ObjectNode top = JSON.createObjectNode().put("type", "FeatureCollection");
    List<Geometry> own = features.stream().map(Feature::shape).toList();
    List<CoordinateSystem> systems = own.stream().map(CoordinateSystem::of).distinct().toList();
    CoordinateSystem system = systems.size() == 1 ? systems.get(0) : CoordinateSystem.NONE;
    Optional<List<Geometry>> converted = system.toWgs84(own);
    if (converted.isEmpty() && !system.saysWgs84()) {
      top.putObject("crs")
          .put("type", "name")
          .putObject("properties")
          .put("name", system.stated().strip());
    }
    Iterator<Geometry> shapes = converted.orElse(own).iterator();
    ArrayNode listed = top.putArray("features");
    for (Feature feature : features) {
      ObjectNode one =
          listed.addObject().put("type", "Feature").putPOJO("properties", feature.attributes());
      ArrayNode polygons =
          one.putObject("geometry").put("type", "MultiPolygon").putArray("coordinates");
      // GeoJSON's outer rings run anticlockwise, and JTS's normal ones the other way.
      for (Polygon polygon : RegionMap.polygonsOf(shapes.next().norm().reverse())) {
        ArrayNode rings = polygons.addArray();
        for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
          ArrayNode points = rings.addArray();
          Stream.of(
                  (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring))
                      .getCoordinates())
              .forEach(point -> points.addArray().add(point.x).add(point.y));
        }
      }
    }
    JSON.writeValue(out, top);
  }
}
