package org.aliquot.economics.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.aliquot.study.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialArmsTest {
  /**
   * Each study gives a full dose 60% against infection. At an attack rate of 5%, full doses then
   * have a risk of 0.02, and a fraction with half their efficacy one of 0.035.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "vaccination.doses.only.efficacy[1].infection=0.6",
        "vaccination.doses.only.efficacy[1].infection=1 vaccination.doses.only.efficacyByAge=0.6",
        "vaccination.doses.only.efficacy[1].infection=0.9 variants=[{'name':'b','imports':0.01}]"
            + " vaccination.doses.only.efficacyAgainst.b=[{'fromDay':0,'infection':0.6,'symptoms':0}]",
        "vaccination.doses=[{'name':'a','efficacy':[{'fromDay':0,'infection':0.6,'symptoms':0}]},"
            + "{'name':'b','afterDays':9,'completion':0,"
            + "'efficacy':[{'fromDay':0,'infection':0.95,'symptoms':0}]}]"
      })
  void theLogRatioHasTheVarianceOfTheModelsOwnRisks(String changes) {
    Study study =
        Study.load(
            Path.of("src/testdata/sound.json"),
            Stream.of(
                    (changes
                            + " uncertainty.parameters={'vaccination.doses.*.efficacyScale':{'values':[0.2,0.9]}}")
                        .replace('\'', '"')
                        .split(" ", -1))
                .toList());
    double[] stabilised =
        TrialArms.of(
                study.uncertainty().orElseThrow().parameters().get(0), study.scenarios().get(0))
            .stabilisedLogRatios(new double[] {0.499, 0.501}, 0.05);
    double logRatioMoves = Math.log((1 - 0.6 * 0.499) / (1 - 0.6 * 0.501));
    assertThat(Math.pow(logRatioMoves / (stabilised[0] - stabilised[1]), 2))
        .isCloseTo(1 / 0.035 + 1 / 0.02, withinPercentage(0.01));
  }
}
