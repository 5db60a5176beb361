package org.aliquot.model;

import java.io.Serializable;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.study.Settings;

/**
 * What sets one run apart from another in the same community.
 *
 * @param stream runs with the same seed, replicate and stream share their luck
 */
public record Run(Settings settings, double beta, int replicate, String stream)
    implements Serializable {
  /**
   * A run of a strategy. It shares its luck with the other strategies unless the study says not.
   */
  public static Run of(Settings settings, double beta, int replicate, String strategy) {
    return new Run(settings, beta, replicate, settings.paired() ? "" : "strategy " + strategy);
  }

  public KeyedRandom luck() {
    return KeyedRandom.of(settings.seed(), replicate, stream);
  }
}
