package org.aliquot.study.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.vaccine.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports of doses, used as a stock. */
class DeliveryTableTest {
  @TempDir Path temp;

  /** Rows are parted by spaces. */
  private Setup stock(String table, String keys) throws IOException {
    Path file = Files.writeString(temp.resolve("doses.csv"), table.replace(' ', '\n'));
    return Study.load(
            Path.of("src/testdata/small.json"),
            List.of(
                "vaccination.doses.first.supply=null",
                ("vaccination.stock={'file':'" + file + "'" + keys + "}").replace('\'', '"')))
        .scenarios()
        .get(0)
        .base();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          day,cumulative_doses 1,0 8,70 15,210 | `` | about 7 days apart
          day,total_vaccinations 1,0 8,70 15,210 | ,'cumulative':true | "spread": true
          day,doses_administered 8,70 15,140 22,90 | `` | arrives in lumps
          day,cumulative_delivered 1,10 8,70 15,210 22,300 | `` | arrives in lumps
          day,doses_given -7,70 0,70 7,70 | ,'spread':true | given before day 1
          day,cumulative_delivered 1,10 20,70 90,210 | `` |
          day,cumulative_doses 1,0 2,70 3,210 | `` |
          day,cumulative_doses 1,0 8,70 15,210 | ,'spread':false |
          day,doses 1,70 8,70 15,70 22,70 | `` |
          """)
  void reportsThatWouldArriveInLumpsGetACaution(String table, String keys, String caution)
      throws IOException {
    assertThat(stock(table, keys).readings().stream().flatMap(Reading::warnings))
        .hasSize(caution == null ? 0 : 1)
        .allSatisfy(text -> assertThat(text).contains(caution));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "week_start,doses 2022-03-01,70 2022-03-08,140",
        "week_end,doses 2022-03-07,70 2022-03-14,140"
      })
  void aWeekIsTheSameWhicheverEndDatesIt(String table) throws IOException {
    assertThat(stock(table, ",'spread':true").settings().vaccination().stock().deliveries())
        .isEqualTo(
            IntStream.rangeClosed(1, 14)
                .mapToObj(day -> new Stock.Delivery(day, day <= 7 ? 10 : 20))
                .toList());
  }

  @Test
  void dosesWithAPointBeforeThreeDigitsAreNotTakenForDecimalsInSilence() throws IOException {
    String table = "day,doses 1,120.000 8,85.500";

    assertThatThrownBy(() -> stock(table, "")).hasMessageContainingAll("line 2", "\"decimal\"");
    assertThat(stock(table, ",'decimal':','").settings().vaccination().stock().deliveries())
        .containsExactly(new Stock.Delivery(1, 120_000), new Stock.Delivery(8, 85_500));
  }

  @Test
  void spreadTotalsAreReachedOnTheirDatesAndRiseEvenlyBetween() throws IOException {
    Stock stock =
        stock("day,cumulative_doses 2,5 4,25 9,35", ",'spread':true")
            .settings()
            .vaccination()
            .stock();
    assertThat(
            IntStream.rangeClosed(1, 10)
                .mapToDouble(day -> stock.deliveredBy(day, 1_000_000))
                .toArray())
        .containsExactly(new double[] {0, 5, 15, 25, 27, 29, 31, 33, 35, 35}, within(1e-9));
  }
}
