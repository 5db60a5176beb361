package org.aliquot.economics;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.aliquot.economics.decision.Precision;
import org.aliquot.events.folder.Manifest;
import org.aliquot.input.Digits;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;

/**
 * A priced study, with the findings of each of its scenarios.
 *
 * @param manifest of the runs that were priced
 */
public record Results(Study study, Manifest manifest, List<Findings> findings, Cautions cautions) {

  /** Such as "100 replicates", or "12 to 40 replicates" where scenarios stopped by themselves. */
  public String replicates() {
    IntSummaryStatistics counts =
        findings.stream().mapToInt(Findings::replicates).summaryStatistics();
    return (counts.getMin() < counts.getMax() ? Digits.few(counts.getMin(), 9) + " to " : "")
        + Digits.count(counts.getMax(), study.hasFit() ? "fitted draw" : "replicate");
  }

  /** How far the study's precision was reached, as a sentence; empty without one. */
  public Optional<String> precision() {
    long missed = findings.stream().filter(one -> one.imprecision().isPresent()).count();
    return study
        .precision()
        .map(
            share ->
                "The precision of "
                    + new Precision(share)
                    + (missed == 0
                        ? " was reached with "
                            + replicates()
                            + ", of at most "
                            + Digits.few(study.replicates(), 9)
                        : " is not assured"
                            + (findings.size() == 1
                                ? ""
                                : " in " + missed + " of " + findings.size() + " scenarios")
                            + "; see the cautions")
                    + ".");
  }
}
