package org.aliquot.economics.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.input.InputFile;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Table;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InformationTest {
  private static final List<String> TWO = List.of("old", "new");
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private final Random random = new Random(1);

  private double[] normal(int size) {
    return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
  }

  private static Sample againstZero(int size, IntToDoubleFunction benefit) {
    return new Sample(
        TWO,
        name ->
            IntStream.range(0, size)
                .mapToDouble(i -> name.equals("old") ? 0 : benefit.applyAsDouble(i))
                .toArray());
  }

  /** The value of knowing a normal benefit with a mean above zero. */
  private static double normalLoss(double mean, double sd) {
    return sd * NORMAL.density(mean / sd) - mean * NORMAL.cumulativeProbability(-mean / sd);
  }

  @Test
  void theVaccineDrawsOfBcea() {
    Path file = Path.of("../shared/data/decision/bcea-vaccine-draws.csv");
    assumeTrue(Files.exists(file), "the shared data are not beside the project");
    Function<String, Sample> read =
        measure ->
            new Sample(
                List.of("status_quo", "vaccination"),
                name -> {
                  Table table = new Table(DataFile.plain(InputFile.of(file, "draws")));
                  return table.rows().stream()
                      .mapToDouble(row -> row.number(table.require(measure + "_" + name)))
                      .toArray();
                });
    CostHealthPlane plane = new CostHealthPlane(read.apply("cost"), read.apply("effect"));
    assertThat(plane.frontier().get(1).icer()).isCloseTo(20_097.59, within(0.005));
    assertThat(plane.benefitAt(25_000).lead("vaccination", "status_quo").mean())
        .isCloseTo(1.2284, within(0.00005));
    assertThat(plane.acceptability(25_000).shareOfWins()).containsEntry("vaccination", 0.529);
    assertThat(plane.benefitAt(25_000).regret().mean()).isCloseTo(2.4145, within(0.00005));
  }

  @Test
  void theFrontierOfTheCurvesFollowsTheMeanAndNotTheLikeliest() {
    CostHealthPlane plane =
        new CostHealthPlane(againstZero(4, i -> 10), againstZero(4, i -> i == 0 ? 8 : 0));
    assertThat(plane.acceptability(10))
        .isEqualTo(new CostHealthPlane.Acceptability(10, Map.of("old", 0.75, "new", 0.25), "new"));
    assertThat(plane.benefitAt(10).regret().mean()).isEqualTo(7.5);
    assertThat(plane.acceptabilityAround(10))
        .extracting(CostHealthPlane.Acceptability::willingnessToPay)
        .startsWith(0.0, 0.25)
        .endsWith(12.5);
  }

  @Test
  void evppiOfASumOfNormalsIsTheNormalLoss() {
    double[] strong = normal(20_000);
    double[] weak = normal(20_000);
    Sample benefit = againstZero(20_000, i -> 1 + 4 * strong[i] + 2 * weak[i]);
    assertThat(benefit.regret().mean()).isCloseTo(normalLoss(1, Math.sqrt(20)), within(0.06));
    assertThat(Sensitivity.evppi(benefit, strong)).isCloseTo(normalLoss(1, 4), within(0.06));
    assertThat(Sensitivity.evppi(benefit, weak)).isCloseTo(normalLoss(1, 2), within(0.06));
    assertThat(Sensitivity.evppi(benefit, normal(20_000))).isCloseTo(0, within(0.001));
  }

  /** A straight line would find nothing: E max(0, x² − 1) is 2φ(1). */
  @Test
  void evppiOfASquare() {
    double[] x = normal(20_000);
    double[] other = normal(20_000);
    assertThat(Sensitivity.evppi(againstZero(20_000, i -> x[i] * x[i] - 1 + other[i]), x))
        .isCloseTo(2 * NORMAL.density(1), within(0.03));
  }

  /** A product is invisible to a fit that adds parameters up: E max(0, xy) is 1/π. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0, 0.04", "1, 0, 0.3989, 0.04", "0, 1, 0.3183, 0.07"})
  void noiseIsTakenOutOfTheDrawsAndTheParametersLeftIn(
      double slope, double product, double evpi, double margin) {
    int draws = 4_000;
    double[] x = normal(draws);
    double[] y = normal(draws);
    List<Sample> runs =
        IntStream.range(0, draws)
            .mapToObj(
                i ->
                    againstZero(
                        2,
                        run -> slope * x[i] + product * x[i] * y[i] + 1.5 * random.nextGaussian()))
            .toList();
    Sample raw = againstZero(draws, i -> runs.get(i).mean("new"));
    assertThat(raw.regret().mean()).isGreaterThan(evpi + 0.12);
    assertThat(Denoising.of(raw, runs, List.of(x, y)).regret().mean())
        .isCloseTo(evpi, within(margin));
  }
}
