/** Calibration, and planning and running a sweep. */
@NullMarked
package org.aliquot.batch;

import org.jspecify.annotations.NullMarked;
