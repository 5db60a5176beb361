package org.aliquot.batch.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.aliquot.study.caution.Caution;
import org.hipparchus.stat.StatUtils;

/**
 * How well the chains of a fit agree, for the worst of the quantities that were followed.
 *
 * @param rHat the split R-hat, which is near 1 where each half of each chain covers the posterior
 * @param effectiveSize the effective sample size of all those halves, from the spread of their
 *     means
 */
record Convergence(double rHat, double effectiveSize) {
  private static final double POOR = 1.1;

  String note() {
    return String.format(
        Locale.ROOT,
        "The fit's chains %s: split R-hat is at most %.2f, with an effective sample size of %s.",
        rHat > POOR ? "disagree" : "agree",
        rHat,
        Digits.few(effectiveSize, 2));
  }

  Optional<Caution> caution() {
    return Optional.of(
            new Caution(
                "convergence",
                note()
                    + " Its intervals may be too narrow. Raise fit.changesEvery, or state a share"
                    + " that is now fitted."))
        .filter(poor -> rHat > POOR);
  }

  /** Of the draws that have their chain's moments; empty if under two do. */
  static Optional<Convergence> of(List<Draw> draws) {
    List<Draw.Half> halves = draws.stream().flatMap(draw -> draw.chain().stream()).toList();
    return halves.size() < 4
        ? Optional.empty()
        : IntStream.range(0, halves.get(0).means().size())
            .mapToObj(
                quantity -> {
                  double between =
                      StatUtils.variance(
                          halves.stream()
                              .mapToDouble(half -> half.means().get(quantity))
                              .toArray());
                  double within =
                      halves.stream()
                          .mapToDouble(half -> half.variances().get(quantity))
                          .average()
                          .orElseThrow();
                  return new Convergence(
                      Math.sqrt((within + between) / within),
                      halves.size() * (within + between) / between);
                })
            .max(Comparator.comparingDouble(Convergence::rHat));
  }
}
