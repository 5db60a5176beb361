package org.aliquot.geo.coordinates;

import static org.aliquot.geo.SmallMaps.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.geo.Feature;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.geo.RegionMap;
import org.aliquot.geo.SmallMaps;
import org.aliquot.geo.format.GeoJson;
import org.aliquot.geo.format.ShapefileExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Longitudes and latitudes are those of GDAL 3.6's gdaltransform. */
class CoordinatesTest {
  /** About 20 m, since the EPSG has several shifts for an old datum. */
  private static final double DEGREES = 2e-4;

  @TempDir Path temp;

  private RegionMap square(String system, double x, double y, double side) throws IOException {
    return read(
        SmallMaps.geoJson(
            temp,
            system.isEmpty() ? "" : "'crs':{'type':'name','properties':{'name':'" + system + "'}},",
            Stream.of(SmallMaps.square("'name':'A','pop':1", x, y, side))));
  }

  private static List<Feature> features(RegionMap regionMap) {
    return new HouseholdMap(regionMap, new int[] {0}, 1).regionFeatures();
  }

  private RegionMap shapefile(String prj, double x, double y) throws IOException {
    new ShapefileExport(features(square("", x, y, prj.startsWith("GEOGCS") ? 1 : 1000)), prj)
        .write(temp.resolve("m"));
    return read(temp.resolve("m.shp"));
  }

  /** Twice over, as a run keeps a copy of the map and its results are made from that. */
  private Geometry written(RegionMap regionMap) throws IOException {
    List<Feature> features = features(regionMap);
    for (int pass = 0; pass < 2; pass++) {
      try (OutputStream out = Files.newOutputStream(temp.resolve("out.json"))) {
        GeoJson.write(features, out);
      }
      features = GeoJson.read(temp.resolve("out.json"));
    }
    return features.get(0).shape();
  }

  private void assertHasCorner(RegionMap regionMap, double longitude, double latitude)
      throws IOException {
    assertThat(written(regionMap).getCoordinates())
        .anyMatch(corner -> corner.distance(new Coordinate(longitude, latitude)) < DEGREES);
    assertThat(temp.resolve("out.json")).content().doesNotContain("crs");
    assertThat(regionMap.reading().cautions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "32643, 700000, 3100000, 77.034073, 28.010200",
    "32737, 250000, 9850000, 36.753267, -1.356045",
    "3857, 8600000, 3300000, 77.255114, 28.403960",
    "3035, 4500000, 2900000, 12.455378, 49.186192",
    "2263, 1000000, 200000, -73.943185, 40.715616",
    "24378, 3600000, 500000, 76.745668, 28.442915",
    "5070, 1000000, 1500000, -84.777819, 36.019202",
    "3994, 7500000, -3700000, -170.857746, -40.392710",
    "28992, 120000, 480000, 4.874016, 52.306852",
    "4210, 36.8, -1.3, 36.800831, -1.302586",
    "7855, 320000, 5810000, 144.954378, -37.839688",
    "6539, 1000000, 200000, -73.943185, 40.715616",
    "27572, 600000, 2400000, 2.336509, 48.598672",
    "4807, 1, 54, 3.236546, 48.599938",
    "2056, 2600000, 1200000, 7.438632, 46.951083",
    "5514, -740000, -1040000, 14.454432, 50.117741",
    "3375, 410000, 350000, 101.686187, 3.162606",
    "2053, 50000, 2900000, 28.499707, -26.208224",
    "3413, 100000, -2000000, -42.137595, 71.666105",
    "4357, 35, -18, 35.000000, -18.000000",
  })
  void aMapIsWrittenInWgs84(int code, double x, double y, double longitude, double latitude)
      throws IOException {
    assertHasCorner(square("urn:ogc:def:crs:EPSG::" + code, x, y, 1), longitude, latitude);
  }

