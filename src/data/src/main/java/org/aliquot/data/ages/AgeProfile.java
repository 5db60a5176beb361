package org.aliquot.data.ages;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;

/**
 * How many people there are of each year of age. It regroups data from their own bands to a
 * study's.
 */
public final class AgeProfile {
  private final double[] people = new double[AgeRange.OLDEST + 1];

  /** People are spread evenly over each band. */
  public AgeProfile(List<AgeRange> bands, List<Double> counts) {
    for (int i = 0; i < bands.size(); i++) {
      AgeRange band = bands.get(i);
      Arrays.fill(
          people, band.youngest(), band.youngest() + band.span(), counts.get(i) / band.span());
    }
  }

  private double weight(int youngest, int oldest) {
    return Arrays.stream(people, youngest, Math.max(youngest, oldest + 1)).sum();
  }

  public double weight(AgeRange ages) {
    return weight(ages.youngest(), ages.oldest());
  }

  /** The share of {@code whole} that is also in {@code part}; exactly 1 if all of it is. */
  private double share(AgeRange part, AgeRange whole) {
    int youngest = Math.max(part.youngest(), whole.youngest());
    int oldest = Math.min(part.oldest(), whole.oldest());
    if (weight(whole) > 0) {
      return weight(youngest, oldest) / weight(whole);
    }
    return Math.max(0, Math.min(oldest + 1, whole.youngest() + whole.span()) - youngest)
        / (double) whole.span();
  }

  /** For amounts that add up, such as people or contacts. */
  public List<Double> sums(List<AgeRange> bands, List<Double> values, List<AgeRange> groups) {
    return groups.stream()
        .map(group -> weightedSum(values, bands, band -> share(group, band)))
        .toList();
  }

  /** For what each person has, such as a risk. The bands must cover the groups. */
  public List<Double> means(List<AgeRange> bands, List<Double> values, List<AgeRange> groups) {
    double highest = Collections.max(values);
    // Rounding must not lift a mean of probabilities above 1.
    return groups.stream()
        .map(group -> Math.min(highest, weightedSum(values, bands, band -> share(band, group))))
        .toList();
  }

  private static double weightedSum(
      List<Double> values, List<AgeRange> bands, ToDoubleFunction<AgeRange> weight) {
    return IntStream.range(0, bands.size())
        .mapToDouble(i -> values.get(i) * weight.applyAsDouble(bands.get(i)))
        .sum();
  }

  /** A participant's contacts are added up over the columns, and averaged over the rows. */
  public List<List<Double>> regroup(
      List<AgeRange> bands, List<List<Double>> matrix, List<AgeRange> groups) {
    return transpose(
        transpose(matrix.stream().map(row -> sums(bands, row, groups)).toList()).stream()
            .map(column -> means(bands, column, groups))
            .toList());
  }

  /**
   * How far, from 0 to 1, the contacts that i reports with j are from those that j reports with i.
   */
  public double asymmetry(List<AgeRange> bands, List<List<Double>> matrix) {
    double[] sizes = bands.stream().mapToDouble(this::weight).toArray();
    double apart = 0;
    double all = 0;
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < i; j++) {
        double there = sizes[i] * matrix.get(i).get(j);
        double back = sizes[j] * matrix.get(j).get(i);
        apart += Math.abs(there - back);
        all += there + back;
      }
    }
    return all == 0 ? 0 : apart / all;
  }

  public static List<List<Double>> transpose(List<List<Double>> matrix) {
    return IntStream.range(0, matrix.get(0).size())
        .mapToObj(column -> matrix.stream().map(row -> row.get(column)).toList())
        .toList();
  }
}
