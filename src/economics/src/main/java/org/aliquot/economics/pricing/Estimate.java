package org.aliquot.economics.pricing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * A measure over the replicates. From a single one, {@code se} and {@code sd} are NaN.
 *
 * @param se how well the runs pin the mean down
 * @param sd the spread between replicates
 */
public record Estimate(
    double mean, double se, double sd, double median, double q025, double q975, int count) {
  /** By count. A search asks for them often, and each takes a root finder. */
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** Half the width of the mean's 95% confidence interval; infinite from a single replicate. */
  public double margin() {
    return count < 2
        ? Double.POSITIVE_INFINITY
        : se
            * QUANTILES.computeIfAbsent(
                count, n -> new TDistribution(n - 1).inverseCumulativeProbability(0.975));
  }

  /** With an error that all the values share added to the standard error. */
  public Estimate withSharedError(double shared) {
    return withError(Math.hypot(se, shared));
  }

  public Estimate withError(double error) {
    return new Estimate(mean, error, sd, median, q025, q975, count);
  }

  /** Without the percentiles, which would take most of a search's own time. */
  public static Estimate ofMean(double[] replicates) {
    int count = replicates.length;
    double mean = StatUtils.mean(replicates);
    double sd = count < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(replicates));
    return new Estimate(mean, sd / Math.sqrt(count), sd, Double.NaN, Double.NaN, Double.NaN, count);
  }

  public static Estimate of(double[] replicates) {
    Estimate plain = ofMean(replicates);
    // The default of R's quantile() and of NumPy's.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(replicates);
    return new Estimate(
        plain.mean,
        plain.se,
        plain.sd,
        percentile.evaluate(50),
        percentile.evaluate(2.5),
        percentile.evaluate(97.5),
        replicates.length);
  }
}
