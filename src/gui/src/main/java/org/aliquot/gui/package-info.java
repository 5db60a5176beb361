/** Aliquot in MASON's Console. */
@NullMarked
package org.aliquot.gui;

import org.jspecify.annotations.NullMarked;
