package org.aliquot.data.series;

/** What it means that a day has no row, or a blank one. */
public enum Gaps {
  UNKNOWN,
  ZERO,
  /** Its count is in the next report. */
  CARRIED
}
