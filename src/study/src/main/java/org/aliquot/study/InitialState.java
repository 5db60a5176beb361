package org.aliquot.study;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The shares of the population who are newly exposed on day 0, and who have recovered before.
 *
 * @param region where all of the exposed live; null for anywhere
 */
public record InitialState(double exposed, @Nullable String region, @Nullable Recovered recovered)
    implements Serializable {

  /** When there is no {@code when}, all have been well for {@code daysAgo}. */
  public record Recovered(double share, Among among, int daysAgo, @Nullable Series when)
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
