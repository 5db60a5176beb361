package org.aliquot.study;

import java.io.Serializable;
import java.util.List;

/**
 * The natural history of an infection. Risks are by age group, each among those who reached the
 * stage before.
 */
public record Disease(
    MeanDays meanDays,
    Infectiousness infectiousness,
    List<Double> symptomRisk,
    List<Double> admissionRisk,
    List<Double> deathRisk,
    ProtectionCurve immunity)
    implements Serializable {

  public record MeanDays(
      double latent,
      double presymptomatic,
      double symptomatic,
      double asymptomatic,
      double toAdmission,
      double toDischarge,
      double toDeath)
      implements Serializable {}

  /** Relative to a symptomatic case. */
  public record Infectiousness(double presymptomatic, double asymptomatic)
      implements Serializable {}
}
