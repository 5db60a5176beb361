/** Internal: reading and writing files, tables as people save them, and refusals. */
@NullMarked
package org.aliquot.input;

import org.jspecify.annotations.NullMarked;
