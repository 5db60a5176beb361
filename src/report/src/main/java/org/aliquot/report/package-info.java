/** The report for people: one page with its figures. It shows what the economics module found. */
@NullMarked
package org.aliquot.report;

import org.jspecify.annotations.NullMarked;