  @ParameterizedTest
  @CsvSource({
    "298.257223563, Lambert_Conformal_Conic_2SP, standard_parallel_1=15 standard_parallel_2=0"
        + " latitude_of_origin=0, 4.585530, 9.074919",
    "298.257223563, Lambert_Conformal_Conic_2SP, standard_parallel_1=15 standard_parallel_2=0"
        + " latitude_of_origin=5, 4.639036, 14.079232",
    "298.257223563, Albers_Conic_Equal_Area, standard_parallel_1=15, 4.584446, 8.964558",
    "0, Albers_Conic_Equal_Area, standard_parallel_1=15 standard_parallel_2=45, 4.436501, 9.387457",
    "0, Transverse_Mercator, central_meridian=10 scale_factor=1, 14.542471, 8.955394",
  })
  void aParameterOfZeroIsNotAbsent(
      double inverseFlattening, String method, String values, double longitude, double latitude)
      throws IOException {
    String prj =
        """
        PROJCS["Ours",GEOGCS["WGS 84",DATUM["Ours",SPHEROID["Ours",6378137,%s]],
        PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["%s"],%sUNIT["Meter",1]]
        """
            .formatted(
                inverseFlattening,
                method,
                values.replaceAll("(\\w+)=(\\d+)", "PARAMETER[\"$1\",$2],"));
    assertHasCorner(shapefile(prj, 500_000, 1_000_000), longitude, latitude);
  }

  @ParameterizedTest
  @CsvSource({
    "2.33722917, Grad, 0.0157079632679489, 0, 54, 2.336509, 48.599932",
    "2.5969213, Grad, 0.0157079632679489, 0, 54, 2.336509, 48.599932",
    "2.33722917, Degree, 0.0174532925199433, 1, 48, 3.336558, 47.999943",
  })
  void anglesHaveAUnitAndAPrimeMeridian(
      double paris,
      String unit,
      double radians,
      double x,
      double y,
      double longitude,
      double latitude)
      throws IOException {
    String prj =
        """
        GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",SPHEROID["Clarke_1880_IGN",6378249.2,293.466021293627]],
        PRIMEM["Paris",%s],UNIT["%s",%s]]
        """
            .formatted(paris, unit, radians);
    assertHasCorner(shapefile(prj, x, y), longitude, latitude);
  }

  @Test
  void longitudesMayGoOnFrom180() throws IOException {
    // Fiji 1956, at 181° east.
    assertHasCorner(square("EPSG:4721", 181, -17, 1), -179.003571, -17.001934);
  }

  @Test
  void esrisTextOnlyNamesItsDatum() throws IOException {
    String prj =
        "PROJCS[\"Arc_1960_UTM_Zone_37S\",GEOGCS[\"GCS_Arc_1960\",DATUM[\"D_Arc_1960\",SPHEROID[\"Clarke_1880_RGS\",6378249.145,293.465]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",10000000.0],PARAMETER[\"Central_Meridian\",39.0],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";
    RegionMap regionMap = shapefile(prj, 250_000, 9_850_000);
    assertHasCorner(regionMap, 36.754136, -1.358751);
    assertThat(regionMap.projection()).isEqualTo(prj);
    assertThat(RegionMap.extentOf(regionMap.regions()).getMinX()).isEqualTo(250_000);
    assertThat(shapefile(prj.replace("Arc_1960", "Ours"), 250_000, 9_850_000).reading().cautions())
        .singleElement()
        .asString()
        .contains("datum of Ours_UTM_Zone_37S");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:5880, EPSG:5880",
    "EPSG:29873, EPSG:29873",
    "'', no .prj",
    "EPSG:4326, could not be converted"
  })
  void whatCannotBeConvertedIsKeptAndSaid(String system, String caution) throws IOException {
    RegionMap regionMap = square(system, -740_000, -1_040_000, 1000);
    assertThat(regionMap.reading().cautions())
        .singleElement()
        .asString()
        .contains(caution, "ogr2ogr");
    Geometry shape = written(regionMap);
    assertThat(shape.getEnvelopeInternal().getMinX()).isEqualTo(-740_000);
    assertThat(CoordinateSystem.of(shape).stated())
        .isEqualTo(system.equals("EPSG:4326") ? "" : system);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "urn:ogc:def:crs:OGC:1.3:CRS84, 0", "EPSG:4269, 0", "EPSG:32643, 1"})
  void degreesStayAsTheyAre(String system, int cautions) throws IOException {
    RegionMap regionMap = square(system, 77.123456789012, 28, 1);
    assertThat(written(regionMap).getEnvelopeInternal().getMinX()).isEqualTo(77.123456789012);
    assertThat(regionMap.reading().cautions()).hasSize(cautions);
  }

  @Test
  void aShapeAcross180DegreesIsCutThere() throws IOException {
    Geometry shape = written(square("EPSG:32760", 800_000, 8_100_000, 50_000));
    assertThat(shape.getNumGeometries()).isEqualTo(2);
    // At 17° south a degree is 106.5 km wide and 110.7 km long.
    assertThat(shape.getArea()).isCloseTo(50 / 106.5 * 50 / 110.7, within(0.002));
  }
}
