package org.aliquot.study;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A fraction's efficacy, derived from its antibody titre.
 *
 * @param titre relative to that of a full dose
 * @param extrapolated whether the fraction is smaller than any with a measured titre
 */
public record DoseResponse(double titre, boolean extrapolated, ProtectionCurve efficacy)
    implements Serializable {
  /** Empty for a full dose, which keeps its stated efficacy. */
  static Optional<DoseResponse> read(Field field, double fraction, ProtectionCurve full) {
    Field titres = field.section(Keys.DOSE_RESPONSE).get("titres");
    NavigableMap<Double, Double> logs =
        new TreeMap<>(ByFraction.read(titres, Range.above(0, 100)).known());
    logs.replaceAll((measuredAt, titre) -> StrictMath.log(titre));
    if (logs.computeIfAbsent(1.0, fullDose -> 0.0) != 0 || logs.size() < 2) {
      throw titres.refuse(
          "allowed: the titres of fractions below 1, as multiples of the full dose's");
    }
    if (fraction == 1) {
      return Optional.empty();
    }
    boolean extrapolated = fraction < logs.firstKey() * (1 - 1e-9);
    double titre =
        StrictMath.exp(
            extrapolated ? extrapolate(logs, fraction) : new ByFraction(logs).at(fraction));
    return Optional.of(
        new DoseResponse(
            titre,
            extrapolated,
            titre == 1
                ? full
                : new ProtectionCurve(
                    full.steps().stream()
                        .map(
                            step ->
                                new ProtectionCurve.Step(
                                    step.fromDay(), shifted(step.protection(), titre)))
                        .toList())));
  }

  /** Along the line through the two smallest doses, but never upwards. */
  private static double extrapolate(NavigableMap<Double, Double> logs, double fraction) {
    Map.Entry<Double, Double> smallest = logs.firstEntry();
    return Math.min(
        smallest.getValue(),
        ByFraction.onLine(smallest, requireNonNull(logs.higherEntry(smallest.getKey())), fraction));
  }

  /**
   * The curve is of efficacy among all who are vaccinated; our last three are among the infected.
   */
  private static Protection shifted(Protection full, double titre) {
    double infection = Khoury.shifted(full.infection(), titre);
    DoubleUnaryOperator amongInfected =
        stated -> {
          double overall = Khoury.shifted(1 - (1 - full.infection()) * (1 - stated), titre);
          return infection == 1 || stated == 0
              ? stated
              : Math.max(0, 1 - (1 - overall) / (1 - infection));
        };
    return new Protection(
        infection,
        amongInfected.applyAsDouble(full.symptoms()),
        amongInfected.applyAsDouble(full.admission()),
        amongInfected.applyAsDouble(full.death()));
  }
}
