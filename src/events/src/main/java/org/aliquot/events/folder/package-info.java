/** The output folder: its manifest, its logs and its results. */
@NullMarked
package org.aliquot.events.folder;

import org.jspecify.annotations.NullMarked;
