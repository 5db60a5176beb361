package org.aliquot.batch;

import org.aliquot.model.Run;
import org.aliquot.study.Setup;

/** A strategy at its scenario's beta: all that its runs have in common. */
record Arm(Setup setup, double beta, String strategy) {
  Run run(int replicate) {
    return Run.of(setup.settings(), beta, replicate, strategy);
  }

  /** Equal for arms whose runs give the same logs. */
  Run essentials() {
    return Run.of(setup.settings().essentials(), beta, 1, strategy);
  }
}
