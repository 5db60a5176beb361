package org.aliquot.study.design;

import java.util.List;
import org.aliquot.study.Scenario;

/**
 * A scenario with other values for its uncertain parameters: a draw, or one parameter at one end.
 *
 * @param name such as "draw 7" or "low transmission.re"
 * @param values of the parameters that it changes, in the study's order
 * @param needsRuns false if it changes only prices, and so has its scenario's runs
 */
public record Variation(
    String name,
    boolean isDraw,
    List<Double> values,
    Scenario scenario,
    boolean needsRuns,
    int firstReplicate,
    int replicates) {}
