package org.aliquot.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.aliquot.input.AgeRange;
import org.aliquot.input.InputFile;
import org.aliquot.tables.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyUnitsTest {
  /** A lone adult weighs 1 and a child 0.3, so they share 1,300 as 1,000 and 300. */
  @Test
  void theUnitsInItsHeadingsCount(@TempDir Path temp) throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("survey.csv"),
            "household,age (months),consumption (thousands)\n1,480,1.3\n,30,\n");
    WtpSurvey survey =
        new WtpSurvey(
            DataFile.plain(InputFile.of(file, "the survey")),
            new WtpSurvey.Columns("household", "age", "consumption", Optional.empty()));
    assertThat(survey.group(AgeRange.of(40, 40), 18).consumption()).isCloseTo(1000, within(1e-9));
    assertThat(survey.group(AgeRange.of(2, 2), 18).consumption()).isCloseTo(300, within(1e-9));
    assertThat(survey.cautions()).singleElement().asString().contains("times 1,000");
  }
}
