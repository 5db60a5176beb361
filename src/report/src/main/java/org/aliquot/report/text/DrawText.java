package org.aliquot.report.text;

import static java.util.stream.Collectors.joining;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.economics.Percent;
import org.aliquot.economics.decision.Sensitivity;

/** What the terminal and the report both say of the draws. */
public final class DrawText {
  private DrawText() {}

  /** How often the best strategy is best, as far as the runs can tell. */
  public static String shareOfWins(List<Sensitivity> scenarios) {
    if (scenarios.stream().allMatch(Sensitivity::isShareSure)) {
      DoubleSummaryStatistics wins =
          scenarios.stream().mapToDouble(Sensitivity::shareOfWins).summaryStatistics();
      return "Under parameter uncertainty it is best in "
          + Stream.of(wins.getMin(), wins.getMax())
              .map(Percent::of)
              .distinct()
              .collect(joining(" to "))
          + " of the draws.";
    }
    double least =
        scenarios.stream().mapToDouble(Sensitivity::leastShareOfWins).min().orElseThrow();
    if (least == 1) {
      return "Under parameter uncertainty it is best in nearly all of the draws, allowing for the"
          + " runs' noise.";
    }
    return least > 0
        ? "Under parameter uncertainty it is best in at least "
            + Percent.of(least)
            + " of the draws, allowing for the runs' noise."
        : "The runs are too noisy to say in how many of the draws it is best.";
  }
}
