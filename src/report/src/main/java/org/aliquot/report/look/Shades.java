package org.aliquot.report.look;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.aliquot.input.Digits;

/** Sorts values into a few classes with round limits, from light to dark. NaN is grey. */
public record Shades(double from, double step, int count) {
  private static final int MOST = 6;

  public static Shades of(double... values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    // Values that hardly differ must not look far apart.
    double spread = Math.max(range.getMax() - least, Math.max(1e-3, 0.2 * Math.abs(least)));
    double step = Digits.roundStep(spread, MOST - 1);
    double from = Math.floor(least / step) * step;
    return new Shades(from, step, Math.max(1, (int) Math.ceil((range.getMax() - from) / step)));
  }

  public Color colour(double value) {
    return Double.isNaN(value)
        ? Palette.FAINT
        : colourOf(Math.max(0, Math.min(count - 1, (int) ((value - from) / step))));
  }

  public Color colourOf(int shade) {
    return Palette.ramp(shade, Math.max(2, count));
  }

  public String label(int shade) {
    return Digits.few(from + shade * step, 6) + " to " + Digits.few(from + (shade + 1) * step, 6);
  }
}
