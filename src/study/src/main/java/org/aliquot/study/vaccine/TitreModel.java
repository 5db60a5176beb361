package org.aliquot.study.vaccine;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Efficacy by neutralising antibody titre (Khoury et al. 2021, Nat Med 27:1205). */
final class TitreModel {
  private static final double STEEPNESS = 3.0977;
  private static final double HALF_PROTECTIVE_TITRE = 0.2011;
  private static final double SD_OF_LOG_TITRES = 0.4647;

  /** Beyond these powers of ten, efficacy is 0 or 1 to twelve digits. */
  private static final double WIDEST_LOG_TITRE = 12;

  private static final GaussIntegrator NORMAL = new GaussIntegratorFactory().hermite(40);

  private TitreModel() {}

  /** The mean protection of people whose titres are log-normal around this one. */
  static double efficacy(double meanTitre) {
    return atLogTitre(StrictMath.log10(meanTitre));
  }

  private static double atLogTitre(double mean) {
    double margin = mean - StrictMath.log10(HALF_PROTECTIVE_TITRE);
    double spread = Math.sqrt(2) * SD_OF_LOG_TITRES;
    UnivariateFunction protection =
        z -> 1 / (1 + StrictMath.exp(-STEEPNESS * (margin + spread * z)));
    return NORMAL.integrate(protection) / Math.sqrt(Math.PI);
  }

  /** What becomes of an efficacy when the titres behind it are multiplied by {@code ratio}. */
  static double shifted(double efficacy, double ratio) {
    if (efficacy < 1e-12 || efficacy > 1 - 1e-12) {
      return efficacy;
    }
    double logTitre =
        new BrentSolver(1e-10)
            .solve(200, at -> atLogTitre(at) - efficacy, -WIDEST_LOG_TITRE, WIDEST_LOG_TITRE);
    return Math.min(1, efficacy(StrictMath.pow(10, logTitre) * ratio));
  }
}
