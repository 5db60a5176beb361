package org.aliquot.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.data.ages.LifeTable;
import org.aliquot.data.ages.ListTable;
import org.aliquot.data.ages.MatrixTable;
import org.aliquot.data.series.SeriesTable;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.Samples;
import org.aliquot.tables.Table;
import org.aliquot.tables.Years;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  private static final List<String> AGES = List.of("0-4", "5-19", "20-64", "65+");
  @TempDir Path temp;

  private record Kind(
      String label, List<String> labels, String measure, Function<Table, Extract> reader) {}

  private record Saved(String text, String keys) {}

  private static Extract series(Table table) {
    return SeriesTable.read(
        table, LocalDate.of(2021, 6, 1), true, List.of("people_vaccinated"), OptionalInt.empty());
  }

  private static String each(String between, IntFunction<String> part) {
    return IntStream.range(0, 4).mapToObj(part).collect(joining(between));
  }

  /** The figures of the Hills are meant, and those of the Coast are there to be mistaken. */
  private static List<Saved> layouts(Kind kind, List<Integer> hills, List<Integer> coast) {
    String header = kind.label + "," + kind.measure;
    IntFunction<String> own = i -> kind.labels.get(i) + "," + hills.get(i);
    IntFunction<String> other = i -> kind.labels.get(i) + "," + coast.get(i);
    String rows = each(" / ", own);
    String both = each(" / ", i -> other.apply(i) + "," + hills.get(i));
    return List.of(
        new Saved(
            "Source,Our office, /  / Last updated,2022-07-20, /  / " + header + ", / " + rows, ""),
        new Saved(header + " / " + each(" / ", i -> own.apply(i) + (i == 2 ? ",,,1.03" : "")), ""),
        new Saved(header + ",,,7 / " + rows + " / ,,,,8", ""),
        new Saved(header + " / " + rows + " / ," + hills.stream().mapToInt(n -> n).sum(), ""),
        new Saved(
            "Place,%s / Coast,%s / Hills,%s"
                .formatted(header, each(" / ,", other), each(" / ,", own)),
            "@Place=Hills"),
        new Saved(
            "Place,%s / Coast / ,%s / Hills / ,%s"
                .formatted(header, each(" / ,", other), each(" / ,", own)),
            "@Place=Hills"),
        new Saved(
            "Coast,,,Hills / %1$s,,%1$s / %2$s"
                .formatted(header, each(" / ", i -> other.apply(i) + ",," + own.apply(i))),
            "block=Hills"),
        new Saved(
            "Table 1 /  / Hills,,Coast, / %1$s,%1$s / %2$s"
                .formatted(header, each(" / ", i -> own.apply(i) + "," + other.apply(i))),
            "block=Hills"),
        new Saved(
            "Coast / %1$s / %2$s /  / Hills / %1$s / %3$s"
                .formatted(header, each(" / ", other), rows),
            "block=Hills"),
        new Saved(
            "%1$s,Coast,Hills / ,%2$s,%2$s / %3$s".formatted(kind.label, kind.measure, both),
            "column=Hills"),
        new Saved(
            "Place,Measure,%1$s / Coast,%2$s,%3$s / Hills,%2$s,%4$s"
                .formatted(
                    each(",", kind.labels::get),
                    kind.measure,
                    each(",", i -> "" + coast.get(i)),
                    each(",", i -> "" + hills.get(i))),
            "@Place=Hills"),
        new Saved(
            each(
                    ",",
                    i ->
                        kind.measure
                            + "_"
                            + kind.labels.get(i).replace('-', '_').replace("+", "_plus"))
                + " / "
                + each(",", i -> "" + hills.get(i)),
            ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyKindOfDataReadsTheSameInEveryLayout(int seed) {
    Random random = new Random(seed);
    List<Kind> kinds =
        List.of(
            new Kind("Age", AGES, "Population", table -> ListTable.census(table, 2021)),
            new Kind("Age", AGES, "cost", table -> ListTable.perAge(table, 2021, "admissionCost")),
            new Kind("Age", AGES, "ex", table -> LifeTable.read(table, 2021)),
            new Kind(
                "Date",
                List.of("2021-06-01", "2021-06-08", "2021-06-15", "2021-06-22"),
                "new_doses",
                LayoutsTest::series));
    for (Kind kind : kinds) {
      List<Integer> hills = Stream.of(70, 55, 35, 10).map(n -> n + random.nextInt(10)).toList();
      List<Integer> coast = hills.stream().map(n -> n + 1 + random.nextInt(4)).toList();
      String plain = each(" / ", i -> kind.labels.get(i) + "," + hills.get(i));
      Extract clean =
          kind.reader.apply(Samples.csv(temp, kind.label + "," + kind.measure + " / " + plain, ""));
      assertThat(clean.column().get(0)).isEqualTo((double) hills.get(0));
      for (Saved saved : layouts(kind, hills, coast)) {
        for (Table table :
            List.of(
                Samples.csv(temp, saved.text, saved.keys),
                Samples.xlsx(temp, saved.text, saved.keys))) {
          Extract read = kind.reader.apply(table);
          assertThat(List.of(read.labels(), read.values(), table.cautions()))
              .as(saved.text)
              .isEqualTo(List.of(clean.labels(), clean.values(), List.of()));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"censuses.txt", "risks.txt", "matrices.txt"},
      delimiter = '|',
      emptyValue = "")
  void aDamagedLayoutIsReadOrRefusedAndNeverCrashes(String keys, String text) {
    Random random = new Random(text.hashCode());
    List<String> scraps = List.of("", ",", ",,,", " / ", "Total", "2021", "1/2/21", "0-4", "Male");
    List<Function<Table, Extract>> readers =
        List.of(
            table -> ListTable.census(table, 2021),
            table -> LifeTable.read(table, 2021),
            MatrixTable::read,
            LayoutsTest::series);
    for (int pairedRun = 0; pairedRun < 4; pairedRun++) {
      List<String> cells = new ArrayList<>(List.of(text.split("(?=,| / )|(?<=,| / )", -1)));
      for (int hit = 0; hit <= pairedRun % 4; hit++) {
        cells.set(random.nextInt(cells.size()), scraps.get(random.nextInt(scraps.size())));
      }
      String damaged = String.join("", cells);
      for (Function<Table, Extract> reader : readers) {
        assertThat(
                Stream.ofNullable(
                    catchThrowable(() -> reader.apply(Samples.csv(temp, damaged, keys)))))
            .as(damaged)
            .allMatch(BadInputException.class::isInstance);
      }
    }
  }

  private List<Table> inBothFormats(String text, String keys) {
    return List.of(Samples.csv(temp, text, keys), Samples.xlsx(temp, text, keys));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "censuses.txt", delimiter = '|', emptyValue = "")
  void aCensusHasItsPeople(String keys, String text) {
    for (Table table : inBothFormats(text, keys)) {
      Extract read = ListTable.census(table, 2021);
      assertThat(read.labels()).containsExactly("0-19", "20-64", "65+");
      assertThat(read.column()).containsExactly(35.0, 55.0, 10.0);
      assertThat(table.cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "risks.txt", delimiter = '|', emptyValue = "")
  void aUnitCountsWhereverTheHeaderHasIt(String keys, String text) {
    for (Table table : inBothFormats(text, keys)) {
      assertThat(ListTable.perAge(table, 2021, "admissionRisk").column())
          .containsExactly(0.002, 0.04, 0.2);
      assertThat(table.cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "matrices.txt", delimiter = '|', emptyValue = "")
  void aMatrixIsToldFromWhatIsBesideIt(String keys, String text) {
    for (Table table : inBothFormats(text, keys)) {
      assertThat(MatrixTable.read(table).values())
          .containsExactly(List.of(7.0, 3.0, 0.3), List.of(1.9, 6.0, 0.6), List.of(1.0, 3.3, 1.2));
      assertThat(table.cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Age,Coast,,Hills, / ,Male,Female,Male,Female / 0-19,1,1,2,2 / 20+,1,1,2,2 | key "column"
          Age,Urban,Rural,Nomadic / 0-19,1,2,3 / 20+,1,2,3 | key "column"
          Coast,,,Hills / Age,n,,Age,n / 0-19,1,,0-19,2 / 20+,1,,20+,2 | "block": Coast, Hills
          Age,n,,Size,Households / 0-19,1,,1,2 / 20+,1,,2,2 | in different tables
          name,pop_0_19,pop_20_plus / A,1,2 / B,3,4 | "where": {"name": "A"}
          Age,n / 0-19,35,000 / 20+,5 | the row has 3 cells
          Age,n, / 0-19,35,000 / 20+,5, | the row has 3 cells
          """)
  void whatIsAmbiguousIsAskedAbout(String text, String message) {
    assertThatThrownBy(() -> ListTable.census(Samples.csv(temp, text, ""), 2021))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Coast / Age,n / 0-19,1 / 20+,1 / Hills / Age,n / 0-19,2 / 20+,2 | only the rows above "Hills"
          Age,n / 0-19,1 / 20+,1 / Not stated,1 | "Not stated" is left out
          Year,Age,n / 2021,0-19,1 / 2021,20-64,1 / 2012,65+,1 | line 4, for 65+, is left out
          Age,n,note / 0-19,1,a / 20-64,1,b / *65+,1 | line 4 begins with *
          0-19,20-64,65 i wiecej / 1,2,3 | "65 i wiecej" is left out
          """)
  void noRowIsLeftOutInSilence(String text, String caution) {
    Table table = Samples.csv(temp, text, "");
    assertThat(ListTable.census(table, 2021).labels()).hasSize(2);
    assertThat(table.cautions()).singleElement().asString().contains(caution);
  }

  @Test
  void theWorldBanksNearestYearWithFiguresIsOffered() {
    Table table =
        Samples.csv(
            temp,
            "Data Source,WDI, /  / Last Updated Date,2022-07-20, /  / Country Name,Country"
                + " Code,2019,2020,2021,2022, / Port,PRT,7,8,9,, / Plain,PLN,17,18,19,,",
            "");
    assertThat(
            Stream.of(1990, 2020, 2030)
                .flatMap(
                    year ->
                        Years.nearestColumns(table, table.rows(), List.of(2, 3, 4, 5), year)
                            .stream()))
        .containsExactly(2, 3, 4);
    assertThat(table.rows())
        .extracting(row -> row.cell(table.require("CountryName")))
        .containsExactly("Port", "Plain");
  }

  /** Only with the month first do these dates run forwards. */
  @ParameterizedTest
  @CsvSource({"China, 33", "France, 3"})
  void johnsHopkinsProvincesAreAddedUpUnlessTheCountryHasARow(String country, String total) {
    Table table =
        Samples.csv(
            temp,
            "Province/State,Country/Region,Lat,Long,12/3/20,1/2/21,2/1/21 / Hubei,China,1,2,0,10,30"
                + " / Hunan,China,1,2,0,1,3 / Reunion,France,1,2,0,4,5 / ,France,1,2,0,2,3",
            "cumulative=true; @Country/Region=" + country);
    assertThat(series(table).note()).contains("2020-12-03 to 2021-02-01", total + " in all");
  }
}
