package org.aliquot.geo.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.aliquot.geo.SmallMaps.people;
import static org.aliquot.geo.SmallMaps.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.aliquot.geo.Feature;
import org.aliquot.geo.RegionMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Three squares, whose western edges are at 0, 1 and 2. */
class ShapefileTest {
  @TempDir Path temp;
  private Path shp;

  @BeforeEach
  void writeShapes() throws IOException {
    new ShapefileExport(
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        new Feature(
                            Map.of("id", i),
                            new GeometryFactory().toGeometry(new Envelope(i, i + 1, 0, 1))))
                .toList(),
            "")
        .write(temp.resolve("m"));
    shp = temp.resolve("m.shp");
    Files.delete(temp.resolve("m.cpg"));
    Files.write(temp.resolve("m.dbf"), dbf(ISO_8859_1, 0, "name", "A", "B", "C"));
  }

  /** As dBASE III lays it out. Row i has 100 (i + 1) people, and is deleted if it begins with *. */
  private static byte[] dbf(Charset charset, int language, String field, String... names) {
    ByteBuffer out = ByteBuffer.allocate(97 + 24 * names.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 3)
        .putInt(4, names.length)
        .putShort(8, (short) 97)
        .putShort(10, (short) 24)
        .put(29, (byte) language);
    out.put(32, field.getBytes(charset)).put(43, (byte) 'C').put(48, (byte) 20);
    out.put(64, "pop".getBytes(charset)).put(75, (byte) 'N').put(80, (byte) 3).put(96, (byte) 13);
    Arrays.fill(out.array(), 97, out.capacity(), (byte) ' ');
    for (int i = 0; i < names.length; i++) {
      out.put(97 + 24 * i + (names[i].startsWith("*") ? 0 : 1), names[i].getBytes(charset));
      out.put(97 + 24 * i + 21, ((i + 1) + "00").getBytes(charset));
    }
    return out.array();
  }

  @ParameterizedTest
  @CsvSource({
    "88592, 0, ISO-8859-2, Łódź",
    "8859-5, 87, ISO-8859-5, Омск",
    "ANSI 1251, 0, windows-1251, Уфа",
    "1250, 3, windows-1250, Łódź",
    "852, 0, IBM852, Łódź",
    "874, 0, x-windows-874, น่าน",
    "932, 0, windows-31j, 髙松",
    "936, 0, GBK, 北京",
    "Big5, 0, Big5, 臺北",
    "65001, 0, UTF-8, Łódź",
    "UTF-8, 200, UTF-8, Łódź",
    ", 200, windows-1250, Łódź",
    ", 101, IBM866, Уфа",
    ", 2, IBM850, Évry",
    ", 87, windows-1252, Évry",
    ", 3, UTF-8, Łódź"
  })
  void namesAndFieldsAreInTheStatedCodePage(String cpg, int language, Charset charset, String name)
      throws IOException {
    String field = name.substring(0, 2);
    Files.write(temp.resolve("m.dbf"), dbf(charset, language, field, name, "B", "C"));
    if (cpg != null) {
      Files.writeString(temp.resolve("m.cpg"), cpg + "\r\n");
    }
    Shapefile map = Shapefile.read(shp);
    assertThat(map.features().get(0).attributes()).containsEntry(field, name);
    assertThat(map.cautions()).isEmpty();
  }

  @Test
  void anUnknownCodePageIsSaid() throws IOException {
    Files.write(temp.resolve("m.dbf"), dbf(ISO_8859_1, 0, "name", "Évry", "B", "C"));
    Files.writeString(temp.resolve("m.cpg"), "System");
    assertThat(read(shp).reading().cautions()).singleElement().asString().contains(".cpg");
  }

  @Test
  void aDeletedRowTakesItsShapeWithIt() throws IOException {
    Files.write(temp.resolve("m.dbf"), dbf(ISO_8859_1, 0, "name", "A", "*B", "C"));
    RegionMap regionMap = read(shp);
    assertThat(people(regionMap)).containsExactly("A 100", "C 300");
    assertThat(regionMap.regions().get(1).shape().getEnvelopeInternal().getMinX()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"m.dbf, 00", "m.dbf, 0d0a", "m.dbf, 20", "m.dbf, 1a", "m.shp, 00"})
  void spareBytesAtTheEndArePassedOver(String part, String hex) throws IOException {
    Files.delete(temp.resolve("m.shx"));
    for (int times : new int[] {1, 60}) {
      Files.write(
          temp.resolve(part),
          HexFormat.of().parseHex(hex.repeat(times)),
          StandardOpenOption.APPEND);
      assertThat(people(read(shp))).containsExactly("A 100", "B 200", "C 300");
    }
  }

  @Test
  void anEditedShapeIsWhereTheIndexSays() throws IOException {
    byte[] shapes = Files.readAllBytes(shp);
    int length = (shapes.length - 100) / 3;
    Files.write(
        shp,
        Arrays.copyOfRange(shapes, shapes.length - length, shapes.length),
        StandardOpenOption.APPEND);
    Path shx = temp.resolve("m.shx");
    Files.write(
        shx, ByteBuffer.wrap(Files.readAllBytes(shx)).putInt(100, shapes.length / 2).array());
    assertThat(read(shp).regions())
        .extracting(region -> region.shape().getEnvelopeInternal().getMinX())
        .containsExactly(2.0, 1.0, 2.0);
  }

  @Test
  void aZipsOtherFilesAreNotTheMaps() throws IOException {
    Files.write(temp.resolve("z.dbf"), dbf(ISO_8859_1, 0, "name", "X", "Y", "Z"));
    Files.writeString(temp.resolve("z.prj"), "LOCAL_CS[\"another map's\"]");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("m.zip")))) {
      for (String part : List.of("m.shp", "m.dbf", "z.dbf", "z.prj")) {
        zip.putNextEntry(new ZipEntry(part.replace("m.dbf", "M.DBF")));
        Files.copy(temp.resolve(part), zip);
      }
    }
    RegionMap regionMap = read(temp.resolve("m.zip"));
    assertThat(people(regionMap)).containsExactly("A 100", "B 200", "C 300");
    assertThat(regionMap.projection()).contains("WGS_1984");
  }
}
