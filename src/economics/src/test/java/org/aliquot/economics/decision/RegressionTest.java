package org.aliquot.economics.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class RegressionTest {
  /** It is cubic up to a knot at the median, and has no bend at either end. */
  @Test
  void aNaturalSplineIsFittedExactlyWithThreeTerms() {
    double[] x = IntStream.rangeClosed(0, 40).mapToDouble(i -> i / 40.0).toArray();
    double[] y =
        Arrays.stream(x)
            .map(one -> 2 - one + 8 * Math.pow(Math.max(0, one - 0.5), 3) - 4 * Math.pow(one, 3))
            .toArray();

    Regression fit = Regression.of(MatrixUtils.createColumnRealMatrix(y), List.of(x));

    assertThat(fit.terms()).isEqualTo(3);
    assertThat(fit.fitted().getColumn(0)).containsExactly(y, within(1e-9));
  }
}
