package org.aliquot.study.vaccine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How two sources of protection combine. */
class ProtectionTest {
  /** The share of each risk that is left, per exposure. */
  private static double[] left(Protection one) {
    return Stream.of(0.0, one.symptoms(), one.admission(), one.death(), one.transmission())
        .mapToDouble(amongInfected -> (1 - one.infection()) * (1 - amongInfected))
        .toArray();
  }

  private static Protection any(Random random) {
    double[] values = random.ints(5, 0, 11).mapToDouble(tenths -> tenths / 10.0).toArray();
    return new Protection(values[0], values[1], values[2], values[3], values[4]);
  }

  @Test
  void dosesOf85And90PerCentAgainstAdmissionGive90() {
    Protection first = new Protection(0.5, 0, 0.7, 0.7, 0);
    Protection second = new Protection(0.9, 0, 0, 0, 0);
    assertThat(left(first.best(second))[2]).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void eachRiskThatIsLeftIsTheLeastThatAnySourceLeaves() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      List<Protection> sources = Stream.generate(() -> any(random)).limit(3).toList();
      double[] together = left(sources.stream().reduce(Protection::best).orElseThrow());
      for (int risk : new int[] {0, 1, 2, 3, 4}) {
        assertThat(together[risk])
            .as(sources.toString())
            .isCloseTo(
                sources.stream().mapToDouble(one -> left(one)[risk]).min().orElseThrow(),
                within(1e-12));
      }
    }
  }

  @Test
  void whereNobodyIsInfectedEachColumnIsTheHighest() {
    assertThat(new Protection(1, 0.2, 0.6, 0.6, 0).best(new Protection(0.3, 0.5, 0.5, 0.7, 0.1)))
        .isEqualTo(new Protection(1, 0.5, 0.6, 0.7, 0.1));
  }
}
