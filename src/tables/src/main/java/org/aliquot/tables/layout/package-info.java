/** Finds the table on a sheet: its extent, header rows and labels, wide or long. */
@NullMarked
package org.aliquot.tables.layout;

import org.jspecify.annotations.NullMarked;
