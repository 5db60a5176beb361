package org.aliquot.tables.layout;

import org.aliquot.input.Names;
import org.aliquot.tables.Row;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Dates;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.cell.Weeks;
import org.aliquot.tables.sheet.Line;
import org.aliquot.tables.sheet.Xlsx;

/** What a cell looks like, from which the layout of a table is judged. */
public enum CellKind {
  BLANK,
  NUMBER,
  AGES,
  DATE,
  TEXT;

  public static CellKind of(String cell) {
    if (cell.isEmpty() || Row.isMissing(cell)) {
      return BLANK;
    }
    if (Numbers.isNumber(cell) || cell.equals(Xlsx.UNCALCULATED)) {
      return NUMBER;
    }
    return AgeLabels.parse(cell).isPresent() ? AGES : Dates.isDate(cell) ? DATE : TEXT;
  }

  static boolean hasData(Line line) {
    return line.filled().stream()
        .anyMatch(cell -> of(cell) != TEXT || Weeks.label(cell).isPresent());
  }

  static boolean isYear(String cell) {
    return cell.matches("(19|20)\\d\\d|2100");
  }

  /** Whether a heading says that the numbers under it name rows, and measure nothing. */
  public static boolean headsLabels(String heading) {
    return Names.plain(heading).matches("age.*|days?|date|size|householdsize|members");
  }

  public boolean isLabel() {
    return this == AGES || this == DATE;
  }
}
