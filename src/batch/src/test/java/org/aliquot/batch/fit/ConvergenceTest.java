package org.aliquot.batch.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aliquot.model.Trajectory;
import org.aliquot.study.time.Series;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
  /** Of chains that begin at these points, on the density with these residuals. */
  private static Convergence of(UnaryOperator<double[]> residuals, double... starts) {
    return Convergence.of(
            IntStream.range(0, 20)
                .mapToObj(
                    chain ->
                        new Sampler(residuals)
                            .draw(
                                new double[] {starts[chain % starts.length], 0}, new Random(chain)))
                .map(
                    chain ->
                        new Draw(
                            1,
                            new Trajectory(new Series(List.of(), Series.Between.STEP), List.of()),
                            List.of(),
                            List.of(),
                            Map.of(),
                            0,
                            chain.halves()))
                .toList())
        .orElseThrow();
  }

  @Test
  void chainsOnANormalDensityAgree() {
    Convergence normal = of(values -> new double[] {values[0], values[1] - values[0]}, 0);

    assertThat(normal.rHat()).isBetween(1.0, 1.03);
    assertThat(normal.effectiveSize()).isBetween(500.0, 6000.0);
  }

  @Test
  void chainsThatStayInTwoModesDoNot() {
    Convergence apart = of(values -> new double[] {Math.abs(values[0]) - 20, values[1]}, -20, 20);

    assertThat(apart.rHat()).isCloseTo(Math.sqrt(1 + 400 * 40 / 39.0), withinPercentage(10));
    assertThat(apart.effectiveSize()).isCloseTo(40, withinPercentage(1));
  }
}
