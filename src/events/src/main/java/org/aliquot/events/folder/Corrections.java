package org.aliquot.events.folder;

import org.aliquot.events.Product;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;

/** Which studies an earlier release may have simulated otherwise than this one. */
final class Corrections {
  private Corrections() {}

  /** It errs towards yes. {@code results} is that release's {@link Product#RESULTS}. */
  static boolean mayChange(Study study, int results) {
    return results != 1
        || study.scenarios().stream().anyMatch(Corrections::changedSinceFirst)
        || study.uncertainty().stream()
            .flatMap(block -> block.parameters().stream())
            .anyMatch(one -> one.multiplies() && !one.path().startsWith("economics."));
  }

  /** Files were misread, maps moved beta, and a strategy could change the past. */
  private static boolean changedSinceFirst(Scenario scenario) {
    return !scenario.base().settings().population().files().isEmpty()
        || scenario.strategies().values().stream()
            .anyMatch(
                setup -> !setup.readings().isEmpty() || !setup.settings().agreesWithItsPast());
  }
}
