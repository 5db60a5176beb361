package org.aliquot.data.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How much a series jumps from row to row. Daily counts have a Poisson's noise or more, which gives
 * about 0.7. A running total or a rolling sum is far smoother.
 */
final class Roughness {
  static final double SMOOTH = 0.3;

  private Roughness() {}

  /** The median second difference, in the SDs that it would have among Poisson counts. */
  static double of(double[] values) {
    return median(
        IntStream.range(1, values.length - 1)
            .mapToDouble(
                i ->
                    Math.abs(values[i + 1] - 2 * values[i] + values[i - 1])
                        / Math.sqrt(6 * Math.max(1, values[i]))));
  }

  /** Cautions where the figures of daily rows contradict the days that each is taken to sum. */
  static void doubt(String name, Collection<Double> figures, int summed, SeriesRemarks remarks) {
    double[] values = figures.stream().mapToDouble(value -> value).toArray();
    double level = median(Arrays.stream(values));
    if (values.length < 21 || level < 5) {
      return;
    }
    double roughness = of(values);
    double step =
        median(
            IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1])));
    if (summed >= 7 && roughness > 0.5 && step > 0.15 * level) {
      remarks.ask(
          name
              + " is named as a sum of "
              + summed
              + " days, but jumps as daily counts do; say how many days a figure counts with the"
              + " key \"days\"");
    } else if (summed == 0 && level >= 30 && roughness > 0.1 && roughness < SMOOTH) {
      // One that is smoother still has been modelled or averaged, and keeps its total.
      remarks.caution(
          name
              + " is as smooth as a rolling sum, but is taken as daily counts; say how many days a"
              + " figure counts with the key \"days\"");
    }
  }

  private static double median(DoubleStream values) {
    return StatUtils.percentile(values.toArray(), 50);
  }
}
