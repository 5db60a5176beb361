package org.aliquot.study.caution;

import java.util.ArrayList;
import java.util.List;
import org.aliquot.input.Digits;
import org.aliquot.study.Scenario;
import org.aliquot.study.fit.Fit;
import org.aliquot.study.fit.Observed;

/** The cautions that a fit's observations earn beside the rest of their study. */
final class ObservationCautions {
  /** Reports before day 1 matter from this share of those that are fitted. */
  private static final double NOTICEABLE = 0.1;

  private ObservationCautions() {}

  static List<Caution> about(Scenario scenario) {
    Fit fit = scenario.base().fit().orElse(null);
    if (fit == null || scenario.base().settings().initial().recovered() != null) {
      return List.of();
    }
    List<Caution> cautions = new ArrayList<>();
    for (Observed one : fit.series()) {
      double before =
          one.counts().stream()
              .filter(count -> count.last() < 1)
              .mapToDouble(Observed.Count::value)
              .sum();
      double fitted = one.within(1, fit.until()).total();
      if (before > NOTICEABLE * fitted + 1) {
        cautions.add(
            new Caution(
                one.kind().label() + " before start",
                String.format(
                    "Of the %s %s that are reported, %s are from before start and are left out. The"
                        + " study has nobody immune on day 1, so it finds too few ever infected and"
                        + " too many to protect. Move start back to before them, or give"
                        + " initial.recovered.",
                    Digits.few(Math.rint(before + fitted), 12),
                    one.kind().label(),
                    Digits.few(Math.rint(before), 12))));
      }
    }
    return cautions;
  }
}
