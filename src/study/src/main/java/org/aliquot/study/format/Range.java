package org.aliquot.study.format;

import java.util.Locale;
import org.aliquot.input.Digits;

/** The numbers that a key allows. */
public record Range(double min, boolean includesMin, double max) {
  public static final Range SHARE = from(0, 1);
  public static final Range FRACTION = above(0, 1);

  /** Wide enough for any currency, and narrow enough that totals stay finite. */
  public static final Range AMOUNT = from(0, 1e15);

  public static final Range SIGNED = from(-1e15, 1e15);

  public static final Range PEOPLE = from(1, 1e12);

  /** Bounds beyond this are not worth a mention. */
  static final double BOUNDLESS = 1e12;

  public static Range from(double min, double max) {
    return new Range(min, true, max);
  }

  public static Range above(double min, double max) {
    return new Range(min, false, max);
  }

  public boolean contains(double value) {
    return (includesMin ? value >= min : value > min) && value <= max;
  }

  public String describe() {
    return (includesMin ? "from " + plain(min) + " to " : "above " + plain(min) + ", up to ")
        + plain(max);
  }

  String briefly() {
    if (max < BOUNDLESS) {
      return describe().replaceFirst("^from ", "");
    }
    return min > -BOUNDLESS ? plain(min) + " or more" : "any";
  }

  private static String plain(double bound) {
    if (Math.abs(bound) > 1e18) {
      return bound < 0 ? "minus infinity" : "infinity";
    }
    return bound == Math.rint(bound)
        ? String.format(Locale.ROOT, "%,.0f", bound)
        : Digits.all(bound);
  }
}
