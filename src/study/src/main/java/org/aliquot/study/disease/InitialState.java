package org.aliquot.study.disease;

import java.io.Serializable;
import java.util.List;
import org.aliquot.study.time.Series;
import org.jspecify.annotations.Nullable;

/**
 * The shares of the population who are newly exposed on day 0, and who have recovered before.
 *
 * @param region where all of the exposed live; null for anywhere
 * @param group the risk group that they are all in; null for any
 */
public record InitialState(
    double exposed, @Nullable String region, @Nullable String group, @Nullable Recovered recovered)
    implements Serializable {

  /**
   * The share is by age group. When there is no {@code when}, all have been well for {@code
   * daysAgo}.
   */
  public record Recovered(List<Double> share, Among among, int daysAgo, @Nullable Series when)
      implements Serializable {}

  public enum Among {
    EVERYONE,
    UNVACCINATED
  }

  /** How many of this many people are exposed on day 0: the share, rounded up. */
  public int cases(int people) {
    // In floating point 0.07 of 100 is a little over 7.
    return (int) Math.ceil(exposed * people * (1 - 1e-12));
  }
}
