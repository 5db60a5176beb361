/** Performs runs, on this machine's threads or elsewhere. */
@NullMarked
package org.aliquot.batch.workers;

import org.jspecify.annotations.NullMarked;
