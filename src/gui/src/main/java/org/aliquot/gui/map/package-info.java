/** The regions. */
@NullMarked
package org.aliquot.gui.map;

import org.jspecify.annotations.NullMarked;
