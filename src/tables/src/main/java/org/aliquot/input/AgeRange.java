package org.aliquot.input;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ages in whole years, both ends included. An open range such as "65+" reaches the oldest age. */
public record AgeRange(String label, int youngest, int oldest) implements Serializable {
  public static final int OLDEST = 120;

  private static final Pattern LABEL =
      Pattern.compile("(\\d{1,3})\\s*(?:(\\+)|[-\u2013]\\s*(\\d{1,3}))?");
  private static final int OPEN_SPAN_YEARS = 20;

  /** Reads "18-49", "65+" or "7". */
  public static Optional<AgeRange> parse(String label) {
    Matcher parts = LABEL.matcher(label.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    int youngest = Integer.parseInt(parts.group(1));
    int oldest = parts.group(2) != null ? OLDEST : youngest;
    if (parts.group(3) != null) {
      oldest = Integer.parseInt(parts.group(3));
    }
    return youngest <= oldest && oldest <= OLDEST
        ? Optional.of(new AgeRange(label.strip(), youngest, oldest))
        : Optional.empty();
  }

  /** With the plainest label. */
  public static AgeRange of(int youngest, int oldest) {
    return new AgeRange(
        youngest + (oldest == OLDEST ? "+" : oldest == youngest ? "" : "-" + oldest),
        youngest,
        oldest);
  }

  public boolean contains(int age) {
    return age >= youngest && age <= oldest;
  }

  public boolean overlaps(AgeRange other) {
    return youngest <= other.oldest && other.youngest <= oldest;
  }

  /** How many years of age the people generated for this range are spread over. */
  public int span() {
    int years = oldest - youngest + 1;
    return label.endsWith("+") ? Math.min(years, OPEN_SPAN_YEARS) : years;
  }
}
