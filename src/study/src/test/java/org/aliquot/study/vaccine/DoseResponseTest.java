package org.aliquot.study.vaccine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.study.Study;
import org.aliquot.study.disease.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoseResponseTest {
  private static Dose dose(String fraction, String titres) {
    return Study.load(
            Path.of("src/testdata/small.json"),
            List.of(
                "vaccination.doses.*.fraction=" + fraction,
                "vaccination.doses.*.doseResponse.titres=" + titres.replace('\'', '"')))
        .scenarios()
        .get(0)
        .base()
        .settings()
        .vaccination()
        .doses()
        .get(0);
  }

  @Test
  void khourysTwoValues() {
    assertThat(TitreModel.efficacy(0.1)).isCloseTo(0.336, within(0.0005));
    assertThat(TitreModel.efficacy(10)).isCloseTo(0.986, within(0.0005));
    assertThat(TitreModel.shifted(TitreModel.efficacy(10), 0.01)).isCloseTo(0.336, within(0.0005));
  }

  @Test
  void aFullDoseAndAFullTitreKeepTheStatedEfficacyExactly() {
    Protection stated = new Protection(0.5, 0.4, 0.6, 0.6, 0);
    assertThat(dose("1", "{'1/2':0.3}").protection(0, Variant.ORIGINAL, 9)).isEqualTo(stated);
    assertThat(dose("1/2", "{'1/2':1}").protection(0, Variant.ORIGINAL, 9)).isEqualTo(stated);
    assertThat(dose("1/2", "{'1/2':0.3}").inFull().protection(0, Variant.ORIGINAL, 10))
        .as("history")
        .isEqualTo(stated);
  }

  @Test
  void theCurveActsOnEfficacyAmongAllWhoAreVaccinated() {
    Protection half = dose("1/2", "{'1/2':0.3}").protection(0, Variant.ORIGINAL, 9);
    assertThat(half.infection()).isEqualTo(TitreModel.shifted(0.5, 0.3));
    assertThat(1 - (1 - half.infection()) * (1 - half.symptoms()))
        .isCloseTo(TitreModel.shifted(0.7, 0.3), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1/4, 0.2, false", "1/2, 0.8, false", "0.35355339, 0.4, false", "1/8, 0.05, true"})
  void titresLieOnLinesBetweenLogarithms(String fraction, double titre, boolean extrapolated) {
    DoseResponse response =
        dose(fraction, "{'0.5':0.8,'1/4':0.2}").responses().values().iterator().next();
    assertThat(response.titre()).isCloseTo(titre, within(1e-7));
    assertThat(response.extrapolated()).isEqualTo(extrapolated);
  }
}
