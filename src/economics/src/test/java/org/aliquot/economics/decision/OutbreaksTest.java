package org.aliquot.economics.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.aliquot.economics.MadeUpRuns;
import org.aliquot.study.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutbreaksTest {
  /** The strategy "1/2" has half the comparator's infections. */
  private static Outbreaks of(IntBinaryOperator byReplicateAndDay, String... sets) {
    Scenario scenario = MadeUpRuns.scenario(sets);
    return Outbreaks.among(
        scenario,
        name ->
            IntStream.range(0, 4)
                .mapToObj(
                    replicate ->
                        MadeUpRuns.of(
                            scenario.strategy(name).settings(),
                            day ->
                                byReplicateAndDay.applyAsInt(replicate, day)
                                    / (name.equals("full") ? 1 : 2)))
                .toList());
  }

  /** Forty a day for 20 days, and then so many a day from day 60 in the first replicate alone. */
  private static IntBinaryOperator withASecondWave(int size) {
    return (replicate, day) -> day < 20 ? 40 : day >= 60 && day < 70 && replicate == 0 ? size : 0;
  }

  @Test
  void likeEpidemicsAreSteadyUnlessTheirDeathsAreCounted() {
    assertThat(of(withASecondWave(0))).isEqualTo(new Outbreaks(true, 4));
    assertThat(of(withASecondWave(0), "economics.estimator=counted").areSteady()).isFalse();
  }

  @Test
  void oneThatDiesOutOrStartsLateIsNot() {
    assertThat(of((replicate, day) -> day < (replicate == 0 ? 2 : 20) ? 40 : 0))
        .isEqualTo(new Outbreaks(false, 3));
    assertThat(of((replicate, day) -> day / 20 == replicate % 2 ? 40 : 0))
        .isEqualTo(new Outbreaks(false, 4));
  }

  /** The first wave has 800 infections, and the second a mean of 2.5 times its size. */
  @ParameterizedTest
  @CsvSource({"100, true", "112, false"})
  void aLaterWaveMayDifferIfItIsUnderAQuarterOfWhatIsAverted(int size, boolean steady) {
    assertThat(of(withASecondWave(size)).areSteady()).isEqualTo(steady);
  }

  @ParameterizedTest
  @CsvSource({"20, true", "30, false"})
  void aLockdownMustEndBeforeTheCasesDo(int end, boolean steady) {
    assertThat(
            of(
                    withASecondWave(0),
                    "transmission.communityFactor={'points':[[5,0.1],[" + end + ",1]]}")
                .areSteady())
        .isEqualTo(steady);
  }

  @Test
  void aVariantThatIsImportedMustBeSeen() {
    assertThat(of(withASecondWave(0), "variants=[{'name':'b','imports':{'points':[[5,1e-6]]}}]"))
        .isEqualTo(new Outbreaks(false, 0));
  }
}
