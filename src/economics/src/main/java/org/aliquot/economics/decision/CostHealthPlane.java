package org.aliquot.economics.decision;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.input.Digits;
import org.hipparchus.util.MathArrays;

/** Extra cost and extra health of each strategy. Here a year is worth the same at every age. */
public record CostHealthPlane(Sample cost, Sample effect) {
  private static final int STEPS = 50;

  /**
   * A point of the acceptability curves.
   *
   * @param best the strategy with the highest mean net benefit: the curves' frontier
   */
  public record Acceptability(
      double willingnessToPay, Map<String, Double> shareOfWins, String best) {}

  public Sample benefitAt(double willingnessToPay) {
    return new Sample(
        cost.strategies(),
        strategy ->
            MathArrays.ebeSubtract(
                MathArrays.scale(willingnessToPay, effect.values(strategy)),
                cost.values(strategy)));
  }

  public List<Frontier.Place> frontier() {
    return Frontier.of(
        cost.strategies().stream()
            .map(name -> new Frontier.Option(name, cost.mean(name), effect.mean(name)))
            .toList());
  }

  Acceptability acceptability(double willingnessToPay) {
    Sample benefit = benefitAt(willingnessToPay);
    return new Acceptability(willingnessToPay, benefit.shareOfWins(), benefit.ranked().get(0));
  }

  /**
   * In round steps from zero to beyond the study's own value, and beyond any ICER within reach of
   * that.
   */
  public List<Acceptability> acceptabilityAround(double own) {
    double highestIcer =
        frontier().stream()
            .mapToDouble(Frontier.Place::icer)
            .filter(icer -> own == 0 ? icer > 0 : icer < 10 * own)
            .max()
            .orElse(0);
    double end = Math.max(1.25 * own, 1.5 * highestIcer);
    double step = end == 0 ? 1 : Digits.roundStep(end, STEPS);
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(i -> acceptability(Digits.rounded(i * step, 6)))
        .toList();
  }
}
