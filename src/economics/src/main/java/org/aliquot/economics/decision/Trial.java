package org.aliquot.economics.decision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aliquot.input.Api;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.study.Scenario;
import org.aliquot.study.design.Parameter;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/** A study that would measure an uncertain value before the decision is made. */
@Api
public final class Trial {
  /**
   * Beyond this size a binomial share is taken as normal, on the scale that steadies its variance.
   */
  private static final int LARGEST_EXACT = 400;

  private enum Kind {
    BINOMIAL,
    MEAN,
    TWO_ARMS
  }

  private final Kind kind;
  private final double value;

  private Trial(Kind kind, double value) {
    this.kind = kind;
    this.value = value;
  }

  /** The value is a chance, and each participant is one try. */
  public static Trial binomial() {
    return new Trial(Kind.BINOMIAL, 0);
  }

  /** Each participant gives a measurement of the value, with this SD. */
  public static Trial ofMean(double sd) {
    if (!(sd > 0 && Double.isFinite(sd))) {
      throw new BadInputException(
          "the SD of a measurement is " + sd + "; allowed: a number above 0");
    }
    return new Trial(Kind.MEAN, sd);
  }

  /**
   * The value is an {@code efficacyScale}. One arm of the given size gets the fraction and another
   * full doses, where this share of the unvaccinated would be infected.
   */
  public static Trial ofTwoArms(double attackRate) {
    if (!(attackRate > 0 && attackRate <= 1)) {
      throw new BadInputException(
          "the attack rate is " + attackRate + "; allowed: a share above 0, up to 1");
    }
    return new Trial(Kind.TWO_ARMS, attackRate);
  }

  int arms() {
    return kind == Kind.TWO_ARMS ? 2 : 1;
  }

  String words(Scenario scenario) {
    return switch (kind) {
      case BINOMIAL -> "each participant is one try at that chance";
      case MEAN -> "each participant measures it with an SD of " + Digits.few(value, 4);
      case TWO_ARMS ->
          "one arm gets the fraction and one of the same size full doses, where "
              + Digits.few(100 * value, 3)
              + "% of the unvaccinated would be infected"
              + TrialArms.variantInWords(scenario.base().settings());
    };
  }

  /**
   * What it measures in each draw, from the parameter's values. One that it cannot measure is
   * refused.
   */
  double[] measured(Parameter parameter, double[] values, Scenario scenario) {
    if (kind == Kind.BINOMIAL
        && (parameter.multiplies() || StatUtils.min(values) < 0 || StatUtils.max(values) > 1)) {
      throw new BadInputException(
          parameter.path()
              + " is no chance from 0 to 1, so a binomial trial cannot measure it; give the SD of a"
              + " measurement instead");
    }
    if (kind != Kind.TWO_ARMS) {
      return values;
    }
    return TrialArms.of(parameter, scenario).stabilisedLogRatios(values, value);
  }

  /** For each draw, the chance of each result. */
  double[][] chances(double[] measured, int size) {
    if (kind == Kind.BINOMIAL && size <= LARGEST_EXACT) {
      return Arrays.stream(measured)
          .mapToObj(
              chance ->
                  IntStream.rangeClosed(0, size)
                      .mapToDouble(new BinomialDistribution(size, chance)::probability)
                      .toArray())
          .toArray(double[][]::new);
    }
    return switch (kind) {
      case MEAN -> normal(measured, value / Math.sqrt(size));
      case TWO_ARMS -> normal(measured, 1 / Math.sqrt(size));
      case BINOMIAL ->
          normal(
              Arrays.stream(measured).map(share -> StrictMath.asin(Math.sqrt(share))).toArray(),
              Math.sqrt(1 / (4.0 * size)));
    };
  }

  private static double[][] normal(double[] means, double sd) {
    double from = StatUtils.min(means) - 4 * sd;
    double step = (StatUtils.max(means) + 4 * sd - from) / LARGEST_EXACT;
    double width = Math.max(sd, step / 2);
    return Arrays.stream(means)
        .mapToObj(
            mean ->
                MathArrays.normalizeArray(
                    IntStream.rangeClosed(0, LARGEST_EXACT)
                        .mapToDouble(cell -> (from + cell * step - mean) / width)
                        .map(off -> FastMath.exp(-off * off / 2))
                        .toArray(),
                    1))
        .toArray(double[][]::new);
  }
}
