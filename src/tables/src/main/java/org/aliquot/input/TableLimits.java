package org.aliquot.input;

/** Sizes beyond which a file is refused, before anything is allocated for it. */
public final class TableLimits {
  public static final int TABLE_BYTES = 1000 << 20;
  public static final int ARCHIVE_BYTES = 500 << 20;
  public static final int COLUMNS = 16_384;

  /** Of a table other than a network's or a survey's, once {@code where} has chosen among them. */
  public static final int ROWS = 1_000_000;

  public static final int DAYS_AWAY = 36_500;
  public static final int NESTING = 50;

  private TableLimits() {}
}
