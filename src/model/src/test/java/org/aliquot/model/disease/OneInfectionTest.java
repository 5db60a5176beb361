package org.aliquot.model.disease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.events.Burden;
import org.aliquot.events.Layer;
import org.aliquot.model.Person;
import org.aliquot.model.Run;
import org.aliquot.model.State;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.vaccine.Protection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for one person, each against a worked value. */
class OneInfectionTest {
  private static final String VARIANT =
      "variants=[{'name':'b','imports':{'points':[]},'transmissibility':1.5,'severity':0.5,'escape':0.6}]";

  private static Settings settings(String... sets) {
    List<String> all = Stream.of(sets).map(set -> set.replace('\'', '"')).toList();
    return Study.load(Path.of("src/testdata/small.json"), all).scenarios().get(0).base().settings();
  }

  /** Of someone of 30, whose risk group has three times the usual risk of admission. */
  private static NaturalHistory.Prognosis prognosis(int day) {
    Settings settings =
        settings(
            VARIANT,
            "population.riskGroups=[{'name':'frail','share':0.1,'admissionRisk':3}]",
            "disease.meanDays={'latent':1,'presymptomatic':1,'toAdmission':1,'toDeath':1}");
    return new NaturalHistory(settings, 1)
        .draw(
            day,
            new Person(0, 30, 1, 1),
            1,
            new Protection(0, 0, 0, 0, 0.2),
            KeyedRandom.of(1, 1, ""));
  }

  @Test
  void aVariantMultipliesTheRiskOfAGroupAndWhatProtectionLeavesOfSpread() {
    assertThat(prognosis(1).expected().admissions() / Burden.UNITS)
        .isCloseTo(0.7 * 0.2 * 3 * 0.5, within(1e-9));
    assertThat(prognosis(1).course().infectiousness()).isCloseTo(1.5f * 0.8f, within(1e-6f));
  }

  /** Admission is three days after infection and death four, and the run has 90. */
  @ParameterizedTest
  @CsvSource({"86, true, true", "87, true, false", "88, false, false"})
  void onlyWhatWouldFallInsideTheRunIsExpected(int day, boolean admission, boolean death) {
    Burden expected = prognosis(day).expected();

    assertThat(List.of(expected.admissions() > 0, expected.deaths() > 0))
        .containsExactly(admission, death);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.7", "0, 1, 0.28", "1, 1, 0.7", "1, 0, 0.7"})
  void aVariantEscapesOnlyTheImmunityOfEarlierOnes(int had, int meets, double protection) {
    Protections protections = new Protections(new Run(settings(VARIANT), 0, 1, ""), 1);

    assertThat(protections.afterRecovery(1, had, meets, 20).infection())
        .isCloseTo(protection, within(1e-12));
  }

  @Test
  void theForceOfInfectionHasTheTermsOfItsDay() {
    ForceOfInfection force =
        new ForceOfInfection(
            0.1,
            settings(
                    "transmission.householdWeight=3",
                    "transmission.factor=0.5",
                    "transmission.communityFactor={'points':[[10,0.2]]}")
                .contagion());

    assertThat(
            new double[] {
              force.weight(Layer.HOUSEHOLD, 10),
              force.weight(Layer.COMMUNITY, 9),
              force.weight(Layer.COMMUNITY, 10)
            })
        .containsExactly(1.5, 0.5, 0.1);
    assertThat(
            Stream.of(State.values())
                .filter(State::isInfectious)
                .map(state -> force.infectiousness(state, 1)))
        .containsExactly(1.5, 0.5, 1.0);
    assertThat(force.isSteady()).isFalse();
    assertThat(new ForceOfInfection(0.1, settings().contagion()).isSteady()).isTrue();
  }
}
