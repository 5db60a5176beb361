package org.aliquot.input;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of users' tables: text or xlsx, with or without a title, a header, notes and a
 * total.
 */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(grand |sub-?)?(totals?|sum|all|all ages)( \\(?(all ages|population)\\)?)?:?");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)#.*|\\*.*|©.*|(sources?|notes?|generated|exported|printed|page)\\b[: ].*");
  private static final int MOST_LISTED = 30;

  private final DataFile source;
  private final Path file;
  private final Supplier<Stream<Line>> lines;
  private final Heading heading;
  private final Conventions conventions;
  private final Set<String> cautions = new LinkedHashSet<>();
  private @Nullable List<Row> rows;

  public Table(DataFile source) {
    this.source = source;
    file = source.file().existing();
    byte[] bytes = TextFile.bytes(file, Limits.TABLE_BYTES);
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    char separator = '\t';
    if (start.equals("PK\3\4")) {
      lines = Xlsx.lines(file, bytes, source.key("sheet"))::stream;
    } else if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw refuse("this is an old .xls workbook, or one with a password; save it as xlsx or CSV");
    } else {
      Delimited text =
          new Delimited(file, TextFile.decode(bytes, source.key("encoding").orElse(null)));
      lines = text::lines;
      separator = text.separator();
    }
    List<Line> sample = lines.get().limit(Heading.SAMPLE).toList();
    if (sample.isEmpty()) {
      throw refuse("the file is empty");
    }
    heading = Heading.of(sample, source.key("header").map(Boolean::valueOf));
    int skipped = heading.skipped();
    Supplier<Stream<Line>> all = lines;
    conventions = new Conventions(source, separator, () -> all.get().skip(skipped));
  }

  public DataFile source() {
    return source;
  }

  public Path file() {
    return file;
  }

  /** The text above the header. */
  public String title() {
    return heading.title();
  }

  /** As they were typed; none if the table has no header. */
  public List<String> names() {
    return heading.names();
  }

  public int width() {
    return heading.width();
  }

  public String nameOf(int column) {
    return column < names().size() && !names().get(column).isEmpty()
        ? names().get(column)
        : "column " + (column + 1);
  }

  /** Whether the table has a header, and this column no name of the user's in it. */
  public boolean isUnnamed(int column) {
    return column < names().size() && !Line.isFilled(names().get(column));
  }

  /** The power of ten of the unit in a column's heading: -2 for per cent. */
  public int powerOf(int column) {
    return Units.powerOf(nameOf(column));
  }

  /** A column's name, with what {@link Row#amount} makes of its unit. */
  public String nameWithUnit(int column) {
    int power = powerOf(column);
    return nameOf(column)
        + (power == 0
            ? ""
            : (power < 0 ? ", divided by " : ", times ")
                + Digits.few(Math.pow(10, Math.abs(power)), 1));
  }

  Conventions conventions() {
    return conventions;
  }

  /** A name without its case, accents, spaces and punctuation. */
  public static String plain(String name) {
    return StringUtils.stripAccents(name)
        .toLowerCase(Locale.ROOT)
        .replace("&", "and")
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
  }

  /** The column with the first of these names that any has, or -1. */
  public int find(String... wanted) {
    for (String name : wanted) {
      int[] found =
          IntStream.range(0, names().size())
              .filter(column -> plain(names().get(column)).equals(plain(name)))
              .toArray();
      if (found.length > 1) {
        throw refuse("there are two columns \"" + name + "\"");
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    return -1;
  }

  /** The column of this name, or with this number from 1. */
  public int require(String name) {
    int column = find(name);
    if (column < 0 && name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width()) {
      return Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw refuse("there is no column \"" + name + "\"; " + describeColumns());
    }
    return column;
  }

  /** The column that a key of the study picks, or else one with a usual name, or -1. */
  public int pick(String key, String... usual) {
    return source.key(key).map(this::require).orElseGet(() -> find(usual));
  }

  public BadInputException refuseWithout(String key, String what) {
    return refuse(
        "it is not plain which column has "
            + what
            + "; name it with the key \""
            + key
            + "\"; "
            + describeColumns());
  }

  private String describeColumns() {
    return names().isEmpty()
        ? "the table has no header, and " + Digits.count(width(), "column", "columns")
        : "the header has: "
            + names().stream()
                .limit(MOST_LISTED)
                .map(name -> StringUtils.abbreviate(name, 40))
                .collect(joining(", "));
  }

  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /**
   * Hands over each row that {@code where} selects, without notes, a repeated header or a last row
   * of totals.
   */
  public void forEach(Consumer<Row> action) {
    Map<Integer, String> wanted = new TreeMap<>();
    source.where().forEach((name, value) -> wanted.put(require(name), value));
    Map<Integer, Set<String>> seen = new TreeMap<>();
    boolean[] any = {false};
    forEachLine(
        line -> {
          if (!names().isEmpty() && line.cells().size() > width()) {
            throw new Row(this, line)
                .refuse("the row has " + line.cells().size() + " cells, and the header " + width());
          }
          if (wanted.entrySet().stream()
              .allMatch(
                  one ->
                      line.cell(one.getKey()).equalsIgnoreCase(one.getValue())
                          || line.cell(one.getKey()).equals(one.getValue() + ".0"))) {
            any[0] = true;
            action.accept(new Row(this, line));
          } else if (!any[0]) {
            wanted
                .keySet()
                .forEach(
                    column ->
                        seen.computeIfAbsent(column, first -> new LinkedHashSet<>())
                            .add(line.cell(column)));
          }
        });
    if (!any[0] && !wanted.isEmpty()) {
      throw refuse(
          "no row has "
              + wanted.entrySet().stream()
                  .map(
                      one ->
                          nameOf(one.getKey())
                              + " \""
                              + one.getValue()
                              + "\" (nearest: "
                              + String.join(
                                  ", ",
                                  Suggestion.nearest(
                                      one.getValue(), seen.getOrDefault(one.getKey(), Set.of())))
                              + ")")
                  .collect(joining(" and ")));
    }
  }

  private void forEachLine(Consumer<Line> action) {
    Line[] held = new Line[2];
    lines
        .get()
        .skip(heading.skipped())
        .filter(
            line ->
                !line.cells().equals(names())
                    && !(line.cells().size() < Math.max(2, width())
                        && NOTE.matcher(line.cell(0)).matches()))
        .forEach(
            line -> {
              if (held[0] != null) {
                action.accept(held[0]);
              }
              held[1] = held[0];
              held[0] = line;
            });
    // After a row that begins alike, "Total" is a sex or an area, and no sum.
    Function<Line, List<String>> start = line -> line.filled().stream().limit(1).toList();
    if (held[0] != null
        && (start.apply(held[0]).stream().noneMatch(Table::isTotal)
            || (held[1] != null && start.apply(held[1]).equals(start.apply(held[0]))))) {
      action.accept(held[0]);
    }
  }

  /** To judge the layout of a table that may be long. */
  public List<Row> firstRows(int count) {
    return lines
        .get()
        .skip(heading.skipped())
        .limit(count)
        .map(line -> new Row(this, line))
        .toList();
  }

  /** All the rows at once, of which there must be some. They are parsed once. */
  public List<Row> rows() {
    if (rows == null) {
      rows = parseRows();
    }
    return rows;
  }

  private List<Row> parseRows() {
    List<Row> all = new ArrayList<>();
    forEach(
        row -> {
          if (all.size() == Limits.ROWS) {
            throw row.refuse(
                "the limit is "
                    + Digits.count(Limits.ROWS, "row", "rows")
                    + "; choose some with the key \"where\"");
          }
          all.add(row);
        });
    if (all.isEmpty()) {
      throw refuse("there are no rows under the header");
    }
    return List.copyOf(all);
  }

  /**
   * Notes a doubt for the user: what was done and what to do, in lower case and with no full stop.
   */
  public void caution(String doubt) {
    cautions.add(doubt);
  }

  /** Those noted so far. Whoever opens a table passes them on once it is read. */
  public List<String> cautions() {
    return List.copyOf(cautions);
  }

  public BadInputException refuse(String reason) {
    return new BadInputException(file + ": " + reason);
  }
}
