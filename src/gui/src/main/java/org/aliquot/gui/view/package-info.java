/** What all pictures of a run share. They read its history, and never the engine. */
@NullMarked
package org.aliquot.gui.view;

import org.jspecify.annotations.NullMarked;
