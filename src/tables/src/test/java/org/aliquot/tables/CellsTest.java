package org.aliquot.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.aliquot.input.AgeRange;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0–4|0-4",
        "0 to 4|0-4",
        "[0,5)|0-4",
        "(4,9]|5-9",
        "<1|0",
        "65 and over|65+",
        "Aged 65 years or older|65+",
        "≥ 80|80+",
        "[75,Inf)|75+",
        "X0.4|0-4",
        "X75.|75+",
        "7.0|7",
        "05-Sep|5-9",
        "Oct-14|10-14"
      })
  void anAgeLabelMeansItsAges(String label, String ages) {
    assertThat(AgeLabels.parse(label).map(AgeRange::label)).hasValue(ages);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9-5", "130", "total", "1.5", "-", "<0"})
  void otherTextIsNoAge(String label) {
    assertThat(AgeLabels.parse(label)).isEmpty();
  }

  @Property(seed = "1")
  void anyDateIsReadInAnySpelling(
      @ForAll @IntRange(max = 30_000) int day, @ForAll @IntRange(max = 5) int spelling) {
    LocalDate date = LocalDate.ofEpochDay(day);
    String pattern =
        List.of(
                "uuuu-MM-dd",
                "d/M/uuuu",
                "dd-MMM-uu",
                "EEEE, MMMM d, uuuu",
                "uuuuMMdd",
                "dd.MM.uuuu '12:00'")
            .get(spelling);
    assertThat(Dates.readings(DateTimeFormatter.ofPattern(pattern, Locale.US).format(date)))
        .containsEntry(Dates.Order.DMY, date);
  }

  @Property(seed = "2")
  void anyNumberIsReadAsEachCountryWritesIt(
      @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long cents) {
    BigDecimal value = BigDecimal.valueOf(cents, 2);
    assertThat(Numbers.readings(String.format(Locale.US, "%,.2f", value)).withPoint())
        .isEqualTo(value.doubleValue());
    assertThat(Numbers.readings(String.format(Locale.GERMANY, "%,.2f", value)).withComma())
        .isEqualTo(value.doubleValue());
  }

  @Property(seed = "3")
  void aRatioIsItsQuotient(
      @ForAll @IntRange(max = 999) int above, @ForAll @IntRange(min = 1, max = 999) int below) {
    assertThat(Numbers.fraction(above + " /" + below)).isEqualTo((double) above / below);
  }

  @Provide
  Arbitrary<String> cells() {
    return Arbitraries.of(
            "0",
            "1",
            "12",
            "31",
            "999",
            "2021",
            "99999999999",
            "-",
            "–",
            "/",
            ".",
            ",",
            " ",
            "+",
            "[",
            ")",
            "<",
            "e",
            "x",
            "to",
            "mar",
            "%",
            "T",
            ":",
            "٣",
            "'")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 20_000, seed = "4")
  void noCellCrashesAParser(@ForAll("cells") String cell) {
    assertThat(AgeLabels.parse(cell).stream())
        .allMatch(
            ages ->
                ages.youngest() >= 0
                    && ages.youngest() <= ages.oldest()
                    && AgeRange.parse(ages.label()).orElseThrow().equals(ages));
    assertThat(Dates.readings(cell).values()).allMatch(date -> date.getYear() < 10_000);
    assertThat(Numbers.readings(cell).withPoint()).isNotInfinite();
    assertThat(Double.isNaN(Numbers.fraction(cell)) || cell.matches(".*\\d.*")).isTrue();
  }
}
