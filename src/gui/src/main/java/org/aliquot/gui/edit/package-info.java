/** The model inspector: forms that edit the study of the next run. */
@NullMarked
package org.aliquot.gui.edit;

import org.jspecify.annotations.NullMarked;
