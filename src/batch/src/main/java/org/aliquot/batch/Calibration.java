package org.aliquot.batch;

import org.jspecify.annotations.Nullable;

/**
 * The beta of a scenario.
 *
 * @param measuredRe null when there is no case to measure it on
 */
public record Calibration(double beta, @Nullable Double measuredRe) {}
