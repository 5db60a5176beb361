package org.aliquot.geo.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.aliquot.geo.Feature;
import org.aliquot.input.BadInputException;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;
import org.aliquot.tables.Indices;
import org.h2gis.functions.io.shp.internal.ShapefileReader;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The shapes of a shapefile with their attributes, without those that are flagged as deleted.
 *
 * @param projection the text of its .prj, or empty
 */
public record Shapefile(List<Feature> features, String projection, List<String> cautions) {
  public static final List<String> ENDINGS = List.of(".shp", ".shx", ".dbf", ".cpg", ".prj");
  private static final int HEADER_BYTES = 100;

  /** Of the number and length before each shape, and of each entry in the index. */
  private static final int ENTRY_BYTES = 8;

  /** From a .shp with its companions beside it, or from a zip archive of them. */
  public static Shapefile read(Path file) {
    try {
      List<String> cautions = new ArrayList<>();
      Map<String, byte[]> parts = endsWith(file, ".zip") ? unzip(file, cautions) : beside(file);
      byte[] shapes = parts.get(".shp");
      byte[] table = parts.get(".dbf");
      if (shapes == null || table == null) {
        String missing = shapes == null ? ".shp" : ".dbf";
        throw new BadInputException(
            file + ": a shapefile needs its " + missing + ", which is missing");
      }
      byte[] index = parts.getOrDefault(".shx", new byte[0]);
      List<Geometry> geometries =
          shapes(shapes, indexed(shapes, index).orElseGet(() -> inTurn(shapes)));
      Dbf dbf = Dbf.read(table, text(parts, ".cpg"), geometries.size());
      cautions.addAll(dbf.cautions());
      // A program may drop a deleted row's shape and keep the row.
      List<Dbf.Entry> rows =
          dbf.rows().size() == geometries.size()
              ? dbf.rows()
              : dbf.rows().stream().filter(row -> !row.deleted()).toList();
      if (rows.size() != geometries.size()) {
        throw new BadInputException(
            String.format(
                "%s: it has %s shapes, and its .dbf %s rows",
                file, geometries.size(), dbf.rows().size()));
      }
      List<Feature> features =
          Indices.where(rows.size(), i -> !rows.get(i).deleted()).stream()
              .map(i -> new Feature(rows.get(i).attributes(), geometries.get(i)))
              .toList();
      return new Shapefile(features, text(parts, ".prj"), cautions);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(file + ": not a shapefile, or a damaged one", e);
    }
  }

  private static String text(Map<String, byte[]> parts, String ending) {
    return TextFile.decode(parts.getOrDefault(ending, new byte[0]), null);
  }

  public static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Those of its companions that are there, itself first. */
  public static List<Path> companions(Path shp) {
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
    Map<String, byte[]> parts = new HashMap<>();
    for (Path part : companions(shp)) {
      parts.put(endingOf(part.toString()), TextFile.bytes(part, TableLimits.ARCHIVE_BYTES));
    }
    return parts;
  }

  private static String endingOf(String name) {
    return name.substring(Math.max(0, name.length() - 4)).toLowerCase(Locale.ROOT);
  }

  private static Map<String, byte[]> unzip(Path file, List<String> cautions) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<ZipEntry> entries = new ArrayList<>(zip.stream().toList());
      entries.removeIf(entry -> !ENDINGS.contains(endingOf(entry.getName())));
      entries.removeIf(entry -> entry.getName().matches("(.*/)?\\._.*"));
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
      for (ZipEntry entry : maps.isEmpty() ? entries : partsOf(maps.get(0), entries, cautions)) {
        size = TextFile.checkSize(file, zip.getInputStream(entry), size, TableLimits.ARCHIVE_BYTES);
        parts.put(endingOf(entry.getName()), zip.getInputStream(entry).readAllBytes());
      }
      return parts;
    }
  }

  /** Those that are named as the .shp is, and failing that the archive's only .dbf. */
  private static List<ZipEntry> partsOf(String shp, List<ZipEntry> entries, List<String> cautions) {
    String stem = shp.substring(0, shp.length() - 4);
    List<ZipEntry> own = new ArrayList<>(entries);
    own.removeIf(entry -> !entry.getName().equalsIgnoreCase(stem + endingOf(entry.getName())));
    List<ZipEntry> tables =
        entries.stream().filter(entry -> endingOf(entry.getName()).equals(".dbf")).toList();
    if (tables.size() == 1 && !own.containsAll(tables)) {
      own.addAll(tables);
      cautions.add(
          "it has no "
              + stem
              + ".dbf, so the attributes are those of "
              + tables.get(0).getName()
              + "; if they belong to these shapes, give the files one name");
    }
    return own;
  }

  /**
   * Where the shapes begin according to the index, unless that does not fit the file. An edit may
   * leave an old shape in place and put the new one at the end.
   */
  private static Optional<List<Integer>> indexed(byte[] shapes, byte[] index) {
    ByteBuffer shx = ByteBuffer.wrap(index);
    if (index.length <= HEADER_BYTES || 2L * shx.getInt(24) != index.length) {
      return Optional.empty();
    }
    List<Integer> starts = new ArrayList<>();
    for (int entry = HEADER_BYTES; entry + ENTRY_BYTES <= index.length; entry += ENTRY_BYTES) {
      // Offsets and lengths are in words of two bytes.
      int at = 2 * shx.getInt(entry);
      if (at < HEADER_BYTES
          || at > shapes.length - ENTRY_BYTES
          || ByteBuffer.wrap(shapes).getInt(at + 4) != shx.getInt(entry + 4)) {
        return Optional.empty();
      }
      starts.add(at);
    }
    return Optional.of(starts);
  }

  /** Where they begin according to their own lengths, up to any padding at the end. */
  private static List<Integer> inTurn(byte[] shapes) {
    List<Integer> starts = new ArrayList<>();
    for (long at = HEADER_BYTES; at + ENTRY_BYTES < shapes.length; ) {
      int words = ByteBuffer.wrap(shapes).getInt((int) at + 4);
      if (words <= 0) {
        break;
      }
      starts.add((int) at);
      at += ENTRY_BYTES + 2L * words;
    }
    return starts;
  }

  private static List<Geometry> shapes(byte[] bytes, List<Integer> starts) throws IOException {
    Path copy = Files.createTempFile("aliquot", ".shp");
    try (FileChannel channel = FileChannel.open(Files.write(copy, bytes))) {
      ShapefileReader reader = new ShapefileReader(channel);
      List<Geometry> shapes = new ArrayList<>();
      for (int at : starts) {
        shapes.add(
            Objects.requireNonNullElse(reader.geomAt(at), new GeometryFactory().createPolygon()));
      }
      return shapes;
    } finally {
      Files.delete(copy);
    }
  }
}
