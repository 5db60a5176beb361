package org.aliquot.geo;

import static org.aliquot.geo.SmallMaps.people;
import static org.aliquot.geo.SmallMaps.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.study.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationsTest {
  @TempDir Path temp;

  private Path map(String... properties) throws IOException {
    return SmallMaps.geoJson(
        temp, "", Stream.of(properties).map(one -> SmallMaps.square(one, 0, 0, 1)));
  }

  private Path twoCountries() throws IOException {
    return map(
        "'name':'North','country':'Perú','iso':604,'pop':10",
        "'name':'North','country':'Chile','iso':152,'pop':20",
        "'name':'South','country':'Perú','iso':604,'pop':30",
        "'name':'Isles','country':'Chile','iso':152,'pop':-99");
  }

  @ParameterizedTest
  @CsvSource({"country, Perú", "COUNTRY, peru", "iso, 604", "iso, 0604"})
  void wherePicksShapes(String attribute, String value) throws IOException {
    RegionMap regionMap = read(twoCountries(), null, Map.of(attribute, value));
    assertThat(people(regionMap)).containsExactly("North 10", "South 30");
    assertThat(regionMap.reading().cautions()).isEmpty();
  }

  @Test
  void aMisspeltWhereGetsTheNearest() {
    assertThatThrownBy(() -> read(twoCountries(), null, Map.of("country", "Chili")))
        .hasMessageContaining("no shape has country \"Chili\" (nearest: Chile");
    assertThatThrownBy(() -> read(twoCountries(), null, Map.of("contry", "Chile")))
        .hasMessageContaining("did you mean \"country\"");
  }

  @Test
  void aTableMayHaveTheShapesThatWhereLeavesOut() throws IOException {
    Path table = Files.writeString(temp.resolve("t.csv"), "name,pop\nNorth,1\nIsles,..\nSouth,3\n");
    assertThat(people(read(twoCountries(), table, Map.of("iso", "604"))))
        .containsExactly("North 1", "South 3");
  }

  @Test
  void theLimitIsOnTheShapesThatArePicked() throws IOException {
    Path map =
        map(
            IntStream.rangeClosed(0, Limits.REGIONS)
                .mapToObj(i -> "'name':'r" + i + "','pop':5,'part':" + i / 2)
                .toArray(String[]::new));
    assertThatThrownBy(() -> read(map)).hasMessageContaining("population.regions.where");
    assertThat(people(read(map, null, Map.of("part", "7")))).containsExactly("r14 5", "r15 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Population (thousands) | 1.1      | 2500      | 1100    | 2500000
          POP_THOUS              | '1,1'    | '2.500'   | 1100    | 2500000
          popMillions            | '1.234'  | '0.5'     | 1234000 | 500000
          pop_2000               | '1.234'  | '987'     | 1234    | 987
          population             | '12.500' | '7.25'    | 12      | 7
          """)
  void anAttributesNameMayHaveAUnit(String attribute, String one, String other, long a, long b)
      throws IOException {
    RegionMap regionMap =
        read(
            map(
                "'name':'A','" + attribute + "':" + one,
                "'name':'B','" + attribute + "':" + other));
    assertThat(people(regionMap)).containsExactly("A " + a, "B " + b);
    assertThat(regionMap.reading().cautions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Population (thousands), 1500",
    "Total population in millions, 1500000",
    "Population (lakhs), 150000"
  })
  void aHeadingMayHaveAUnit(String heading, long expected) throws IOException {
    Path table = Files.writeString(temp.resolve("t.csv"), "name,area," + heading + "\nA,7,1.5\n");
    assertThat(people(read(map("'name':'A'"), table, Map.of()))).containsExactly("A " + expected);
  }

  @Test
  void aMissingPopulationAndASharedNameAreSaid() throws IOException {
    RegionMap regionMap =
        read(map("'name':'A','pop':1", "'name':'A','pop':2", "'name':'B','pop':null"));
    assertThat(people(regionMap)).containsExactly("A 3", "B 0");
    assertThat(regionMap.reading().cautions())
        .satisfiesExactly(
            shared -> assertThat(shared).contains("A (2 shapes)", "\"where\""),
            missing -> assertThat(missing).contains("for B", "\"skip\""));
  }
}
