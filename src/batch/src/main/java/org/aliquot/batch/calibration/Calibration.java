package org.aliquot.batch.calibration;

import java.util.Optional;
import org.aliquot.events.folder.Manifest;
import org.aliquot.input.Digits;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.disease.Transmissibility;
import org.jspecify.annotations.Nullable;

/**
 * The beta of a scenario.
 *
 * @param measuredRe null when it was not measured
 */
public record Calibration(double beta, @Nullable Double measuredRe) {
  private static final double NOTICEABLE = 0.02;

  public static Calibration of(Manifest.Simulated simulated) {
    return new Calibration(simulated.beta(), simulated.measuredRe());
  }

  /** Whether it was made for a precision, and so ended without measuring Re again. */
  public boolean isQuick(Scenario scenario) {
    return measuredRe == null
        && scenario.base().settings().transmission().target() instanceof Transmissibility.Re;
  }

  /** In a small community Re moves in steps, and the search may stop well off its target. */
  public Optional<Caution> missOf(Settings settings) {
    return measuredRe != null
            && settings.transmission().target() instanceof Transmissibility.Re wanted
            && Math.abs(measuredRe / wanted.value() - 1) > NOTICEABLE
        ? Optional.of(
            new Caution(
                "missed Re",
                "No beta gives an Re of "
                    + Digits.few(wanted.value(), 3)
                    + " in this community; the runs have "
                    + Digits.few(measuredRe, 3)
                    + ". Simulate more people, or give transmission.beta."))
        : Optional.empty();
  }
}
