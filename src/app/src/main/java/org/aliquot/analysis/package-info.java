/** What needs both runs and their prices or curves. */
@NullMarked
package org.aliquot.analysis;

import org.jspecify.annotations.NullMarked;
