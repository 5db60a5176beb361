package org.aliquot.study.vaccine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.files.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Efficacy as trials publish it: overall, by variant, and of the latest dose. */
class PublishedEfficacyTest {
  private static final String OVERALL = "vaccination.efficacyIs=overall";
  private static final String FIRST = "vaccination.doses.first.";
  private static final String TRIAL =
      FIRST + "efficacy=[{'fromDay':0,'infection':0.71,'admission':0.85,'transmission':0.2}]";
  private static final String VARIANTS =
      "variants=[{'name':'b','imports':0.001,'escape':0.5},"
          + "{'name':'c','imports':0.001,'escape':0.5}]";

  @TempDir Path temp;

  static Study study(String... sets) {
    return Study.load(
        Path.of("src/testdata/small.json"),
        Stream.of(sets).map(set -> set.replace('\'', '"')).toList());
  }

  private static Setup setup(String strategy, String... sets) {
    return study(sets).scenarios().get(0).strategy(strategy);
  }

  /** Of doses on these days. */
  private static Protection protection(Setup setup, int variant, int day, int... doseDays) {
    return new VaccineProtection(setup.settings())
        .of(doseDays, 0, doseDays.length, 2, variant, day, share -> share);
  }

  private static void assertOverall(Protection protection, double... expected) {
    assertThat(Stream.of(Endpoint.values()).mapToDouble(one -> one.overall(protection)).toArray())
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void aTrialsFiguresAreWhatPeopleGet() {
    Protection protection = protection(setup("full", OVERALL, TRIAL), 0, 10, 1);
    assertOverall(protection, 0.71, 0.71, 0.85, 0.85);
    assertThat(protection.transmission()).isEqualTo(0.2);
  }

  @Test
  void aFractionsLossesMultiplyTheOverallFigures() {
    Setup half =
        setup(
            "1/2",
            OVERALL,
            TRIAL,
            FIRST + "efficacyScale=0.8",
            FIRST + "efficacyByAge=[1,1,0.5]",
            FIRST + "halfLifeDays=30");
    assertOverall(protection(half, 0, 36, 1), 0.142, 0.142, 0.17, 0.17);
  }

  @Test
  void aTitreShiftsEachOverallFigureOfEachCurve() {
    Setup half =
        setup(
            "1/2",
            OVERALL,
            TRIAL,
            VARIANTS,
            FIRST + "efficacyAgainst.b=[{'fromDay':0,'infection':0.3,'symptoms':0.6}]",
            FIRST + "doseResponse.titres={'1/2':0.4}");
    double[] shifted =
        Stream.of(0.71, 0.85, 0.3, 0.6).mapToDouble(one -> TitreModel.shifted(one, 0.4)).toArray();
    assertOverall(protection(half, 0, 10, 1), shifted[0], shifted[0], shifted[1], shifted[1]);
    assertOverall(protection(half, 1, 10, 1), shifted[2], shifted[3], shifted[3], shifted[3]);
  }

  @Test
  void aCurveAgainstAVariantTakesThePlaceOfItsEscape() {
    Setup full =
        setup(
            "full",
            OVERALL,
            FIRST + "efficacy=[{'fromDay':0,'infection':0.6,'admission':0.9}]",
            VARIANTS,
            FIRST + "efficacyAgainst.b=[{'fromDay':0,'infection':0.4,'death':0.7}]");
    assertOverall(protection(full, 1, 10, 1), 0.4, 0.4, 0.4, 0.7);
    // Of the 70% who can still catch the other, a quarter keep their risk of admission.
    assertOverall(protection(full, 2, 10, 1), 0.3, 0.3, 0.825, 0.825);
  }

  @Test
  void aStatedHundredPerCentHoldsForThoseWhomAVariantInfects() {
    Setup full = setup("full", OVERALL, VARIANTS, FIRST + "efficacy=[{'fromDay':0,'infection':1}]");
    assertOverall(protection(full, 1, 10, 1), 0.5, 1, 1, 1);
  }

  @Test
  void aGapInACurvesFileGetsACautionAndWeeksAreRefused() throws IOException {
    Path gap =
        Files.writeString(temp.resolve("a.csv"), "fromDay,infection,admission\n0,.6,.9\n20,.4,NA");
    assertThat(
            setup("full", OVERALL, FIRST + "efficacy.file=" + gap).readings().stream()
                .flatMap(Reading::warnings))
        .singleElement()
        .asString()
        .contains("admission has no figure in line 3");
    Path weeks = Files.writeString(temp.resolve("b.csv"), "fromDay (weeks),infection\n0,.6\n20,.4");
    assertThatThrownBy(() -> study(OVERALL, FIRST + "efficacy.file=" + weeks))
        .hasMessageContaining("fromDay is in days");
  }

  /** The second dose is given on day 30, and takes effect two days later. */
  @ParameterizedTest
  @CsvSource({
    "latestDose, 31, 0.7",
    "latestDose, 32, 0.95",
    "latestDose, 62, 0.2",
    "bestDose, 62, 0.7"
  })
  void theLatestDoseProtectsOnceItsOnsetHasPassed(String rule, int day, double efficacy) {
    Setup full =
        setup(
            "full",
            OVERALL,
            "vaccination.protectionFrom=" + rule,
            FIRST + "efficacy=[{'fromDay':0,'infection':0.7}]",
            "vaccination.doses.second.efficacy="
                + "[{'fromDay':0,'infection':0.95},{'fromDay':30,'infection':0.2}]");
    assertOverall(protection(full, 0, day, 1, 30), efficacy, efficacy, efficacy, efficacy);
  }

  @Test
  void dosesOfThePastKeepTheStudysScaleAndRule() {
    Setup own =
        setup(
            "full",
            "strategies={'full':{'vaccination.efficacyIs':'overall',"
                + "'vaccination.protectionFrom':'latestDose'}}");
    assertThat(protection(own, 0, 31, -25, -3))
        .isEqualTo(protection(setup("full"), 0, 31, -25, -3));
    assertOverall(protection(own, 0, 40, -25, 2), 0.4, 0.4, 0.4, 0.4);
  }

  @Test
  void aCurveAgainstAVariantComesFromAFileWithoutSymptoms() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("b.csv"),
            "fromDay,infection (%),hospitalisation (%),death (%)\n0,40,60,70");
    Setup full = setup("full", OVERALL, VARIANTS, FIRST + "efficacyAgainst.b.file=" + file);
    assertOverall(protection(full, 1, 10, 1), 0.4, 0.4, 0.4, 0.7);
    assertThat(full.readings().stream().flatMap(Reading::warnings))
        .singleElement()
        .asString()
        .contains("hospitalisation", "head it \"admission\"");
  }

  @Test
  void aSweptCurveAgainstAVariantIsOneValue() {
    String path = FIRST + "efficacyAgainst.b";
    Study swept = study(VARIANTS, "sweep={'" + path + "':[[]]}");
    assertThat(swept.with(List.of(path + "=[]")).scenarios()).hasSize(1);
  }

  @Test
  void anUnknownVariantIsRefusedAndSoIsAMissingFigureAmongTheInfected() {
    assertThatThrownBy(() -> study(VARIANTS, FIRST + "efficacyAgainst.delta=[]"))
        .hasMessageContainingAll("efficacyAgainst.delta", "no variant of that name", "b, c");
    assertThatThrownBy(() -> study(TRIAL)).hasMessageContaining("symptoms is missing");
  }
}
