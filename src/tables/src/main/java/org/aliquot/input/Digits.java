package org.aliquot.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in any locale and on any JDK. */
public final class Digits {
  private Digits() {}

  /** All the digits that the value needs, and no exponent. */
  public static String all(double value) {
    return decimal(value).stripTrailingZeros().toPlainString();
  }

  public static double rounded(double value, int significant) {
    return decimal(value).round(new MathContext(significant)).doubleValue();
  }

  /** For reading: so many significant digits, with commas between thousands. */
  public static String few(double value, int significant) {
    BigDecimal rounded = decimal(value).round(new MathContext(significant)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** The least of 1, 2, 2.5 or 5 times a power of ten with which so many steps cover a span. */
  public static double roundStep(double span, int steps) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(span / steps)));
    return DoubleStream.of(1, 2, 2.5, 5)
        .map(round -> round * decade)
        .filter(round -> round * steps >= span)
        .findFirst()
        .orElse(10 * decade);
  }

  /** Such as "1/8" or "0.3". */
  public static String fraction(double value) {
    double parts = Math.rint(1 / value);
    return parts > 1 && Math.abs(parts * value - 1) < 1e-9 ? "1/" + all(parts) : few(value, 3);
  }

  /** Such as "1 strategy" or "1,000 runs". */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  /** For a noun whose plural ends in an added s. */
  public static String count(long number, String one) {
    return count(number, one, one + "s");
  }

  private static BigDecimal decimal(double value) {
    // Double.toString gives other digits from JDK 19 on; Jackson's gives the same everywhere.
    return new BigDecimal(NumberOutput.toString(value, true));
  }
}
