/** Finds the beta that gives a scenario's Re. */
@NullMarked
package org.aliquot.batch.calibration;

import org.jspecify.annotations.NullMarked;
