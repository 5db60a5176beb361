package org.aliquot.study;

import java.io.Serializable;
import java.time.LocalDate;
import org.aliquot.input.Limits;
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

  static InitialState read(Field field, LocalDate start) {
    Section section = field.section(Keys.INITIAL);
    return new InitialState(
        section.get("exposed").fraction(Range.SHARE),
        section.find("region").map(Field::name).orElse(null),
        section.find("recovered").map(f -> readRecovered(f, start)).orElse(null));
  }

  private static Recovered readRecovered(Field field, LocalDate start) {
    Section section = field.section(Keys.RECOVERED);
    section.refuseBoth("daysAgo", "when");
    Series when = section.find("when").map(f -> Series.read(f, start, Range.AMOUNT)).orElse(null);
    if (when != null && when.firstPastDay() == 1) {
      throw section.get("when").refuse("it needs a weight above 0 before day 1, which is " + start);
    }
    return new Recovered(
        section.get("share").fraction(Range.SHARE),
        section.find("among").map(f -> f.choice(Among.class)).orElse(Among.EVERYONE),
        section.find("daysAgo").map(f -> f.whole(1, Limits.DAYS_AWAY)).orElse(1),
        when);
  }
}
