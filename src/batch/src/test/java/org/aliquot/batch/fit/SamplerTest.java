package org.aliquot.batch.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SamplerTest {
  @Test
  void itFindsThePeakAndTheSpreadOfAKnownPosterior() {
    // x is Normal(3, 2), y given x is Normal(x, 0.1), and exp(z) is about Normal(5, 0.05).
    Sampler sampler =
        new Sampler(
            values ->
                new double[] {
                  (values[0] - 3) / 2,
                  (values[1] - values[0]) / 0.1,
                  (Math.exp(values[2]) - 5) / 0.05
                });
    double[] peak = sampler.modeFrom(new double[] {-20, 40, 0});
    Random random = new Random(1);
    List<double[]> draws =
        Stream.generate(() -> sampler.draw(peak, random).end()).limit(600).toList();

    assertThat(peak).containsExactly(new double[] {3, 3, Math.log(5)}, within(0.01));
    assertThat(Math.sqrt(StatUtils.variance(draws.stream().mapToDouble(one -> one[1]).toArray())))
        .isCloseTo(2, withinPercentage(9));
    assertThat(
            Math.sqrt(
                StatUtils.variance(draws.stream().mapToDouble(one -> one[1] - one[0]).toArray())))
        .isCloseTo(0.1, withinPercentage(9));
    assertThat(Math.sqrt(StatUtils.variance(draws.stream().mapToDouble(one -> one[2]).toArray())))
        .isCloseTo(0.01, withinPercentage(9));
  }
}
