/** The report's charts and maps. */
@NullMarked
package org.aliquot.report.figures;

import org.jspecify.annotations.NullMarked;
