package org.aliquot.data.ages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.tables.Samples;
import org.aliquot.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables follow a law of Gompertz and Makeham, from which the truth is integrated. */
class LifeTableTest {
  @TempDir Path temp;

  private static double surviving(double age) {
    return Math.exp(-0.0008 * age - 0.00004 / 0.095 * Math.expm1(0.095 * age));
  }

  private static double yearsLeft(int age) {
    return IntStream.range(0, 13_000).mapToDouble(i -> surviving(age + (i + 0.5) / 100)).sum()
        / 100
        / surviving(age);
  }

  private static double chance(int age, int years) {
    return 1 - surviving(age + years) / surviving(age);
  }

  private Extract read(String header, IntFunction<String> cells, String last, String keys) {
    String bands =
        IntStream.range(0, 16)
            .mapToObj(i -> (5 * i) + "-" + (5 * i + 4) + "," + cells.apply(5 * i))
            .collect(joining(" / "));
    Table table = Samples.csv(temp, header + " / " + bands + " / " + last, keys);
    return LifeTable.read(table, 2021).withRemarksOf(table);
  }

  private Extract chances(String heading, String last, String keys) {
    return read("Age," + heading, age -> "" + chance(age, 5), last, keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"80+,1", "80+,", "80+,0.35", ""})
  void theRiseOfTheLastBandsIsCarriedOn(String last) {
    Extract read = chances("qx", last, "");
    assertThat(read.column().get(80)).isCloseTo(yearsLeft(80), within(0.15));
    assertThat(read.column().get(0)).isCloseTo(yearsLeft(0), within(0.15));
    assertThat(read.cautions()).singleElement().asString().contains("from age 80", "ex or mx");
  }

  @ParameterizedTest
  @CsvSource({"ex, 8", "mx, 0.125"})
  void theTablesOwnFigureForTheOpenBandIsUsed(String heading, String figure) {
    Extract read =
        read("Age,qx," + heading, age -> chance(age, 5) + ",1", "80+,1," + figure, "column=qx");
    assertThat(read.column().get(80)).isCloseTo(8, within(1e-9));
    assertThat(read.cautions()).isEmpty();
  }

  @Test
  void theLastOfSingleYearsIsNoChanceOverTwenty() {
    String rows =
        IntStream.rangeClosed(0, 100)
            .mapToObj(age -> age + "," + chance(age, 1))
            .collect(joining(" / "));
    Table table = Samples.csv(temp, "age,qx / " + rows, "");
    Extract read = LifeTable.read(table, 2021);
    assertThat(read.column().get(90)).isCloseTo(yearsLeft(90), within(0.05));
    assertThat(read.column().get(100)).isCloseTo(yearsLeft(100), within(0.5));
    assertThat(table.cautions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Death prob. (mortality)",
        "Chance of death",
        "5qx",
        "q(x)",
        "Mortality",
        "Death rate"
      })
  void chancesAreKnownByTheirHeadingOrTheirLastRow(String heading) {
    assertThat(chances(heading, "80+,1", "").values())
        .isEqualTo(chances("qx", "80+,1", "").values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mortality", "Death rate", "mx"})
  void chancesThatPassForRatesArePointedOut(String heading) {
    assertThat(chances(heading, "80+,0.4", "").cautions())
        .singleElement()
        .asString()
        .contains("\"holds\"");
  }

  @ParameterizedTest
  @CsvSource({"qx, 0.2", "mx, 0.02", "mx, 4"})
  void aLifeExpectancyThatNoCountryHasIsPointedOut(String heading, double factor) {
    assertThat(
            read("Age," + heading, age -> "" + factor * chance(age, 5), "80+,0.05", "").cautions())
        .anyMatch(caution -> caution.contains("which no country has"));
  }

  @Test
  void soundRatesEarnNoCaution() {
    Extract read =
        read(
            "Age,Death rate",
            age -> "" + -Math.log1p(-chance(age, 5)) / 5,
            "80+," + 1 / yearsLeft(80),
            "");
    assertThat(read.column().get(0)).isCloseTo(yearsLeft(0), within(0.15));
    assertThat(read.cautions()).isEmpty();
  }
}
