package org.aliquot.data.series;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.tables.Samples;
import org.aliquot.tables.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RunningTotalsTest {
  @TempDir Path temp;

  private Extract read(String heading, String rows) {
    Table table = Samples.csv(temp, "day," + heading + " / " + rows, "");
    return SeriesTable.read(table, LocalDate.of(2021, 1, 1), true, List.of(), OptionalInt.empty())
        .withRemarksOf(table);
  }

  private static String rows(IntStream days, long[] totals) {
    return days.mapToObj(day -> (7 * day) + "," + totals[day]).collect(joining(" / "));
  }

  private static long[] rising(Random random) {
    long[] totals = new long[30];
    for (int i = 1; i < totals.length; i++) {
      totals[i] = totals[i - 1] + 800 + random.nextInt(400);
    }
    return totals;
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDipOrSpikeReadsAsIfItsRowsWereNotThere(int seed) {
    Random random = new Random(seed);
    long[] totals = rising(random);
    int from = 8 + random.nextInt(16);
    int to = from + 1 + seed % 4;
    for (int i = from; i < to; i++) {
      totals[i] = List.of(0L, totals[i] / 10, totals[i] * 10).get(seed % 3);
    }
    Extract read = read("people_vaccinated", rows(IntStream.range(0, 30), totals));
    Extract clean =
        read(
            "people_vaccinated",
            rows(IntStream.range(0, 30).filter(i -> i < from || i >= to), totals));
    assertThat(List.of(read.labels(), read.values()))
        .isEqualTo(List.of(clean.labels(), clean.values()));
    assertThat(read.cautions()).singleElement().asString().contains("(line " + (from + 2) + ")");
    assertThat(clean.cautions()).isEmpty();
  }

  /** The total soon passes its old height, but only at its usual pace. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aLastingStepCorrectsTheRowsBeforeIt(int seed) {
    Random random = new Random(seed);
    long[] totals = rising(random);
    int from = 12 + random.nextInt(12);
    int step = 1500 + random.nextInt(3000);
    IntStream.range(from, 30).forEach(i -> totals[i] -= step);
    Extract read = read("people_vaccinated", rows(IntStream.range(0, 30), totals));
    assertThat(read.labels()).hasSize(31);
    assertThat(read.column().get(from)).isZero();
    assertThat(read.note()).contains("lowered to a later correction");
    assertThat(read.cautions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          total | 1,0 / 2,100 / 3,200 / 4,300 / 5,240 | falls from 300 to 240
          total | 1,900 / 2,100 / 3,200 / 4,600 | falls from 900 to 100
          total | 1,0 / 2,100 / 3,200 / 4,300 / 5,400 / 6,5000 | leaps to 5,000
          new_doses | 1,10 / 2,10 / 3,-900 / 4,920 / 5,10 | 2021-01-03 (line 4) is left out
          new_doses | 1,10 / 2,NA / 3,10 / 4,10 | blank in 1 row
          """)
  void whatNoOtherRowConfirmsIsPointedOut(String heading, String rows, String caution) {
    assertThat(read(heading, rows).cautions()).singleElement().asString().contains(caution);
  }
}
