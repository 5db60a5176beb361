/** What keys are declared and read with, and the rules of {@code extends} and overrides. */
@NullMarked
package org.aliquot.study.format;

import org.jspecify.annotations.NullMarked;
