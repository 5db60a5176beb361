package org.aliquot.batch;

import org.aliquot.events.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * The beta of a scenario.
 *
 * @param measuredRe null when it was not measured
 */
public record Calibration(double beta, @Nullable Double measuredRe) {
  public static Calibration of(Manifest.Simulated simulated) {
    return new Calibration(simulated.beta(), simulated.measuredRe());
  }
}
