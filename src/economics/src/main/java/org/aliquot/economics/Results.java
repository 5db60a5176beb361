package org.aliquot.economics;

import java.util.List;
import org.aliquot.events.Product;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;

/**
 * A priced study, with the findings of each of its scenarios.
 *
 * @param release the {@link Product#RESULTS} of the release that simulated it
 */
public record Results(Study study, int release, List<Findings> findings, Cautions cautions) {}
