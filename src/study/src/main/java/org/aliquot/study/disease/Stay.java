package org.aliquot.study.disease;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.study.Limits;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * How long a stage of an infection lasts, in whole days from 1. Without an SD it is geometric. With
 * one it is 1 plus a Gamma, rounded up or down at random so that its mean is kept.
 */
public final class Stay implements Serializable {
  private static final long serialVersionUID = 1;

  /** The chance of the longer stays, which the table leaves out. */
  private static final double TAIL = 1e-9;

  /** Beyond this shape a Gamma is as good as its mean. */
  private static final double SHARPEST = 1e6;

  private static final int SLICES = 1024;

  private final double mean;
  private final @Nullable Double sd;
  private final double daysPerHazard;
  private transient volatile double @Nullable [] upTo;

  private transient volatile short @Nullable [] sure;

  public Stay(double mean, @Nullable Double sd) {
    this.mean = mean;
    this.sd = sd;
    daysPerHazard = -1 / StrictMath.log1p(-1 / mean);
  }

  public double mean() {
    return mean;
  }

  public @Nullable Double sd() {
    return sd;
  }

  /** A larger draw never gives a shorter stay. It is from 0 up to 1. */
  public int days(double uniform) {
    short[] table = sure;
    if (table == null) {
      table = sureStays();
      sure = table;
    }
    int known = table[(int) (uniform * SLICES)];
    return known > 0 ? known : worked(uniform);
  }

  /**
   * For each slice of the draws, the stay that all of it gives, or else 0. That spares most
   * infections four logarithms.
   */
  private short[] sureStays() {
    short[] table = new short[SLICES];
    for (int slice = 0; slice < SLICES - 1; slice++) {
      int days = worked((double) slice / SLICES);
      table[slice] =
          days == worked((slice + 1.0) / SLICES) && days <= Short.MAX_VALUE ? (short) days : 0;
    }
    return table;
  }

  private int worked(double uniform) {
    // Its last bit may differ between processors, which changes about one stay in 10^15.
    double exponential = -Math.log(1 - uniform);
    if (sd == null) {
      return 1 + (int) (exponential * daysPerHazard);
    }
    double[] table = cumulative();
    int found = Arrays.binarySearch(table, -Math.expm1(-exponential));
    return Math.max(1, Math.min(table.length - 1, found < 0 ? -found - 1 : found + 1));
  }

  /** The chance of each number of days, from 0. */
  public double[] chances() {
    double[] table = cumulative();
    return IntStream.range(0, table.length)
        .mapToDouble(days -> days == 0 ? 0 : table[days] - table[days - 1])
        .toArray();
  }

  private double[] cumulative() {
    double[] table = upTo;
    if (table == null) {
      DoubleStream.Builder chances = DoubleStream.builder().add(0);
      double reached = 0;
      for (int days = 1; reached < 1 - TAIL && days <= Limits.DAYS; days++) {
        reached = Math.max(reached, Math.min(1, atMost(days)));
        chances.add(reached);
      }
      table = chances.build().toArray();
      upTo = table;
    }
    return table;
  }

  private double atMost(int days) {
    return sd == null
        ? 1 - StrictMath.pow(1 - 1 / mean, days)
        : integral(days, sd) - integral(days - 1, sd);
  }

  /**
   * Of the Gamma's distribution function, from 0 to x. Rounding at random averages that over a day.
   */
  private double integral(double x, double spread) {
    double shape = (mean - 1) * (mean - 1) / (spread * spread);
    if (mean == 1 || !(shape < SHARPEST)) {
      return Math.max(0, x - (mean - 1));
    }
    double scaled = x * shape / (mean - 1);
    return x * Gamma.regularizedGammaP(shape, scaled)
        - (mean - 1) * Gamma.regularizedGammaP(shape + 1, scaled);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stay stay && mean == stay.mean && Objects.equals(sd, stay.sd);
  }

  @Override
  public String toString() {
    return mean + " ± " + sd;
  }

  @Override
  public int hashCode() {
    return Objects.hash(mean, sd);
  }
}
