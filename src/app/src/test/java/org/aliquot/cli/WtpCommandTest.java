package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WtpCommandTest {
  private static final String SURVEY = "src/testdata/survey.csv";

  @TempDir Path temp;

  /**
   * Two adults weigh 0.75 each, one alone 1, and a child 0.3. Ages 18-49 are (750 + 750 + 2·500) ÷
   * 4.
   */
  @Test
  void aWorkedTable() {
    assertThat(Ran.aliquot("wtp", SURVEY, "--ages=0-17,18-49,50+").succeeded().out())
        .contains("[300, 625, 1000]");
    assertThat(
            Ran.aliquot("wtp", SURVEY, "--ages=18-49", "--weight=none", "--scale=12")
                .succeeded()
                .out())
        .contains("[8000]");
  }

  @Test
  void aGroupWithNobodyGetsNoNumber() {
    assertThat(Ran.aliquot("wtp", SURVEY).succeeded().out())
        .contains("aged 50-64")
        .doesNotContain("willingnessToPay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,4,100,1 | line 3: consumption is \"100\"; an earlier row",
        "a,-4,90,1 | line 3: age",
        "a,4,90,much | line 3: weight",
        "b,4,,1 | household b"
      })
  void aBadRowIsRefused(String row, String message) throws IOException {
    Ran.aliquot(
            "wtp",
            Files.writeString(
                temp.resolve("s.csv"), "household,age,consumption,weight\na,30,90,1\n" + row))
        .refused("s.csv", message);
  }
}
