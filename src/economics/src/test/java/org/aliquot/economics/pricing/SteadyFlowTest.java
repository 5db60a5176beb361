package org.aliquot.economics.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.aliquot.economics.MadeUpRuns;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ten infections on every day of a long run, for which beds and Re have closed forms. */
class SteadyFlowTest {
  private static Setup setup(String... sets) {
    Stream<String> usual =
        Stream.of("days=3000", "population.represents=1800", "economics.discountRate=0");
    return MadeUpRuns.scenario(Stream.concat(usual, Stream.of(sets)).toArray(String[]::new)).base();
  }

  /**
   * Ten of 1,800 people a day need a bed, for 0.4 × 9 + 0.6 × 6 = 7.2 days each. So 72 beds would
   * do.
   */
  @ParameterizedTest
  @CsvSource({"18, 0.75", "54, 0.25", "80, 0"})
  void bedsTurnAwayWhatLittlesLawSays(int beds, double turnedAway) {
    Setup setup =
        setup(
            "economics.beds={'count':" + beds + ",'deathRiskWithout':0.9}",
            "economics.admissionCost=100");
    Valuation value = Valuation.of(MadeUpRuns.of(setup.settings(), day -> 10).totals(), setup, 900);

    double needed = 10 * 3001;
    assertThat(new double[] {value.withoutBed(), value.deaths(), value.cost() / 100})
        .containsExactly(
            new double[] {
              needed * turnedAway, needed * (0.6 + 0.3 * turnedAway), needed * (1 - turnedAway)
            },
            within(0.005 * needed));
  }

  @Test
  void reIsOneOnceTheFirstCasesArePast() {
    Settings settings = setup().settings();

    assertThat(new Renewal(settings).reOf(MadeUpRuns.of(settings, day -> 10).timeline())[200])
        .isCloseTo(1, within(0.001));
  }
}
