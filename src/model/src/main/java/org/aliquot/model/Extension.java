package org.aliquot.model;

import org.aliquot.input.Api;
import org.aliquot.study.Options;
import sim.engine.Steppable;

/**
 * A modeller's own addition to the model. A study attaches it by name, under {@code extensions}.
 *
 * <p>List the class in {@code META-INF/services/org.aliquot.model.Extension}, and give it a public
 * constructor without arguments. Each run has an instance of its own, and runs go on in several
 * threads, so keep no state in static fields.
 *
 * <p>{@link #step} is called once a day from day 1, before that day's doses and infections.
 * Extensions take no part in calibration.
 */
@Api
public interface Extension extends Steppable {
  /** What a study calls it. */
  String name();

  /**
   * Called at the end of day 0, or on the eve of the later day on which a strategy attaches it or
   * changes its settings. Ask for every setting here: a key that was not asked for is taken for a
   * typing error, and refused.
   */
  void start(Host host, Options options);
}
