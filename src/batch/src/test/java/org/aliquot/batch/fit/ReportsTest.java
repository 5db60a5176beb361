package org.aliquot.batch.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.time.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  private static Reports of(IntToDoubleFunction count, int days) {
    return of(count, days, days);
  }

  private static Reports of(IntToDoubleFunction count, int days, int until) {
    List<Series.Point> points =
        IntStream.rangeClosed(1, days)
            .mapToObj(day -> new Series.Point(day, count.applyAsDouble(day)))
            .toList();
    return Reports.of(
        new Observed(Observed.Kind.DEATHS, Observed.countsOf(points, false), null, 0, false)
            .within(1, until),
        LocalDate.of(2030, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"900", "-300"})
  void aDumpOrACorrectionGoesToTheWeeksBeforeAndKeepsTheTotal(double odd) {
    Reports reports = of(day -> day == 30 ? odd : 50, 60);

    assertThat(reports.observed().total()).isCloseTo(59 * 50 + odd, within(1e-6));
    assertThat(reports.observed().counts())
        .allMatch(count -> count.value() >= 0 && count.value() < 100);
    assertThat(reports.observed().counts().subList(30, 60)).allMatch(count -> count.value() == 50);
    assertThat(reports.notes()).singleElement().asString().contains("2030-01-30");
  }

  @Test
  void weekendsWeeklyReportsAndFastChangeAreLeftAlone() {
    assertThat(of(day -> day % 7 >= 5 ? 0 : 200, 62).notes()).isEmpty();
    assertThat(of(day -> day % 7 == 3 ? 700 : 0, 62).notes()).isEmpty();
    assertThat(of(day -> Math.rint(Math.exp(0.2 * day)), 40).notes()).isEmpty();
    assertThat(of(day -> Math.rint(1e5 * Math.exp(-0.1 * day)), 50).notes()).isEmpty();
  }

  @Test
  void lastDaysThatAreStillComingInAreNotUsed() {
    Reports reports = of(day -> 200 * Math.min(1, (61 - day) / 4.0), 60);

    assertThat(reports.observed().counts()).hasSize(56);
    assertThat(reports.weeks()).hasSize(8).allMatch(week -> week.size() == 7);
  }

  @Test
  void aDipThatLaterReportsFollowIsNotTakenForLateness() {
    IntToDoubleFunction dip = day -> day > 56 && day <= 60 ? 80 : 200;

    assertThat(of(dip, 70, 60).observed().counts()).hasSize(60);
    assertThat(of(dip, 62, 60).observed().counts()).hasSize(56);
  }

  @Test
  void aGapIsMissingUnlessTheCountsAreRunningTotals() {
    Function<List<Integer>, List<Series.Point>> on =
        days -> days.stream().map(day -> new Series.Point(day, day)).toList();

    assertThat(Observed.countsOf(on.apply(List.of(1, 2, 3, 9)), false))
        .last()
        .isEqualTo(new Observed.Count(9, 9, 9));
    assertThat(Observed.countsOf(on.apply(List.of(1, 2, 3, 9)), true))
        .hasSize(3)
        .last()
        .isEqualTo(new Observed.Count(4, 9, 6));
    assertThat(Observed.countsOf(on.apply(List.of(7, 14, 21, 35)), false))
        .extracting(Observed.Count::first)
        .containsExactly(1, 8, 15, 29);
    assertThat(Observed.countsOf(on.apply(List.of(31, 59, 90, 120)), false))
        .extracting(Observed.Count::days)
        .containsExactly(30, 28, 31, 30);
  }
}
