package org.aliquot.model;

import java.io.Serializable;
import java.util.List;
import org.aliquot.study.time.Series;

/**
 * What a fit finds for one replicate, in place of a study's beta and first cases.
 *
 * @param placed by day from day 0: the infections that are put in the community while it has too
 *     few cases to carry the outbreak
 */
public record Trajectory(Series beta, List<Integer> placed) implements Serializable {
  public int placedOn(int day) {
    return day < placed.size() ? placed.get(day) : 0;
  }

  /** The one that holds for ever after. */
  public double lastBeta() {
    return beta.on(Integer.MAX_VALUE);
  }
}
