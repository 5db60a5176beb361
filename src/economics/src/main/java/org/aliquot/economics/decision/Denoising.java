package org.aliquot.economics.decision;

import java.util.Arrays;
import java.util.List;
import org.aliquot.economics.pricing.Sample;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.correlation.Covariance;

/**
 * Takes the simulation's noise out of the draws. What a regression on the parameters explains is
 * kept. The rest is shrunk to the part that the spread between a draw's replicates cannot account
 * for.
 */
final class Denoising {
  private Denoising() {}

  /**
   * The mean of each draw, without its noise.
   *
   * @param replicated for each draw that has runs of its own, their outcomes
   */
  static Sample of(Sample means, List<Sample> replicated, List<double[]> parameters) {
    if (replicated.isEmpty()) {
      return means;
    }
    RealMatrix outcomes = means.matrix();
    RealMatrix noise =
        replicated.stream()
            .map(
                draw ->
                    new Covariance(draw.matrix())
                        .getCovarianceMatrix()
                        .scalarMultiply(1.0 / draw.size() / means.size()))
            .reduce(RealMatrix::add)
            .orElseThrow();
    int noiseFreedom = replicated.stream().mapToInt(draw -> draw.size() - 1).sum();
    Regression explained = Regression.of(outcomes, parameters);
    RealMatrix kept =
        PrincipalComponents.of(outcomes.subtract(explained.fitted()), outcomes)
            .map(
                rest ->
                    explained
                        .fitted()
                        .add(shrunk(rest, means.size() - explained.terms(), noise, noiseFreedom)))
            .orElse(outcomes);
    // Rounding must not part strategies that are the same in every draw.
    List<String> names = means.strategies();
    return new Sample(
        names,
        strategy -> {
          double[] own = means.values(strategy);
          String first =
              names.stream()
                  .filter(twin -> Arrays.equals(means.values(twin), own))
                  .findFirst()
                  .orElseThrow();
          return Arrays.stream(own).allMatch(value -> value == 0)
              ? own
              : kept.getColumn(names.indexOf(first));
        });
  }

  private static RealMatrix shrunk(
      PrincipalComponents rest, int freedom, RealMatrix noise, int noiseFreedom) {
    SingularValueDecomposition noisy =
        new SingularValueDecomposition(
            rest.toScores()
                .transpose()
                .multiply(noise)
                .multiply(rest.toScores())
                .scalarMultiply(freedom));
    // How far a ratio of two estimates of one variance strays by chance, in the luckiest direction.
    double chance =
        StrictMath.exp(
            (1 + 2 * Math.sqrt(rest.scores().getColumnDimension()))
                * Math.sqrt(1.0 / freedom + 1.0 / noiseFreedom));
    double[] kept =
        Arrays.stream(noisy.getSingularValues())
            .map(share -> share * chance >= 1 ? 0 : Math.sqrt(1 - share))
            .toArray();
    return rest.scores()
        .multiply(noisy.getV())
        .multiply(new DiagonalMatrix(kept))
        .multiply(noisy.getVT())
        .multiply(rest.fromScores());
  }
}
