/** The results as CSV tables, a workbook and a map. */
@NullMarked
package org.aliquot.report.tables;

import org.jspecify.annotations.NullMarked;
