/** From the bytes of a text file or a workbook to lines of cells. */
@NullMarked
package org.aliquot.tables.sheet;

import org.jspecify.annotations.NullMarked;
