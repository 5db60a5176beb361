package org.aliquot.tables.cell;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aliquot.input.AgeRange;
import org.apache.commons.lang3.StringUtils;

/** Ages as tables label them: 0–4, 0 to 4, [0,5), under 5, 65 and over, and R's X0.4. */
public final class AgeLabels {
  private static final int LONGEST = 40;
  private static final String N = "(\\d{1,3})";
  private static final Pattern FILLER =
      Pattern.compile(
          "(?<![a-z])(aged?s?|years?|yrs?|y|old|of|from|persons?|people|members?|ans?|anos?|jahren?|de)(?![a-z])|^x(?=\\.?\\d+\\.)|^'");
  private static final Pattern ONE = Pattern.compile(N + "(?:[.,]0+)?");
  private static final Pattern SPAN = Pattern.compile(N + " ?(?:-|to|a|\\.\\.|_|_to_) ?" + N);
  private static final Pattern BRACKETS =
      Pattern.compile("([\\[(])" + N + " ?[,;] ?(?:" + N + "|inf|∞) ?([\\])\\[])");
  private static final Pattern OPEN =
      Pattern.compile(
          N
              + "[ _]?(?:\\+|plus|(?:and|or|&|et|ou|y|e|o|und)["
              + " _]?(?:over|above|older|more|up|plus|mas|mais|mehr|alter))|(?:>=?|≥|over|above|ge)"
              + " ?"
              + N);
  private static final Pattern UNDER =
      Pattern.compile("(?:<|under|below|less than|lt|moins|menos|unter) ?" + N);
  private static final Pattern UP_TO = Pattern.compile("(?:<=|≤|up to) ?" + N);

  /** What a spreadsheet makes of 5-9 and 10-14. */
  private static final Pattern AS_DATE =
      Pattern.compile("(\\d\\d?)-([a-z]{3})|([a-z]{3})-(\\d\\d?)");

  private AgeLabels() {}

  public static Optional<AgeRange> parse(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String lower =
        StringUtils.stripAccents(label)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\p{Pd}\\u2212]", "-");
    String text =
        FILLER
            .matcher(lower)
            .replaceAll("")
            .replaceAll("^[_ ]+", "")
            .replaceAll("\\s+", " ")
            .strip();
    if (lower.startsWith("x")) {
      text =
          text.replaceFirst("^\\.(\\d+)\\.(\\d+)\\.$", "[$1,$2)")
              .replaceFirst("^\\.?(\\d+)\\.(inf\\.)?$", "$1+")
              .replace('.', '-');
    }
    Matcher parts = ONE.matcher(text);
    if (parts.matches()) {
      return between(number(parts, 1), number(parts, 1));
    } else if (parts.usePattern(SPAN).matches()) {
      return between(number(parts, 1), number(parts, 2));
    } else if (parts.usePattern(OPEN).matches()) {
      return between(Math.max(number(parts, 1), number(parts, 2)), AgeRange.OLDEST);
    } else if (parts.usePattern(UNDER).matches()) {
      return between(0, number(parts, 1) - 1);
    } else if (parts.usePattern(UP_TO).matches()) {
      return between(0, number(parts, 1));
    } else if (parts.usePattern(BRACKETS).matches()) {
      return between(
          number(parts, 2) + (parts.group(1).equals("(") ? 1 : 0),
          parts.group(3) == null
              ? AgeRange.OLDEST
              : number(parts, 3) - (parts.group(4).equals("]") ? 0 : 1));
    } else if (parts.usePattern(AS_DATE).matches()) {
      int month = Dates.month(Objects.requireNonNullElse(parts.group(2), parts.group(3)));
      int other = Math.max(number(parts, 1), number(parts, 4));
      return month == 0
          ? Optional.empty()
          : between(Math.min(month, other), Math.max(month, other));
    }
    return Optional.empty();
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  private static Optional<AgeRange> between(int youngest, int oldest) {
    return youngest > Math.min(oldest, AgeRange.OLDEST)
        ? Optional.empty()
        : Optional.of(AgeRange.of(youngest, Math.min(oldest, AgeRange.OLDEST)));
  }
}
