package org.aliquot.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.aliquot.geo.format.GeoJson;
import org.aliquot.geo.format.Shapefile;
import org.aliquot.geo.format.ShapefileExport;
import org.aliquot.input.BadInputException;
import org.aliquot.input.InputFile;
import org.aliquot.study.people.RegionSource;
import org.aliquot.tables.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The map has a square with a hole, the square in that hole, and two islands. */
class MapsTest {
  private static final Path MAP = Path.of("src/testdata/regions.geojson");
  @TempDir Path temp;

  private static RegionMap read(Path file) {
    return RegionMap.read(
        new RegionSource(
            InputFile.of(file, "the map"), null, null, null, Map.of(), List.of(), Map.of()));
  }

  private RegionMap join(String table, Map<String, String> rename) throws IOException {
    return RegionMap.read(
        new RegionSource(
            InputFile.of(MAP, "the map"),
            null,
            null,
            DataFile.plain(
                InputFile.of(Files.writeString(temp.resolve("t.csv"), table), "the table")),
            rename,
            List.of(),
            Map.of()));
  }

  private static HouseholdMap settled() {
    return new HouseholdMap(
        read(MAP), IntStream.range(0, 30_000).map(person -> person / 3).toArray(), 1);
  }

  @Test
  void householdsStandInTheirRegionsInProportionAndEvenly() {
    HouseholdMap map = settled();
    assertThat(IntStream.range(0, 3).map(map::peopleIn)).containsExactly(18_000, 9_000, 3_000);
    List<Coordinate> homes = map.homes();
    assertThat(IntStream.range(0, homes.size()))
        .allMatch(
            home ->
                map.regions()
                    .get(map.regionOf(3 * home))
                    .shape()
                    .contains(new GeometryFactory().createPoint(homes.get(home))));
    // The smaller island has a fifth of the area of the two.
    assertThat((double) homes.stream().filter(home -> home.x > 5 && home.y < 1).count())
        .isCloseTo(200, within(4 * Math.sqrt(1000 * 0.2 * 0.8)));
  }

  @Test
  void namesThatDoNotMatchAreListedWithTheirNearest() throws IOException {
    String table = "district;people\nPLAIN;5\nHils;3\n=Iles <b>;2\n";
    assertThatThrownBy(() -> join(table, Map.of()))
        .hasMessageContainingAll(
            "only on the map: Hills (nearest: Hils", "only in the table: Hils");
    assertThat(join(table, Map.of("Hils", "Hills")).regions())
        .extracting(Region::population)
        .containsExactly(5.0, 3.0, 2.0);
  }

  @Test
  void aShapefileZippedOrNotAndGeoJsonGiveBackWhatWasWritten() throws IOException {
    HouseholdMap map = settled();
    new ShapefileExport(map.regionFeatures(), "").write(temp.resolve("map"));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("map.zip")));
        OutputStream json = Files.newOutputStream(temp.resolve("map.json"))) {
      GeoJson.write(map.regionFeatures(), json);
      for (Path part : Shapefile.companions(temp.resolve("map.shp"))) {
        zip.putNextEntry(new ZipEntry("folder/" + part.getFileName()));
        Files.copy(part, zip);
      }
    }
    Function<Region, List<Object>> content =
        region -> List.of(region.name(), region.population(), region.shape().norm());
    assertThat(List.of("map.shp", "map.zip", "map.json"))
        .allSatisfy(
            name ->
                assertThat(read(temp.resolve(name)).regions().stream().map(content))
                    .isEqualTo(map.regions().stream().map(content).toList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.shp", "map.dbf"})
  void aCutShapefileIsRefused(String part) throws IOException {
    new ShapefileExport(settled().regionFeatures(), "").write(temp.resolve("map"));
    byte[] whole = Files.readAllBytes(temp.resolve(part));
    for (int length = 0; length < whole.length - 2; length += 7) {
      Files.write(temp.resolve(part), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(temp.resolve("map.shp")), "cut at " + length)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("map.shp");
    }
  }
}
