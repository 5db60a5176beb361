package org.aliquot.input;

/** What a cell looks like, from which the layout of a table is judged. */
enum CellKind {
  BLANK,
  NUMBER,
  AGES,
  DATE,
  TEXT;

  static CellKind of(String cell) {
    if (cell.isEmpty() || Row.isMissing(cell)) {
      return BLANK;
    }
    if (Numbers.isNumber(cell) || cell.equals(Xlsx.UNCALCULATED)) {
      return NUMBER;
    }
    return AgeLabels.parse(cell).isPresent() ? AGES : Dates.isDate(cell) ? DATE : TEXT;
  }

  static boolean hasData(Line line) {
    return line.filled().stream().anyMatch(cell -> of(cell) != TEXT);
  }

  static boolean isYear(String cell) {
    return cell.matches("(19|20)\\d\\d|2100");
  }

  /** Whether a heading says that the numbers under it name rows, and measure nothing. */
  static boolean headsLabels(String heading) {
    return Table.plain(heading).matches("age.*|days?|date|size|householdsize|members");
  }

  boolean isLabel() {
    return this == AGES || this == DATE;
  }
}
