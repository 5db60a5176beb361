package org.aliquot.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one line of a file or sheet, trimmed, without blanks at the end. */
record Line(int number, List<String> cells) {
  /** What R and pandas call a column that had no name. */
  private static final Pattern UNNAMED = Pattern.compile("\\.\\.\\.\\d+|Unnamed: \\d+");

  static Line of(int number, List<String> raw) {
    List<String> cells = new ArrayList<>(raw.size());
    raw.forEach(
        cell ->
            cells.add(
                cell.replace('\u00A0', ' ')
                    .replace('\u202F', ' ')
                    .replace("\u200B", "")
                    .replace("\uFEFF", "")
                    .strip()));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Line(number, cells);
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  List<String> filled() {
    return cells.stream()
        .filter(cell -> !cell.isEmpty() && !UNNAMED.matcher(cell).matches())
        .toList();
  }
}
