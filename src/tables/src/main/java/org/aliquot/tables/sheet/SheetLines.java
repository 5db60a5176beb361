package org.aliquot.tables.sheet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Pipes;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;
import org.aliquot.tables.DataFile;

/**
 * The lines of a text file or a sheet, before any table is found among them.
 *
 * @param lines those that are not empty; text is parsed anew each time, so that none are kept
 * @param hasUncalculated whether some formula has no stored value
 */
public record SheetLines(
    Path file,
    Supplier<Stream<Line>> lines,
    char separator,
    boolean isWorkbook,
    boolean hasUncalculated) {
  private static final int SAMPLE = 60;

  public static SheetLines read(DataFile source) {
    Path file = Pipes.nameOf(source.file().existing());
    byte[] bytes = TextFile.bytes(file, TableLimits.TABLE_BYTES);
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4")) {
      List<Line> lines = Xlsx.lines(file, bytes, source.key("sheet"));
      boolean uncalculated =
          lines.stream().anyMatch(line -> line.cells().contains(Xlsx.UNCALCULATED));
      return new SheetLines(file, lines::stream, '\t', true, uncalculated);
    }
    if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw new BadInputException(
          file + ": this is an old .xls workbook, or one with a password; save it as xlsx or CSV");
    }
    Delimited text =
        new Delimited(file, TextFile.decode(bytes, source.key("encoding").orElse(null)));
    return new SheetLines(file, text::lines, text.separator(), false, false);
  }

  /** The first lines, by which the layout is judged. */
  public List<Line> sample() {
    return lines.get().limit(SAMPLE).toList();
  }

  /** The columns from {@code from} up to {@code to}, which is left out. */
  public SheetLines part(int from, int to) {
    Supplier<Stream<Line>> parts =
        () -> lines.get().map(line -> line.part(from, to)).filter(line -> !line.cells().isEmpty());
    return new SheetLines(file, parts, separator, isWorkbook, hasUncalculated);
  }
}
