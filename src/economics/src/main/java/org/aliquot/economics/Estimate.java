package org.aliquot.economics;

import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * A measure over the replicates. From a single one, {@code se} and {@code sd} are NaN.
 *
 * @param se how well the runs pin the mean down
 * @param sd the spread between replicates
 */
public record Estimate(double mean, double se, double sd, double median, double q025, double q975) {
  static Estimate of(double[] replicates) {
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
        percentile.evaluate(97.5));
  }
}
