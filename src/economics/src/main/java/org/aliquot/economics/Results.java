package org.aliquot.economics;

import java.util.List;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;

/** A priced study, with the findings of each of its scenarios. */
public record Results(Study study, List<Findings> findings, Cautions cautions) {}
