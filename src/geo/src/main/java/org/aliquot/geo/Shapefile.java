package org.aliquot.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Limits;
import org.aliquot.input.TextFile;
import org.h2gis.functions.io.shp.internal.ShapefileReader;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The shapes of a shapefile with their attributes.
 *
 * @param projection the text of its .prj, or empty
 */
public record Shapefile(List<Feature> features, String projection) {
  public static final List<String> ENDINGS = List.of(".shp", ".shx", ".dbf", ".cpg", ".prj");

  /** From a .shp with its companions beside it, or from a zip archive of them. */
  static Shapefile read(Path file) {
    try {
      Map<String, byte[]> parts = endsWith(file, ".zip") ? unzip(file) : beside(file);
      byte[] shapes = parts.get(".shp");
      byte[] table = parts.get(".dbf");
      if (shapes == null || table == null) {
        throw new BadInputException(
            file
                + ": a shapefile needs its "
                + (shapes == null ? ".shp" : ".dbf")
                + ", which is missing");
      }
      List<Geometry> geometries = shapes(shapes);
      List<Map<String, Object>> rows =
          attributes(table, new String(parts.getOrDefault(".cpg", new byte[0]), UTF_8).strip());
      if (rows.size() != geometries.size()) {
        throw new BadInputException(
            file
                + ": it has "
                + geometries.size()
                + " shapes, and its .dbf "
                + rows.size()
                + " rows");
      }
      return new Shapefile(
          IntStream.range(0, rows.size())
              .mapToObj(i -> new Feature(rows.get(i), geometries.get(i)))
              .toList(),
          new String(parts.getOrDefault(".prj", new byte[0]), UTF_8));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(file + ": not a shapefile, or a damaged one", e);
    }
  }

  static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Those of its companions that are there, itself first. */
  static List<Path> companions(Path shp) {
    String stem = shp.toString().substring(0, shp.toString().length() - 4);
    return ENDINGS.stream()
        .flatMap(
            ending ->
                Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                    .map(spelt -> Path.of(stem + spelt))
                    .filter(Files::isRegularFile)
                    .limit(1))
        .toList();
  }

  private static Map<String, byte[]> beside(Path shp) {
    return companions(shp).stream()
        .collect(
            toMap(
                part -> endingOf(part.toString()),
                part -> TextFile.bytes(part, Limits.ARCHIVE_BYTES)));
  }

  private static String endingOf(String name) {
    return name.substring(Math.max(0, name.length() - 4)).toLowerCase(Locale.ROOT);
  }

  private static Map<String, byte[]> unzip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(
                  entry ->
                      ENDINGS.contains(endingOf(entry.getName()))
                          && !entry.getName().matches("(.*/)?\\._.*"))
              .toList();
      List<String> maps =
          entries.stream()
              .map(ZipEntry::getName)
              .filter(name -> endingOf(name).equals(".shp"))
              .toList();
      if (maps.size() > 1) {
        throw new BadInputException(
            file
                + ": it holds several shapefiles; unpack it and name one of "
                + String.join(", ", maps));
      }
      Map<String, byte[]> parts = new HashMap<>();
      long size = 0;
      for (ZipEntry entry : entries) {
        size = TextFile.checkSize(file, zip.getInputStream(entry), size, Limits.ARCHIVE_BYTES);
        parts.put(endingOf(entry.getName()), zip.getInputStream(entry).readAllBytes());
      }
      return parts;
    }
  }

  /** Each record states its length, so the index file is not needed. */
  private static List<Geometry> shapes(byte[] bytes) throws IOException {
    Path copy = Files.createTempFile("aliquot", ".shp");
    try (FileChannel channel = FileChannel.open(Files.write(copy, bytes))) {
      ShapefileReader reader = new ShapefileReader(channel);
      List<Geometry> shapes = new ArrayList<>();
      for (int at = 100;
          at < bytes.length;
          at += 8 + 2 * Math.max(0, ByteBuffer.wrap(bytes).getInt(at + 4))) {
        shapes.add(
            Objects.requireNonNullElse(reader.geomAt(at), new GeometryFactory().createPolygon()));
      }
      return shapes;
    } finally {
      Files.delete(copy);
    }
  }

  private static List<Map<String, Object>> attributes(byte[] table, String codePage) {
    String named = codePage.replaceFirst("^(?:ANSI )?(12\\d\\d)$", "windows-$1");
    // Read byte for byte, a text can then be decoded as any other of the user's.
    try (DBFReader reader =
        new DBFReader(new ByteArrayInputStream(table), StandardCharsets.ISO_8859_1)) {
      List<Map<String, Object>> rows = new ArrayList<>();
      for (Object[] cells = reader.nextRecord(); cells != null; cells = reader.nextRecord()) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i++) {
          if (cells[i] instanceof String text) {
            row.put(
                reader.getField(i).getName(),
                TextFile.decode(
                    text.getBytes(StandardCharsets.ISO_8859_1),
                    named.matches("[\\w-]+") && Charset.isSupported(named) ? named : null));
          } else if (cells[i] instanceof Number number) {
            row.put(reader.getField(i).getName(), number);
          }
        }
        rows.add(row);
      }
      return rows;
    }
  }
}
