package org.aliquot.tables.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aliquot.input.Digits;

/** What a workbook's number stands for, by its format (ECMA-376 part 1, 18.8.30 and 18.8.31). */
public final class CellFormat {
  /** The built-in formats of dates, with those that are dates in all of East Asia's languages. */
  private static final Set<Integer> DATES =
      Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

  /** The built-in formats of per cents, with the two in Thai digits. */
  private static final Set<Integer> PERCENTS = Set.of(9, 10, 67, 68);

  /** Quoted or escaped text, colours and locales, and the character after _ or *, which pads. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private static final Pattern WRITTEN_PERCENT = Pattern.compile("\" ?% ?\"|\\\\%");

  /** Each comma after the last digit shows a thousandth of the number. */
  private static final Pattern SCALING = Pattern.compile("[0#?](,+)(?![,0#?])");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern DIGIT = Pattern.compile("(?<![sS]\\.0{0,2})[0#?]");

  /** The 1900 system counts a 29 February that never was. */
  private static final int AFTER_FEBRUARY_1900 = 61;

  private static final double HALF_A_MILLISECOND = 0.5 / 86_400_000;

  private final boolean isDate;
  private final boolean showsHundredths;
  private final boolean hasPercentSign;
  private final int scale;

  /** {@code code} is empty where the workbook gives none. */
  CellFormat(int id, String code) {
    String symbols = LITERAL.matcher(code).replaceAll("");
    isDate =
        code.isEmpty()
            ? DATES.contains(id)
            : DATE_PART.matcher(symbols).find() && !DIGIT.matcher(symbols).find();
    showsHundredths = code.isEmpty() ? PERCENTS.contains(id) : symbols.contains("%");
    hasPercentSign = showsHundredths || WRITTEN_PERCENT.matcher(code).find();
    Matcher commas = SCALING.matcher(symbols);
    scale = commas.find() ? 3 * commas.group(1).length() : 0;
  }

  /** Whether {@link #text} wrote this for a number that is shown in thousands or millions. */
  public static boolean isScaled(String text) {
    return text.matches(".*E\\+[369]");
  }

  /**
   * With all its digits. A per cent keeps its sign, and thousands get an exponent, so that no
   * heading scales them again.
   */
  String text(BigDecimal number, boolean countsFrom1904) {
    if (isDate) {
      long days = (long) Math.floor(number.doubleValue() + HALF_A_MILLISECOND);
      return (countsFrom1904
              ? LocalDate.of(1904, 1, 1)
              : LocalDate.of(1899, 12, days < AFTER_FEBRUARY_1900 ? 31 : 30))
          .plusDays(days)
          .toString();
    }
    String digits = Digits.all(number.doubleValue());
    if (showsHundredths || scale > 0) {
      digits =
          new BigDecimal(digits).movePointRight((showsHundredths ? 2 : 0) - scale).toPlainString();
    }
    // A fourth decimal keeps 1.234 from being taken for thousands.
    return digits
        + (digits.matches(".*\\.\\d{3}") ? "0" : "")
        + (scale > 0 ? "E+" + scale : "")
        + (hasPercentSign ? "%" : "");
  }
}
