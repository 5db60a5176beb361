package org.aliquot.study;

import java.io.Serializable;
import java.util.List;
import org.aliquot.study.disease.Disease;
import org.aliquot.study.disease.Transmissibility;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.ProtectionCurve;

/** The simulation's values that can change in the course of a run, as they stand on some days. */
public record Phase(
    Disease disease,
    Transmissibility transmission,
    Programme vaccination,
    List<ExtensionSettings> extensions)
    implements Serializable {

  /** What a case's exposures depend on, beside beta. They are drawn ahead, for all of its days. */
  public record Contagion(
      double householdWeight,
      Series factor,
      Series communityFactor,
      Disease.Infectiousness infectiousness,
      List<Double> susceptibility,
      ProtectionCurve immunity)
      implements Serializable {

    /** Whether transmission may be higher on the day after {@code day}, which has these values. */
    public boolean mayRiseFrom(Contagion before, int day) {
      return !equals(before)
          || factor.on(day + 1, 1) > factor.on(day, 1)
          || communityFactor.on(day + 1, 1) > communityFactor.on(day, 1);
    }
  }

  Contagion contagion() {
    return new Contagion(
        transmission.householdWeight(),
        transmission.factor(),
        transmission.communityFactor(),
        disease.infectiousness(),
        disease.susceptibility(),
        disease.immunity());
  }

  /** What these values make of the days before day 1: earlier doses, and the first cases. */
  public Phase history() {
    return new Phase(disease, Transmissibility.NONE, vaccination.historyOnly(), List.of());
  }

  Phase with(Programme other) {
    return new Phase(disease, transmission, other, extensions);
  }

  Phase with(Transmissibility other) {
    return new Phase(disease, other, vaccination, extensions);
  }
}
