package org.aliquot.country;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Limits;
import org.aliquot.input.Row;
import org.aliquot.input.Table;

/** Remaining life expectancy by age, as it is stated or from death rates. */
public final class LifeTable {
  private static final String[] YEARS = {
    "ex", "life expectancy", "expectation of life", "remaining years", "expectation of life e(x)"
  };
  private static final String[] RATES = {
    "mx", "nmx", "death rate", "mortality rate", "central death rate m(x,n)"
  };
  private static final String[] CHANCES = {"qx", "nqx", "probability of dying q(x,n)"};

  private LifeTable() {}

  /** From rates, it has every year of age. */
  public static Extract read(Table table, int year) {
    int ages = AgeColumn.of(table);
    if (ages < 0) {
      return ListTable.perAge(table, year, "lifeExpectancy");
    }
    ByAge byAge = new ByAge(table, ages, year, ValueColumns.Parts.NONE);
    int column =
        byAge
            .valueColumns(
                "life expectancy or death rates",
                Stream.of(YEARS, RATES, CHANCES).flatMap(Stream::of).toArray(String[]::new))
            .get(0);
    List<List<Row>> sexes = byAge.bySex();
    List<AgeRange> bands = Bands.of(byAge.labels(sexes.get(0)), table);
    // In the WHO's tables, a row's indicator says what its values are.
    String heading =
        Table.plain(
            table.nameOf(column)
                + table.source().where().values().stream()
                    .filter(value -> value.matches("n?[Mmq]x .*"))
                    .collect(joining()));
    String holds =
        table
            .source()
            .key("holds")
            .orElse(
                column == table.find(CHANCES) || heading.contains("probab")
                    ? "probabilities"
                    : column == table.find(RATES) || heading.matches(".*(death|mortal|rate).*")
                        ? "rates"
                        : "years");
    String note = byAge.describe(table.nameWithUnit(column)) + "; " + Bands.describe(bands);
    if (holds.equals("years")) {
      List<Double> years =
          IntStream.range(0, bands.size())
              .mapToObj(
                  i ->
                      sexes.stream()
                          .mapToDouble(rows -> rows.get(i).number(column, Limits.AGE))
                          .average()
                          .orElseThrow())
              .toList();
      if (table.source().key("holds").isEmpty()
          && (Collections.max(years) < 2 || years.get(years.size() - 1) > years.get(0))) {
        throw table.refuse(
            table.nameOf(column)
                + " is no life expectancy, since it stays under 2 or rises with age; if these are"
                + " death rates, give the key \"holds\": \"rates\"");
      }
      return Extract.ofColumn(Bands.labels(bands), years, note + atBirth(bands, years));
    }
    if (bands.get(0).youngest() > 0) {
      throw table.refuse("death rates must begin at age 0");
    }
    List<Double> years =
        fromRates(
            sexes.stream().map(rows -> rates(rows, column, bands, holds.equals("rates"))).toList());
    return Extract.ofColumn(
        IntStream.rangeClosed(0, Limits.AGE).mapToObj(Integer::toString).toList(),
        years,
        note + "; read as death " + holds + atBirth(bands, years));
  }

  private static String atBirth(List<AgeRange> bands, List<Double> years) {
    return String.format(
        Locale.ROOT,
        "; life expectancy at %s %.1f",
        bands.get(0).youngest() == 0 ? "birth" : bands.get(0).youngest(),
        years.get(0));
  }

  /** For each year of age; the last band's holds for ever. */
  private static double[] rates(
      List<Row> rows, int column, List<AgeRange> bands, boolean areRates) {
    double[] rates = new double[Limits.AGE + 1];
    double rate = 0;
    for (int i = 0; i < bands.size(); i++) {
      double stated = rows.get(i).amount(column, areRates ? 6 : 1);
      // The last probability is 1 by definition, and says nothing of a rate.
      rate =
          areRates
              ? stated
              : stated == 1
                  ? Math.max(rate, 0.5)
                  : -StrictMath.log1p(-stated) / bands.get(i).span();
      Arrays.fill(rates, bands.get(i).youngest(), rates.length, rate);
    }
    if (rate == 0) {
      throw rows.get(rows.size() - 1).refuse(column, "at the oldest ages it must be above 0");
    }
    return rates;
  }

  /** Each sex counts by its survivors, from equal numbers born. */
  private static List<Double> fromRates(List<double[]> sexes) {
    double[] alive = new double[Limits.AGE + 1];
    double[] yearsAhead = new double[Limits.AGE + 1];
    for (double[] rates : sexes) {
      double[] expected = new double[rates.length];
      expected[Limits.AGE] = 1 / rates[Limits.AGE];
      for (int age = Limits.AGE - 1; age >= 0; age--) {
        double dying = -StrictMath.expm1(-rates[age]);
        expected[age] =
            (rates[age] == 0 ? 1 : dying / rates[age]) + (1 - dying) * expected[age + 1];
      }
      double surviving = 1;
      for (int age = 0; age < rates.length; age++) {
        alive[age] += surviving;
        yearsAhead[age] += surviving * expected[age];
        surviving = Math.max(Double.MIN_NORMAL, surviving * StrictMath.exp(-rates[age]));
      }
    }
    return IntStream.range(0, alive.length).mapToObj(age -> yearsAhead[age] / alive[age]).toList();
  }

  /**
   * The mean over each group's people at the middle of their year of age. A table's figure holds at
   * the start of its band.
   */
  public static List<Double> byGroup(Extract table, AgeProfile people, List<AgeRange> groups) {
    List<AgeRange> bands = table.bands();
    List<Double> stated = table.column();
    List<Double> years = new ArrayList<>();
    int band = 0;
    for (int age = 0; age <= Limits.AGE; age++) {
      band += band + 1 < bands.size() && age >= bands.get(band + 1).youngest() ? 1 : 0;
      int start = bands.get(band).youngest();
      years.add(
          band + 1 == bands.size()
              ? stated.get(band)
              : stated.get(band)
                  + (stated.get(band + 1) - stated.get(band))
                      * (age + 0.5 - start)
                      / (bands.get(band + 1).youngest() - start));
    }
    return people.means(
        IntStream.rangeClosed(0, Limits.AGE).mapToObj(age -> AgeRange.of(age, age)).toList(),
        years,
        groups);
  }
}
