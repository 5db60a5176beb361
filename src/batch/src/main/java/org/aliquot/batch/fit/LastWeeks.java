package org.aliquot.batch.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.aliquot.input.Digits;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.fit.Observed;

/** The last weeks decide where the projection goes, and may be missed while the total is met. */
final class LastWeeks {
  private static final int WEEKS = 3;

  private LastWeeks() {}

  /** If each is over one SD from the fitted {@code mean}, on the same side. */
  static Optional<Caution> caution(Reports used, double[] mean, List<Draw> draws) {
    Observed.Kind kind = used.observed().kind();
    List<List<Observed.Count>> weeks = used.weeks();
    Noise noise =
        new Noise(
            draws.stream()
                .mapToDouble(draw -> draw.reportingOf(kind).dispersion())
                .average()
                .orElseThrow());
    DoubleSummaryStatistics residuals =
        weeks.subList(Math.max(0, weeks.size() - WEEKS), weeks.size()).stream()
            .mapToDouble(
                week ->
                    noise.stabilised(Reports.totalOf(week))
                        - noise.stabilised(Reports.expectedIn(week, mean)))
            .summaryStatistics();
    if (residuals.getCount() < WEEKS || (residuals.getMin() <= 1 && residuals.getMax() >= -1)) {
      return Optional.empty();
    }
    return Optional.of(
        new Caution(
            "last " + kind.label(),
            String.format(
                "In each of the last %s the %s are well %s the fit, so its forecast is probably off"
                    + " the same way. Lower fit.changesEvery, or check whether the share that is"
                    + " reported has changed.",
                Digits.count(WEEKS, "week"),
                kind.label(),
                residuals.getMin() > 1 ? "above" : "below")));
  }
}
