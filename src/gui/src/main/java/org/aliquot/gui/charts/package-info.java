/** The course of a run over time. */
@NullMarked
package org.aliquot.gui.charts;

import org.jspecify.annotations.NullMarked;
