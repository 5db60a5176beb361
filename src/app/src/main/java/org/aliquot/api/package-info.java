/** Where a program starts: load a study, run it, listen to its events, and price a folder. */
@NullMarked
package org.aliquot.api;

import org.jspecify.annotations.NullMarked;
