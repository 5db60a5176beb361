/** What a cell or a heading says: a number, a date, ages or a unit. */
@NullMarked
package org.aliquot.tables.cell;

import org.jspecify.annotations.NullMarked;
