/**
 * Which strategy is best and how surely: the frontier, sensitivity and the value of information.
 */
@NullMarked
package org.aliquot.economics.decision;

import org.jspecify.annotations.NullMarked;
