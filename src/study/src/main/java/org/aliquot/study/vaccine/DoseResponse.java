package org.aliquot.study.vaccine;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A fraction's efficacy, derived from its antibody titre.
 *
 * @param titre relative to that of a full dose
 * @param extrapolated whether the fraction is smaller than any with a measured titre
 */
public record DoseResponse(
    double titre,
    boolean extrapolated,
    ProtectionCurve efficacy,
    Map<String, ProtectionCurve> efficacyAgainst)
    implements Serializable {
  /** For a fraction below 1. */
  public static DoseResponse of(ByFraction titres, double fraction, Dose full) {
    NavigableMap<Double, Double> logs = new TreeMap<>(titres.known());
    logs.replaceAll((measuredAt, titre) -> StrictMath.log(titre));
    logs.put(1.0, 0.0);
    boolean extrapolated = fraction < logs.firstKey() * (1 - 1e-9);
    double titre =
        StrictMath.exp(
            extrapolated ? extrapolate(logs, fraction) : new ByFraction(logs).at(fraction));
    Map<String, ProtectionCurve> against = new TreeMap<>(full.efficacyAgainst());
    against.replaceAll((variant, curve) -> shifted(curve, full.efficacyIs(), titre));
    return new DoseResponse(
        titre, extrapolated, shifted(full.efficacy(), full.efficacyIs(), titre), against);
  }

  /** Along the line through the two smallest doses, but never upwards. */
  private static double extrapolate(NavigableMap<Double, Double> logs, double fraction) {
    Map.Entry<Double, Double> smallest = logs.firstEntry();
    return Math.min(
        smallest.getValue(),
        ByFraction.onLine(smallest, requireNonNull(logs.higherEntry(smallest.getKey())), fraction));
  }

  private static ProtectionCurve shifted(ProtectionCurve full, EfficacyIs scale, double titre) {
    List<ProtectionCurve.Step> steps =
        full.steps().stream()
            .map(
                step ->
                    new ProtectionCurve.Step(
                        step.fromDay(),
                        scale.stated(shifted(scale.amongInfected(step.protection()), titre))))
            .toList();
    return titre == 1 ? full : new ProtectionCurve(steps);
  }

  /**
   * The curve is of efficacy among all who are vaccinated; all but our first are among the
   * infected.
   */
  private static Protection shifted(Protection full, double titre) {
    double infection = TitreModel.shifted(full.infection(), titre);
    DoubleUnaryOperator amongInfected =
        stated -> {
          double overall = TitreModel.shifted(1 - (1 - full.infection()) * (1 - stated), titre);
          return infection == 1 || stated == 0
              ? stated
              : Math.max(0, 1 - (1 - overall) / (1 - infection));
        };
    return new Protection(
        infection,
        amongInfected.applyAsDouble(full.symptoms()),
        amongInfected.applyAsDouble(full.admission()),
        amongInfected.applyAsDouble(full.death()),
        amongInfected.applyAsDouble(full.transmission()));
  }
}
