package org.aliquot.data.series;

/**
 * The days that a row's date stands for.
 *
 * @param days 0 if the date does not say how many
 */
record Period(int last, int days) {}
