package org.aliquot.data.ages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;

/** From death rates for each year of age to the years that people have left. */
final class Mortality {
  /** Among the old, rates rise by about a tenth with each year of age, and then level off. */
  private static final double USUAL_RISE = 0.1;

  private static final double LEAST_RISE = 0.05;
  private static final double MOST_RISE = 0.15;
  private static final double HIGHEST_RATE = 1;
  private static final int YEARS_COMPARED = 5;

  private Mortality() {}

  /**
   * Fills the ages after {@code bands} by carrying on the rise of their last rates (Gompertz). They
   * get the one rate that leaves as many years, as a table's own open band has.
   */
  static void carryOn(double[] rates, List<AgeRange> bands) {
    AgeRange last = bands.get(bands.size() - 1);
    double rate = rates[last.youngest()];
    double rise =
        bands.stream()
            .filter(band -> middle(last) - middle(band) >= YEARS_COMPARED)
            .reduce((younger, older) -> older)
            .filter(band -> rates[band.youngest()] > 0)
            .map(
                band ->
                    StrictMath.log(rate / rates[band.youngest()]) / (middle(last) - middle(band)))
            .map(own -> Math.max(LEAST_RISE, Math.min(MOST_RISE, own)))
            .orElse(USUAL_RISE);
    // A band's rate is the mean of a rising curve, which is above the curve's middle.
    double half = rise * last.span() / 2;
    double atMiddle = rate * half / StrictMath.sinh(half);
    for (int age = last.oldest() + 1; age < rates.length; age++) {
      rates[age] =
          Math.min(
              Math.max(rate, HIGHEST_RATE),
              atMiddle * StrictMath.exp(rise * (age + 0.5 - middle(last))));
    }
    int open = last.oldest() + 1;
    Arrays.fill(rates, open, rates.length, 1 / yearsLeft(List.of(rates)).get(open));
  }

  private static double middle(AgeRange band) {
    return band.youngest() + band.span() / 2.0;
  }

  /** Each sex counts by its survivors, from equal numbers born. */
  static List<Double> yearsLeft(List<double[]> sexes) {
    double[] alive = new double[AgeRange.OLDEST + 1];
    double[] yearsAhead = new double[AgeRange.OLDEST + 1];
    for (double[] rates : sexes) {
      double[] expected = new double[rates.length];
      expected[AgeRange.OLDEST] = 1 / rates[AgeRange.OLDEST];
      for (int age = AgeRange.OLDEST - 1; age >= 0; age--) {
        double dying = -StrictMath.expm1(-rates[age]);
        expected[age] =
            (rates[age] == 0 ? 1 : dying / rates[age]) + (1 - dying) * expected[age + 1];
      }
      double surviving = 1;
      for (int age = 0; age < rates.length; age++) {
        alive[age] += surviving;
        yearsAhead[age] += surviving * expected[age];
        surviving = Math.max(Double.MIN_NORMAL, surviving * StrictMath.exp(-rates[age]));
      }
    }
    return IntStream.range(0, alive.length).mapToObj(age -> yearsAhead[age] / alive[age]).toList();
  }
}
