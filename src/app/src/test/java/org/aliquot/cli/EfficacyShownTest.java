package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code check} says that people get. */
class EfficacyShownTest {
  private static String checked(String study, String... sets) {
    List<String> options = List.of(sets).stream().map(Ran::set).toList();
    return Ran.aliquot("check", "--quick", study, options)
        .succeeded()
        .out()
        .replaceAll("\\s+", " ");
  }

  @Test
  void aTrialsFiguresTypedAmongTheInfectedAreShownToComeToMore() {
    String trial =
        "vaccination.doses.only.efficacy=[{'fromDay':0,'infection':0.71,'symptoms':0.85}]";
    assertThat(checked("src/testdata/sound.json", trial))
        .contains("Infection Symptoms Admission Death only: full, 1/2 10 71.0 95.7 95.7 95.7");
    assertThat(checked("src/testdata/sound.json", trial, "vaccination.efficacyIs=overall"))
        .contains("only: full, 1/2 10 71.0 85.0 85.0 85.0");
  }

  @Test
  void fractionsAgesAndVariantsThatDifferHaveTheirOwnRows() {
    assertThat(
            checked(
                "src/testdata/published-efficacy.json",
                "vaccination.doses.first.efficacyByAge=[1,1,0.5]",
                "vaccination.doses.*.efficacyScale=0.8"))
        .contains("first: full; against original; 14 55.0 60.0 80.0 82.0 ages 20-64")
        .contains("first: 1/2; against later; ages 14 12.0 14.0 28.0 30.0 65+")
        .contains("second: full; against later 7 78.0 85.0 93.0 95.0 97 20.0 25.0 55.0 60.0");
  }

  @Test
  void scenariosThatDifferHaveTheirOwnTables() {
    assertThat(
            checked(
                "src/testdata/sound.json",
                "sweep={'vaccination.doses.only.efficacyScale':[1,0.5],'days':[50,60]}"))
        .containsSubsequence(
            "in scenarios 1 and 2", "in scenarios 3 and 4", "only: 1/2 10 30.0 47.5");
  }
}
