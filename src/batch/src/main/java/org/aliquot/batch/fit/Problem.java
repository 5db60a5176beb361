package org.aliquot.batch.fit;

import java.io.Serializable;
import java.util.Optional;
import org.aliquot.model.community.Community;
import org.aliquot.study.Limits;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.fit.Fit;

/** All that a draw depends on, so equal for scenarios that can share their draws. */
public record Problem(Settings settings, Fit fit) implements Serializable {
  /**
   * Runs are set up for so many more days than they live, so that every infection's outcome is
   * expected.
   */
  static final int DAYS_TO_AN_OUTCOME = 200;

  public static Optional<Problem> of(Scenario scenario) {
    Settings settings = scenario.base().settings();
    return scenario
        .base()
        .fit()
        .map(
            fit ->
                new Problem(
                    settings.upTo(
                        fit.until(), Math.min(Limits.DAYS, fit.until() + DAYS_TO_AN_OUTCOME)),
                    fit.essentials()));
  }

  double among(Community community) {
    return fit.among() == null ? community.size() : fit.among();
  }
}
