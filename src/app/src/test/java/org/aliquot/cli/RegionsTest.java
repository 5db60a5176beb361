package org.aliquot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.aliquot.batch.Planner;
import org.aliquot.geo.Feature;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.report.Tables;
import org.aliquot.study.Study;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
  private static final String MAP = "--set=population.regions.file=src/testdata/regions.geojson";
  @TempDir Path temp;

  @Test
  void regionsAddUpToTheScenarioFromEitherLogAndChangeNoResult() {
    Ran.small(temp.resolve("plain"));
    Ran.small(temp.resolve("people"), MAP, "--log=people");
    Ran.aliquot("run", Ran.SMALL, MAP, "--out", temp.resolve("map")).succeeded();
    Path regions = temp.resolve("map/regions.csv");
    assertThat(Tables.of(temp.resolve("map"))).isEqualTo(Tables.of(temp.resolve("plain")));
    assertThat(regions)
        .hasSameTextualContentAs(temp.resolve("people/regions.csv"))
        .content(UTF_8)
        .contains("'=Îles <b>");
    assertThat(StatUtils.sum(Tables.column(regions, "nmb", "strategy=1/2")))
        .isCloseTo(
            Tables.column(temp.resolve("map/summary.csv"), "mean", "strategy=1/2", "measure=nmb")[
                0],
            withinPercentage(1e-9));
    assertThat(
            MathArrays.linearCombination(
                    Tables.column(regions, "people", "strategy=full"),
                    Tables.column(regions, "infections_per_100k", "strategy=full"))
                / 1e5)
        .isCloseTo(
            StatUtils.mean(
                Tables.column(temp.resolve("map/runs.csv"), "infections", "strategy=full")),
            withinPercentage(1e-9));
    assertThat(temp.resolve("map/figures/scenario-1-map-deaths.svg")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'people':'%1$s/people.csv','contacts':'%1$s/contacts.csv'}",
        "{'file':'%s/community.graphml'}"
      })
  void anExportedCommunityRunsAsTheOneThatItCameFrom(String network) {
    Path files = temp.resolve("files");
    Ran.aliquot("export", Ran.SMALL, MAP, "--out", files).succeeded();
    Ran.aliquot("export", Ran.SMALL, "--out", files).refused("there already");
    Ran.small(temp.resolve("drawn"));
    Ran.small(
        temp.resolve("loaded"),
        Ran.set("population.network=" + network.formatted(files.toString().replace('\\', '/'))));
    assertThat(Tables.of(temp.resolve("loaded"))).isEqualTo(Tables.of(temp.resolve("drawn")));
  }

  @ParameterizedTest
  @CsvSource({
    "files/regions.shp, Polygon, 4, name (String) = =Îles <b>",
    "files/households.shp, Point, 300, region (String) = Hills",
    "out/regions.geojson, Multi Polygon, 3, nmb | 1/2 | 1 (Real)"
  })
  void gdalReadsTheMaps(String file, String type, int count, String attribute)
      throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/ogrinfo")), "GDAL's ogrinfo is not installed");
    Ran.aliquot("export", Ran.SMALL, MAP, "--out", temp.resolve("files")).succeeded();
    Ran.small(temp.resolve("out"), MAP);
    Ran gdal =
        Jar.finish(new ProcessBuilder("/usr/bin/ogrinfo", "-al", temp.resolve(file).toString()))
            .succeeded();
    assertThat(gdal.out())
        .contains("Geometry: " + type, "Feature Count: " + count + "\n", attribute);
    assertThat(gdal.err()).isEmpty();
  }

  @Test
  void theRecordsOfARegionsPartsAddUpToIt() {
    HouseholdMap map =
        Planner.local()
            .community(
                Study.load(Path.of(Ran.SMALL), List.of(MAP.substring("--set=".length())))
                    .scenarios()
                    .get(0)
                    .base())
            .householdMap()
            .orElseThrow();
    assertThat(map.partFeatures())
        .hasSize(4)
        .allMatch(part -> part.shape().getNumGeometries() == 1);
    for (String figure : List.of("population", "people")) {
      Function<List<Feature>, Map<String, Double>> byName =
          all ->
              all.stream()
                  .collect(
                      toMap(
                          one -> one.text("name"),
                          one -> Double.valueOf(one.text(figure)),
                          Double::sum));
      assertThat(byName.apply(map.partFeatures())).isEqualTo(byName.apply(map.regionFeatures()));
    }
  }

  @Test
  void resultsArePricedWithoutTheirFilesAndAChangedFileIsNotMixedIn() throws IOException {
    Path ages = Files.writeString(temp.resolve("ages.csv"), "age,n\n0-17,3\n18-59,5\n60+,2\n");
    Path map = Files.copy(Path.of("src/testdata/regions.geojson"), temp.resolve("map.json"));
    List<String> files =
        List.of("--set=population.ageShares.file=" + ages, "--set=population.regions.file=" + map);
    Path out = temp.resolve("out");
    Ran.small(out, files.toArray());
    String regions = Tables.text(out.resolve("regions.csv"));
    Files.writeString(ages, "age,n\n0-17,4\n18-59,5\n60+,2\n");
    Ran.aliquot("run", Ran.SMALL, "--out", out, files).refused("--force");
    Files.delete(ages);
    Files.delete(map);
    Ran.aliquot("economics", out, "--no-report").succeeded();
    assertThat(Tables.text(out.resolve("regions.csv"))).isEqualTo(regions);
  }
}
