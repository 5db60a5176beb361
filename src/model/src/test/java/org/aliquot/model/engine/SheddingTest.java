package org.aliquot.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheddingTest {
  /** Two days at 1.5, and then three at 0.5. */
  @ParameterizedTest
  @CsvSource({"4.5, 0", "3.75, 0.5", "1.5, 2", "0.25, 4.5"})
  void bothKindsKnowWhenSoMuchIsLeft(double left, double time) {
    for (Shedding shedding :
        List.of(
            new Shedding.Steady(2, 1.5, 5, 0.5),
            new Shedding.ByDay(11, 15, day -> day < 13 ? 1.5 : 0.5))) {
      assertThat(shedding.days()).isEqualTo(5);
      assertThat(IntStream.rangeClosed(0, 5).mapToObj(shedding::from))
          .containsExactly(4.5, 3.0, 1.5, 1.0, 0.5, 0.0);
      assertThat(shedding.timeWithLeft(left)).isCloseTo(time, within(1e-12));
    }
  }
}
