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

  public static Estimate of(double[] replicates) {
    double sd = replicates.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(replicates));
    // The default of R's quantile() and of NumPy's.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(replicates);
    return new Estimate(
        StatUtils.mean(replicates),
        sd / Math.sqrt(replicates.length),
        sd,
        percentile.evaluate(50),
        percentile.evaluate(2.5),
        percentile.evaluate(97.5),
        replicates.length);
  }
}
