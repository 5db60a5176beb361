package org.aliquot.data.series;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.tables.Samples;
import org.aliquot.tables.Table;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Day 1 is Monday 4 January 2021, which begins ISO week 1. A span is written first-last:count. */
class CountTableTest {
  private static final LocalDate START = LocalDate.of(2021, 1, 4);

  @TempDir Path temp;

  private static CountTable.Counts read(Table table) {
    return CountTable.read(table, START, Counted.DEATHS, 2e6);
  }

  private static String written(List<Span> spans) {
    return spans.stream()
        .map(
            one ->
                (one.days() == 1 ? "" : one.first() + "-")
                    + one.last()
                    + ":"
                    + Digits.all(one.count()))
        .collect(joining(" "));
  }

  /** A row for each figure from day 1; x is a day without a row, and _ a blank. */
  private Table daily(String heading, String figures, String keys) {
    String[] cells = figures.split(" ", -1);
    return Samples.csv(
        temp,
        "date,"
            + heading
            + IntStream.range(0, cells.length)
                .filter(day -> !cells[day].equals("x"))
                .mapToObj(day -> " / " + START.plusDays(day) + "," + cells[day].replace("_", ""))
                .collect(joining()),
        keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
              deaths | 5 0 7 x 6 | '' | 1:5 2:0 3:7 5:6
              deaths | 5 0 7 _ 6 | gaps=ZERO | 1:5 2:0 3:7 4:0 5:6
              deaths | 5 x x 7 6 x 2 | gaps=ZERO | 1:5 2:0 3:0 4:7 5:6 6:0 7:2
              deaths | 5 0 7 _ 6 | gaps=CARRIED | 1:5 2:0 3:7 4-5:6
              deaths | 9 8 9 7 9 x x x x x x 70 | '' | 1:9 2:8 3:9 4:7 5:9 6-12:70
              deaths | 9 8 9 7 9 x x x x x x 70 | gaps=UNKNOWN | 1:9 2:8 3:9 4:7 5:9 12:70
              deaths | 9 8 9 7 9 x x x x x x 8 | '' | 1:9 2:8 3:9 4:7 5:9 12:8
              deaths | 9 8 9 7 x x 30 9 8 9 7 x x 26 9 7 x x 27 | '' | 1:9 2:8 3:9 4:7 5-7:30 8:9 9:8 10:9 11:7 12-14:26 15:9 16:7 17-19:27
              deaths | 9 8 9 7 x x 10 9 8 9 7 x x 6 9 7 x x 8 | '' | 1:9 2:8 3:9 4:7 7:10 8:9 9:8 10:9 11:7 14:6 15:9 16:7 19:8
              deaths | x x 9 x x x 12 x x 8 x x x 13 x x 7 | '' | 1-3:9 4-7:12 8-10:8 11-14:13 15-17:7
              deaths | 0 0 0 0 0 0 9 0 0 0 0 0 0 20 0 0 0 | '' | 1-7:9 8-14:20
              deaths | 0 0 0 0 0 0 9 0 0 0 0 0 0 20 0 | days=1 | 1:0 2:0 3:0 4:0 5:0 6:0 7:9 8:0 9:0 10:0 11:0 12:0 13:0 14:20 15:0
              deaths | 1 0 0 0 0 0 0 1 0 | '' | 1:1 2:0 3:0 4:0 5:0 6:0 7:0 8:1 9:0
              weekly_deaths | 0 0 0 0 0 0 9 0 0 0 0 0 0 20 0 0 | '' | 1-7:9 8-14:20
              total_deaths | 0 0 0 0 0 0 0 9 9 9 9 9 9 9 29 29 | '' | 2-8:9 9-15:20
              weekly_deaths | _ _ _ _ _ _ 7 8 9 9 9 9 9 12 | '' | 1-7:7 8-14:12
              deaths_last_3_days | _ _ 3 4 5 6 | '' | 1-3:3 4-6:6
              deaths | _ _ 3 4 5 6 | days=3 | 1-3:3 4-6:6
              deaths | 3 4 5 6 | days=3; dated=first | 1-3:3 4-6:6
              deaths | _ 1 4 5 2 | days=3; dated=middle; average=true | 1-3:3 4-6:6
              new_deaths_smoothed | _ _ _ _ _ _ 1.5 2 2 2 2 2 2 3 | '' | 1-7:10.5 8-14:21
              newDeaths28DaysByDeathDate | 4 2 | '' | 1:4 2:2
              Cumulative daily deaths | 0 4 9 | '' | 2:4 3:5
              new_deaths | 0 4 9 | cumulative=true | 2:4 3:5
              total_deaths | 0 4 9 | cumulative=false | 1:0 2:4 3:9
              total_deaths | 0 10 20 0 40 50 | '' | 2:10 3:10 4-5:20 6:10
              total_deaths | 0 10 20 300 40 50 | '' | 2:10 3:10 4-5:20 6:10
              total_deaths | 0 10 20 30 0 | '' | 2:10 3:10 4:10
              total_deaths | 0 10 20 30 4 9 | '' | 2:10 3:10 4:10 6:5
              new_deaths | 10 10 10 -30 50 10 | '' | 1:10 2:10 3:10 4-5:20 6:10
              Number | 5 7 | '' | 1:5 2:7
          deaths_14_days_after_test | 4 2 | '' | 1:4 2:2
          deaths in the last two days | 1 2 3 4 | '' | 1-2:2 3-4:4
          deaths_past_week | _ _ _ _ _ _ 7 8 9 9 9 9 9 12 | '' | 1-7:7 8-14:12
          deces_7j | _ _ _ _ _ _ 7 8 9 9 9 9 9 12 | '' | 1-7:7 8-14:12
          deaths_per_million | 1.5 0.5 | '' | 1:3 2:1
              Deaths (per 1M) | 1.5 0.5 | '' | 1:3 2:1
              deaths_per_million | 1.5 0.5 | per=100000 | 1:30 2:10
              death_rate | 3 1 | per=0 | 1:3 2:1
              deaths | 1.200 950 | decimal=, | 1:1200 2:950
              deaths | "1,200" 950 | '' | 1:1200 2:950
          """)
  void eachFigureBecomesACountOverItsDays(
      String heading, String figures, String keys, String spans) {
    assertThat(written(read(daily(heading, figures, keys)).spans())).isEqualTo(spans);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
                  week_start,deaths / 2021-01-04,3 / 2021-01-11,5 | '' | 1-7:3 8-14:5
                  week_start,total_deaths / 2021-01-04,3 / 2021-01-11,5 | '' | 8-14:2
                  week_start,deaths / 2021-01-10,3 / 2021-01-17,5 | dated=last | 1-7:3 8-14:5
                  week,deaths / 2021-01-04,3 / 2021-01-11,5 / 2021-01-25,4 | dated=first | 1-7:3 8-14:5 22-28:4
                  SDATE,EDATE,deaths / 2021-01-04,2021-01-06,3 / 2021-01-11,2021-01-17,5 | '' | 1-3:3 8-14:5
                  date,epiweek,year,deaths / 2021-01-04,1,2021,3 / 2021-01-11,2,2021,5 / 2021-01-18,3,2021,4 | '' | 1-7:3 8-14:5 15-21:4
                  ISO_WEEKSTARTDATE,ISO_YEAR,ISO_WEEK,MMWR_YEAR,MMWR_WEEK,deaths / 2021-01-11,2021,2,2021,2,5 / 2021-01-04,2021,1,2021,1,3 | '' | 1-7:3 8-14:5
                  day,weekly deaths (3-week average) / 7,10 / 14,30 / 21,20 | '' | 1-7:10 8-14:30 15-21:20
          day,CT,MA / 7,1,10 / 14,2,30 | column=MA | 1-7:10 8-14:30
          day,deaths (7-day average) / 7,1.5 / 14,2 | '' | 1-7:10.5 8-14:14
          day,deaths in the last 21 days / 21,9 / 30,8 / 42,5 | '' | 1-21:9 22-42:5
          day,weekly_deaths / 7,3 / 14,9 / 20,5 / 28,6 / 35,2 | '' | 1-7:3 8-14:9 15-20:5 21-28:6 29-35:2
          date_of_death,sex,COVID / 2021-01-04,all,5 / 2021-01-05,all,7 | '' | 1:5 2:7
          day,New_deaths,Cumulative_deaths / 7,30,30 / 14,40,70 / 21,,70 / 28,90,160 / 35,45,205 / 42,,205 | '' | 1-7:30 8-14:40 15-28:90 29-35:45
          day,total_deaths / 0,0 / 7,30 / 14,70 / 21,70 / 28,70 | '' | 1-7:30 8-14:40
          when,deaths / 2021-W01,3 / 2021-W02,5 | '' | 1-7:3 8-14:5
                  year_week,total_deaths / 2020-53,NA / 2021-01,3 / 2021-02,5 | '' | 8-14:2
              when,deaths / 2020W53,3 / 2021W1,5 | '' | -6-0:3 1-7:5
                  year_week,deaths / 2021-01,3 / 2021-02,5 | '' | 1-7:3 8-14:5
                  year_week,deaths / 2021-01,3 / 2021-02,5 | weeks=mmwr | 0-6:3 7-13:5
                  year,week,deaths / 2021,1,3 / 2021,2,5 | weeks=iso | 1-7:3 8-14:5
                  MMWR Year,MMWR Week,deaths / 2020,53,3 / 2021,1,5 | '' | -7--1:3 0-6:5
                  Meldejahr,Meldewoche,deaths / 2021,1,3 / 2021,2,5 | '' | 1-7:3 8-14:5
                  year,week,deaths / 2014,53,3 | '' | -2198--2192:3
                  month,deaths / 2021-02,3 / 2021-03,5 | '' | 29-56:3 57-87:5
                  month,deaths / 2021-02-01,3 / 2021-03-01,5 / 2021-04-01,4 | '' | 29-56:3 57-87:5 88-117:4
                  dateRep,day,month,deaths / 14/01/2021,14,1,3 / 13/01/2021,13,1,5 | '' | 10:5 11:3
                  downloaded,reported,deaths / 2021-03-01,2021-01-04,3 / 2021-03-01,2021-01-05,5 | '' | 1:3 2:5
                  day,deaths / 1,3 / 2,5 | '' | 1:3 2:5
                  Date,Deaths / #date,#affected +killed / 2021-01-04,3 / 2021-01-05,5 | '' | 1:3 2:5
                  day,New_deaths,Cumulative_deaths / 1,,0 / 2,2,2 / 3,,2 / 4,3,5 / 5,1,6 / 6,,6 | '' | 1:0 2:2 3:0 4:3 5:1 6:0
                  day,deaths,sum / 1,1,1 / 2,2,3 / 3,3,6 / 4,4,10 / 5,5,15 / 6,6,21 | '' | 1:1 2:2 3:3 4:4 5:5 6:6
                  day,deaths,added / 1,1,1 / 2,3,2 / 3,6,3 / 4,10,4 | '' | 2:2 3:3 4:4
                  Indicator,day,value / Cumulative number of deaths,1,2 / Cumulative number of deaths,5,9 | '' | 2-5:7
                  Province/State,Country/Region,Lat,Long,1/13/21,1/14/21,1/15/21 / ,A,1,2,0,1,1 | '' | 11:1 12:0
                  day,region,deaths / 1,N,1 / 1,S,2 / 2,N,3 / 2,S,5 | addUp=true | 1:3 2:8
                  day,region,deaths / 1,N,1 / 1,S,2 / 2,N,3 / 3,N,4 / 3,S,1 | addUp=true; gaps=UNKNOWN; days=1 | 1:3 3:5
                  day,region,total_deaths / 1,N,1 / 1,S,20 / 2,N,3 / 3,N,4 / 3,S,25 | addUp=true | 2:2 3:6
                  id,onset,date_of_death,age / 1,2021-01-01,2021-01-04,80 / 2,2021-01-02,,30 / 3,2021-01-02,2021-01-06,70 / 4,2021-01-03,2021-01-06,75 | '' | 1:1 2:0 3:2
                  date,weight / 2021-01-04,80 / 2021-01-04,60 | lineList=true | 1:2
          """)
  void eachLayoutIsRead(String text, String keys, String spans) {
    assertThat(written(read(Samples.csv(temp, text, keys)).spans())).isEqualTo(spans);
    assertThat(written(read(Samples.xlsx(temp, text, keys)).spans())).isEqualTo(spans);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              deaths | 1 x x 2 x 1 1 x x x 1 | gaps
              deaths | 30 28 31 29 30 x x x x x x 32 x x x x x x 29 | gaps
              deaths | 30 28 x x 50 29 31 x x 52 30 28 x x 55 | gaps
              deaths | 0 9 20 31 45 44 60 75 88 87 99 110 118 125 124 130 134 | cumulative
              Papua New Guinea | 0 9 20 31 45 60 75 | cumulative
          deaths_7d | 9 20 8 15 22 7 18 9 21 12 25 10 19 8 16 24 9 17 11 23 8 | days
          value | 0 9 20 31 45 60 75 | cumulative
              deaths | 0 1 3 3 3 3 3 3 3 3 | cumulative
              deaths_rolling_sum | 4 2 5 | days
              deaths_avg | 4.5 2 5 | days
              death_rate | 4.5 2 5 | per
              deaths (%) | 4.5 2 5 | per
              deaths | 1.200 950 | decimal
          """)
  void whereTwoReadingsDifferTheKeyIsNamed(String heading, String figures, String key) {
    assertThatThrownBy(() -> read(daily(heading, figures, "")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("t.csv", "\"" + key + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
                  year,week,deaths / 2021,1,3 / 2021,2,5 | '' | "weeks"
                  MMWR_YEAR,MMWR_WEEK / 2021,1 / 2021,2 | '' | which column has the deaths
              MMWR_YEAR,MMWR_WEEK,deaths / ,1,3 / 2021,2,5 | '' | line 2: MMWR_WEEK is "1"
              when,deaths / 2021-01,3 / 2021-02,5 | '' | a week or a month
                  year_week,deaths / 2021-52,3 / 2021-53,5 | weeks=iso | line 3: year_week is "2021-53"; 2021 has no such ISO week
                  week,deaths / 2021-01-04,3 / 2021-01-11,5 / 2021-01-18,4 | '' | "dated"
                  date,deaths / 2021-02-01,3 / 2021-03-01,5 / 2021-04-01,4 | '' | "dated"
                  year,month,day,deaths / 2021,2,1,3 / 2021,2,2,5 | '' | a day of the month
                  day,region,deaths / 1,N,1 / 1,S,2 | '' | "addUp"
                  day,age,deaths / 1,0-59,1 / 1,60+,2 / 1,all,3 | addUp=true | "all" are the sum
                  day,place,deaths / 1,N,1 / 1,S,2 / 1,Utopia,3 / 2,N,4 / 2,S,2 / 2,Utopia,6 | addUp=true | "Utopia" are the sum
                  day,indicator,value / 1,cases,9 / 1,deaths,2 | addUp=true | differ in indicator
                  day,region,deaths per million / 1,N,1 / 1,S,2 | addUp=true | rates cannot be added up
                  id,onset,age / 1,2021-01-04,80 / 2,2021-01-05,30 | '' | the dates of the deaths
                  day,cumulative_deaths / 7,1 / 14,3 | days=7 | not for a running total
          id,date_death_or_discharge,outcome / 1,2021-01-04,died / 2,2021-01-05,well | '' | the dates of the deaths
          day,age,deaths / 1,00_59,1 / 1,60+,2 / 1,60_79,1 / 1,80+,1 | addUp=true | overlap
          date,epiweek,deaths / 2026-01-04,1,3 / 2026-01-11,2,5 / 2026-01-18,3,4 | '' | "dated"
          day,total_deaths / 1,1 / 2,3 | gaps=ZERO | not for a running total
          """)
  void whatCannotBeReadIsRefused(String text, String keys, String message) {
    assertThatThrownBy(() -> read(Samples.csv(temp, text, keys)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          total_deaths | 0 10 20 0 40 50 | 2021-01-07 is left out
          total_deaths | 500 510 530 | the first total, of 500
          deaths | 40 38 41 x 83 39 42 | include the gap
          deaths | _ _ _ 1 6 4 _ | "gaps": "zero"
          deaths | 0.4 0.1 | has fractions
          deaths | 3 x x x x x x 9 x x x x x x 5 | every date is a Monday
          cases | 3 1 | is taken as deaths
          icu_patients | 3 1 | people present
          """)
  void aDoubtThatCannotBeSettledIsACaution(String heading, String figures, String caution) {
    Table table = daily(heading, figures, "");
    read(table);

    assertThat(table.cautions()).singleElement().asString().contains(caution);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
          week,deaths / 2021-W01,40 / 2021-W02,42 / 2021-W04,85 / 2021-W05,39 / 2021-W06,41 | '' | include the gap
          day,deaths / 1,4 / 1,4 / 2,5 | addUp=true | none is there twice
          day,place,deaths / 1,N,30 / 1,S,30 / 1,E,33 / 1,Utopia,100 | addUp=true | "Utopia" have about as many
          """)
  void soIsOneAboutALayout(String text, String keys, String caution) {
    Table table = Samples.csv(temp, text, keys);
    read(table);

    assertThat(table.cautions()).singleElement().asString().contains(caution);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "7, 1"})
  void aRollingSumThatIsNotNamedShowsInItsSmoothness(int days, int cautions) {
    RandomDataGenerator random = new RandomDataGenerator(3);
    int[] truth = IntStream.range(0, 90).map(day -> random.nextPoisson(50)).toArray();
    Table table =
        daily(
            "deaths",
            IntStream.range(7, 90)
                .mapToObj(day -> "" + Arrays.stream(truth, day - days, day).sum())
                .collect(joining(" ")),
            "");
    read(table);

    assertThat(table.cautions()).hasSize(cautions).allMatch(text -> text.contains("rolling sum"));
  }

  @ParameterizedTest
  @CsvSource({"9 4 7 3 8 2, true", "2 5 6 9 9 12, false"})
  void otherPlacesShowWhetherRisingFiguresAreNewCounts(String others, boolean areCounts) {
    StringBuilder text = new StringBuilder("place,day,deaths");
    for (int week = 6; week >= 1; week--) {
      String other = others.split(" ", -1)[week - 1];
      text.append(
          String.format(" / A,%1$d,%2$d / B,%1$d,%3$s / C,%1$d,%3$s", 7 * week, 1 << week, other));
    }
    Table table = Samples.csv(temp, text.toString(), "@place=A");

    if (areCounts) {
      assertThat(written(read(table).spans())).startsWith("1-7:2 8-14:4 15-21:8");
    } else {
      assertThatThrownBy(() -> read(table)).hasMessageContaining("keeps rising");
    }
  }

  /** However an outbreak is published, each span has the deaths of its own days. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "daily",
        "total",
        "rolling",
        "six zeros",
        "turns weekly",
        "turns daily",
        "weekdays"
      })
  void everySpanHoldsTheTruth(String form) {
    for (int seed = 0; seed < 40; seed++) {
      RandomDataGenerator random = new RandomDataGenerator(seed);
      double peak = random.nextUniform(30, 110);
      double height = random.nextUniform(60, 900);
      int[] truth =
          IntStream.range(0, random.nextInt(70, 100))
              .map(
                  day -> random.nextPoisson(3 + height * Math.exp(-Math.pow((day - peak) / 35, 2))))
              .toArray();
      String heading =
          switch (form) {
            case "total" -> "total_deaths";
            case "rolling" -> "deaths_7day";
            default -> "new_deaths";
          };
      Table table =
          daily(
              heading,
              IntStream.range(0, truth.length)
                  .mapToObj(day -> published(form, truth, day))
                  .collect(joining(" ")),
              "");
      List<Span> spans = read(table).spans();

      assertThat(spans)
          .as("seed %d", seed)
          .allMatch(
              span -> span.count() == Arrays.stream(truth, span.first() - 1, span.last()).sum());
      assertThat(spans.stream().mapToInt(Span::days).sum()).isGreaterThan(truth.length - 7);
    }
  }

  private static String published(String form, int[] truth, int day) {
    IntFunction<String> sumOf =
        days -> Integer.toString(Arrays.stream(truth, day + 1 - days, day + 1).sum());
    String weekly = day % 7 == 6 ? sumOf.apply(7) : "x";
    return switch (form) {
      case "total" -> sumOf.apply(day + 1);
      case "rolling" -> day < 6 ? "_" : sumOf.apply(7);
      case "six zeros" -> weekly.replace("x", "0");
      case "turns weekly" -> day < 42 ? sumOf.apply(1) : weekly;
      case "turns daily" -> day < 42 ? weekly : sumOf.apply(1);
      case "weekdays" -> day % 7 > 4 ? "x" : sumOf.apply(day % 7 == 0 && day > 0 ? 3 : 1);
      default -> sumOf.apply(1);
    };
  }
}
