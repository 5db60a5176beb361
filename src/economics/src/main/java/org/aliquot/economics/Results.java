package org.aliquot.economics;

import java.util.List;
import org.aliquot.events.folder.Manifest;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;

/**
 * A priced study, with the findings of each of its scenarios.
 *
 * @param manifest of the runs that were priced
 */
public record Results(Study study, Manifest manifest, List<Findings> findings, Cautions cautions) {}
