package org.aliquot.economics.decision;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The independent directions in which the columns of a matrix vary. Working in these makes a result
 * the same whichever strategy is the comparator, and copes with strategies that are alike.
 *
 * @param scores orthonormal columns, one for each direction
 * @param toScores turns the matrix into its scores
 * @param fromScores turns them back
 */
record PrincipalComponents(RealMatrix scores, RealMatrix toScores, RealMatrix fromScores) {
  private static final double ROUNDING = 1e-10;

  /** Empty if it varies by no more than the rounding of numbers as large as {@code original}'s. */
  static Optional<PrincipalComponents> of(RealMatrix centred, RealMatrix original) {
    SingularValueDecomposition svd = new SingularValueDecomposition(centred);
    double negligible = ROUNDING * original.getFrobeniusNorm();
    double[] sizes =
        Arrays.stream(svd.getSingularValues()).filter(size -> size > negligible).toArray();
    if (sizes.length == 0) {
      return Optional.empty();
    }
    RealMatrix directions =
        svd.getV().getSubMatrix(0, centred.getColumnDimension() - 1, 0, sizes.length - 1);
    DiagonalMatrix size = new DiagonalMatrix(sizes);
    RealMatrix toScores = directions.multiply(size.inverse());
    return Optional.of(
        new PrincipalComponents(
            centred.multiply(toScores), toScores, size.multiply(directions.transpose())));
  }
}
