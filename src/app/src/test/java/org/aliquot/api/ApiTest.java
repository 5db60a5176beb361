package org.aliquot.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.cli.Ran;
import org.aliquot.events.Event;
import org.aliquot.input.BadInputException;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

class ApiTest {
  @TempDir Path temp;

  @Test
  void aProgramGetsWhatTheCommandsGive() {
    DosingStudy study = DosingStudy.load(Path.of(Ran.SMALL), "days=60");
    PricedStudy priced = study.run(temp.resolve("api"));
    Ran.small(temp.resolve("command"), "--set=days=60");
    assertThat(Tables.of(temp.resolve("api"))).isEqualTo(Tables.of(temp.resolve("command")));
    assertThat(temp.resolve("api/report.html")).exists();
    assertThat(priced.best(1)).isEqualTo("1/2");
    Ran.aliquot(
            "economics", temp.resolve("command"), "--set=economics.vaccinePrice=50", "--no-report")
        .succeeded();
    PricedStudy dear = PricedStudy.of(temp.resolve("api"), "economics.vaccinePrice=50");
    assertThat(dear.mean(1, "1/2", "nmb"))
        .isEqualTo(
            Tables.column(
                temp.resolve("command/summary.csv"), "mean", "strategy=1/2", "measure=nmb")[0]);
    assertThat(dear.standardError(1, "1/2", "cost"))
        .isEqualTo(
            Tables.column(
                temp.resolve("command/summary.csv"), "se", "strategy=1/2", "measure=cost")[0]);
    List<Event> events = new ArrayList<>();
    study.simulate(1, "1/2", 3, events::add);
    assertThat((double) events.stream().filter(event -> event.layer() != null).count())
        .isEqualTo(
            Tables.column(
                temp.resolve("api/runs.csv"), "infections", "strategy=1/2", "replicate=3")[0]);
    assertThatThrownBy(() -> dear.mean(1, "1/2", "nbm"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did you mean \"nmb\"");
    assertThatThrownBy(() -> dear.best(0)).hasMessageContaining("scenario is 0");
  }

  @Test
  void geometriesComeAsWkt() throws org.locationtech.jts.io.ParseException {
    DosingStudy study =
        DosingStudy.load(
            Path.of(Ran.SMALL), "population.regions.file=src/testdata/regions.geojson");
    WKTReader wkt = new WKTReader();
    Geometry hills = wkt.read(study.regionsAsWkt(1).get("Hills"));
    assertThat(hills.getArea()).isEqualTo(4);
    assertThat(
            wkt.read("GEOMETRYCOLLECTION (" + String.join(",", study.homesAsWkt(1)) + ")")
                .getCoordinates())
        .hasSize(900)
        .filteredOn(hills.getEnvelopeInternal()::contains)
        .hasSizeBetween(266, 274);
    assertThat(study.households(1))
        .extracting(Household::id)
        .isEqualTo(IntStream.range(0, 300).boxed().toList());
    List<String> homes = study.homesAsWkt(1);
    Map<String, String> regions = study.regionsAsWkt(1);
    for (Household household : study.households(1)) {
      assertThat(wkt.read(regions.get(household.region())).contains(wkt.read(household.wkt())))
          .isTrue();
      assertThat(household.members())
          .isNotEmpty()
          .extracting(homes::get)
          .containsOnly(household.wkt());
    }
  }
}
