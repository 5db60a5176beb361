package org.aliquot.tables.cell;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Numbers as people write them, with either mark for decimals and any for thousands. */
public final class Numbers {
  private static final int LONGEST = 80;
  private static final Pattern RATIO =
      Pattern.compile("\\s*(-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)\\s*(?:/\\s*(\\d*\\.?\\d+)\\s*)?");
  private static final Pattern POINT = form("\\.", "[, '’]");
  private static final Pattern COMMA = form(",", "[. '’]");

  /**
   * What a cell is worth if the point marks decimals, and if the comma does; NaN where it cannot be
   * so.
   */
  public record Readings(double withPoint, double withComma) {
    public boolean needsPoint() {
      return !Double.isNaN(withPoint) && Double.isNaN(withComma);
    }

    public boolean needsComma() {
      return Double.isNaN(withPoint) && !Double.isNaN(withComma);
    }
  }

  private Numbers() {}

  /** Thousands come in threes, or in India's twos before the last three. */
  private static Pattern form(String decimal, String thousands) {
    return Pattern.compile(
        String.format(
            "(?<sign>[-+]?)(?<whole>\\d*|[1-9]\\d{0,2}(?:%s\\d{3})+|[1-9]\\d?(?:%s\\d{2})+%s\\d{3})(?:%s(?<part>\\d*))?(?<power>[eE][-+]?\\d{1,3})?(?<percent>"
                + " ?%%)?",
            thousands, thousands, thousands, decimal));
  }

  public static boolean isNumber(String cell) {
    Readings readings = readings(cell);
    return !Double.isNaN(readings.withPoint) || !Double.isNaN(readings.withComma);
  }

  /** A plain number or a ratio such as 1/8; NaN for any other text. */
  public static double fraction(String text) {
    Matcher ratio = RATIO.matcher(text.length() > LONGEST ? "" : text);
    return !ratio.matches()
        ? Double.NaN
        : Double.parseDouble(ratio.group(1))
                / (ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2)))
            + 0.0;
  }

  public static Readings readings(String cell) {
    String bare =
        cell.length() > LONGEST
            ? ""
            : StringUtils.replaceChars(cell, "\u2212０１２３４５６７８９．，％", "-0123456789.,%")
                .replaceAll(" ?\\p{Sc} ?", "")
                .replaceFirst("^'", "")
                .replaceFirst("^\\((.*)\\)$", "-$1");
    return new Readings(read(POINT.matcher(bare)), read(COMMA.matcher(bare)));
  }

  private static double read(Matcher parts) {
    if (!parts.matches()) {
      return Double.NaN;
    }
    String whole = parts.group("whole").replaceAll("\\D", "");
    String part = Objects.requireNonNullElse(parts.group("part"), "");
    if (whole.isEmpty() && part.isEmpty()) {
      return Double.NaN;
    }
    String power = Objects.requireNonNullElse(parts.group("power"), "");
    BigDecimal number = new BigDecimal(parts.group("sign") + "0" + whole + "." + part + power);
    double value = number.scaleByPowerOfTen(parts.group("percent") == null ? 0 : -2).doubleValue();
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
