/** The colours and outlines that the report and the windows have in common. */
@NullMarked
package org.aliquot.report.look;

import org.jspecify.annotations.NullMarked;
