package org.aliquot.geo.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aliquot.geo.Feature;
import org.aliquot.input.WholeFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Writes features as a shapefile of type Point or Polygon, which GeoMason reads. The shapes are
 * laid out here, after ESRI's technical description of 1998, because H2GIS 2.2.3 states a wrong
 * length for a polygon of several parts.
 */
public record ShapefileExport(List<Feature> features, String projection) {
  private static final int POINT = 1;
  private static final int POLYGON = 5;
  private static final int HEADER_BYTES = 100;
  private static final int LONGEST_TEXT = 254;

  /** {@code stem} is the files' name without an ending. */
  public void write(Path stem) {
    List<byte[]> shapes = features.stream().map(feature -> bytesOf(feature.shape())).toList();
    int records = shapes.stream().mapToInt(shape -> 8 + shape.length).sum();
    byte[] main = new byte[HEADER_BYTES + records];
    byte[] index = new byte[HEADER_BYTES + 8 * shapes.size()];
    ByteBuffer shp = begin(main);
    ByteBuffer shx = begin(index);
    for (int i = 0; i < shapes.size(); i++) {
      // Offsets and lengths are in words of two bytes.
      shx.putInt(shp.position() / 2).putInt(shapes.get(i).length / 2);
      shp.putInt(i + 1).putInt(shapes.get(i).length / 2).put(shapes.get(i));
    }
    Map.of(".shp", main, ".shx", index, ".dbf", table(), ".cpg", "UTF-8".getBytes(UTF_8))
        .forEach(
            (ending, bytes) -> WholeFile.write(Path.of(stem + ending), out -> out.write(bytes)));
    if (projection.isEmpty()) {
      WholeFile.delete(Path.of(stem + ".prj"));
    } else {
      WholeFile.write(Path.of(stem + ".prj"), out -> out.write(projection.getBytes(UTF_8)));
    }
  }

  private ByteBuffer begin(byte[] whole) {
    Envelope extent = new Envelope();
    features.forEach(feature -> extent.expandToInclude(feature.shape().getEnvelopeInternal()));
    ByteBuffer file = ByteBuffer.wrap(whole);
    file.putInt(9994)
        .position(24)
        .putInt(file.capacity() / 2)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(1000)
        .putInt(features.get(0).shape().getDimension() == 0 ? POINT : POLYGON);
    return putBox(file, extent).position(HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
  }

  private static ByteBuffer putBox(ByteBuffer out, Envelope box) {
    return out.putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }

  private static byte[] bytesOf(Geometry shape) {
    // In JTS's normal form, as in a shapefile, outer rings run clockwise.
    Geometry normal = shape.norm();
    List<?> rings = LinearComponentExtracter.getLines(normal);
    ByteBuffer out =
        ByteBuffer.allocate(
                (rings.isEmpty() ? 4 : 44 + 4 * rings.size()) + 16 * normal.getNumPoints())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(rings.isEmpty() ? POINT : POLYGON);
    if (!rings.isEmpty()) {
      putBox(out, normal.getEnvelopeInternal()).putInt(rings.size()).putInt(normal.getNumPoints());
      int first = 0;
      for (Object ring : rings) {
        out.putInt(first);
        first += ((Geometry) ring).getNumPoints();
      }
    }
    for (Coordinate point : normal.getCoordinates()) {
      out.putDouble(point.x).putDouble(point.y);
    }
    return out.array();
  }

  private byte[] table() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DBFWriter table = new DBFWriter(bytes, UTF_8)) {
      table.setFields(
          features.get(0).attributes().keySet().stream()
              .map(this::column)
              .toArray(DBFField[]::new));
      features.forEach(feature -> table.addRecord(feature.attributes().values().toArray()));
    }
    return bytes.toByteArray();
  }

  private DBFField column(String name) {
    if (features.get(0).attributes().get(name) instanceof Number) {
      return new DBFField(name, DBFDataType.NUMERIC, 18, 0);
    }
    int longest = 0;
    for (Feature feature : features) {
      longest = Math.max(longest, feature.text(name).getBytes(UTF_8).length);
    }
    return new DBFField(name, DBFDataType.CHARACTER, Math.min(LONGEST_TEXT, longest));
  }
}
