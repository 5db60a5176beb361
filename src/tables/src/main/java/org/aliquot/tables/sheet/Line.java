package org.aliquot.tables.sheet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.aliquot.input.TableLimits;
import org.apache.commons.lang3.StringUtils;

/**
 * The cells of one line of a file or sheet, trimmed, without blanks at the end.
 *
 * @param written how many cells it had with those blanks; on a sheet, as many as there can be
 * @param mergedUp the columns in which it is part of a merged cell that begins on an earlier line
 * @param mergedLeft those in which it is part of one that begins further left
 */
public record Line(
    int number, List<String> cells, int written, Set<Integer> mergedUp, Set<Integer> mergedLeft) {
  /** What R and pandas call a column that had no name. */
  private static final Pattern UNNAMED =
      Pattern.compile("\\.\\.\\.\\d+|Unnamed: \\d+(_level_\\d+)?");

  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern BREAK = Pattern.compile("(?<! ) *+[\\t\\v][ \\t\\v]*+");

  public static Line of(int number, List<String> raw) {
    List<String> cells = new ArrayList<>(raw.size());
    for (String cell : raw) {
      cells.add(withPlainSpaces(cell).strip());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Line(number, cells, raw.size(), Set.of(), Set.of());
  }

  /** Words that are wrapped become one line. Figures on two lines must not become one number. */
  private static String withPlainSpaces(String cell) {
    if (StringUtils.isAsciiPrintable(cell)) {
      return cell;
    }
    String spaced = SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
    return spaced.chars().anyMatch(Character::isLetter)
        ? BREAK.matcher(spaced).replaceAll(" ")
        : spaced;
  }

  static Line onSheet(int number, List<String> raw) {
    return new Line(number, of(number, raw).cells, TableLimits.COLUMNS, Set.of(), Set.of());
  }

  /** The most cells that any of them has. */
  public static int widthOf(List<Line> lines) {
    return lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
  }

  public static boolean isFilled(String cell) {
    return !cell.isEmpty() && !UNNAMED.matcher(cell).matches();
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public List<String> filled() {
    return cells.stream().filter(Line::isFilled).toList();
  }

  public Line with(List<String> others) {
    return new Line(number, others, written, mergedUp, mergedLeft);
  }

  /** The columns from {@code from} up to {@code to}, which is left out. */
  public Line part(int from, int to) {
    if (from == 0 && to >= cells.size()) {
      return this;
    }
    return new Line(
        number,
        of(number, cells.subList(Math.min(from, cells.size()), Math.min(to, cells.size()))).cells,
        written - from,
        mergedUp.stream().map(column -> column - from).collect(toSet()),
        mergedLeft.stream().map(column -> column - from).collect(toSet()));
  }
}
