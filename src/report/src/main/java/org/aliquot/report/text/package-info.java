/** Results in words and round units, for the report, the terminal and the windows. */
@NullMarked
package org.aliquot.report.text;

import org.jspecify.annotations.NullMarked;
