package org.aliquot.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.aliquot.events.log.LogLevel;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunTest {
  @TempDir Path temp;

  @Test
  void regionsAddUpToTheWholeOverSeveralDiscountedYearsInEitherLog() {
    for (LogLevel log : LogLevel.values()) {
      Path out = temp.resolve(log.toString());
      Output.small(
          out,
          log,
          "days=1200",
          "economics.discountRate=0.2",
          "population.regions.file=src/testdata/regions.geojson",
          "vaccination.doses.first.supply.points=[[1,0.0003]]");
      assertThat(StatUtils.sum(Tables.column(out.resolve("regions.csv"), "nmb", "strategy=1/2")))
          .isCloseTo(
              Tables.column(out.resolve("summary.csv"), "mean", "strategy=1/2", "measure=nmb")[0],
              withinPercentage(1e-6));
    }
    assertThat(temp.resolve("daily/regions.csv"))
        .hasSameBinaryContentAs(temp.resolve("people/regions.csv"));
  }
}
