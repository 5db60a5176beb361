/**
 * A study as MASON's own tools want it: bean properties, {@code doLoop} and checkpoints. No
 * windows.
 */
@NullMarked
package org.aliquot.mason;

import org.jspecify.annotations.NullMarked;
