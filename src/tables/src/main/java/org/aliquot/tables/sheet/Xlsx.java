package org.aliquot.tables.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Suggestion;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;
import org.aliquot.tables.Indices;
import org.aliquot.tables.cell.Numbers;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, as lines of text. */
public final class Xlsx {
  /** Stands for a formula with no stored value, which is refused only if it is needed. */
  public static final String UNCALCULATED = "=?";

  public static final String NO_VALUE =
      "a formula with no stored value; open the workbook in a spreadsheet and save it";

  /** How a text holds a character that XML cannot, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Path file;
  private final ReadableWorkbook book;
  private final Map<Integer, String> formatCodes;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private Xlsx(Path file, ReadableWorkbook book, Map<Integer, String> formatCodes) {
    this.file = file;
    this.book = book;
    this.formatCodes = formatCodes;
  }

  static List<Line> lines(Path file, byte[] bytes, Optional<String> sheet) {
    try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      long size = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        size = TextFile.checkSize(file, zip.getInputStream(entry), size, TableLimits.ARCHIVE_BYTES);
      }
      XlsxParts parts = new XlsxParts(zip);
      try {
        return lines(file, parts.isStrict() ? parts.forFastexcel() : bytes, sheet, parts);
      } catch (IllegalStateException unknownCellType) {
        return lines(file, parts.forFastexcel(), sheet, parts);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          file + ": not an xlsx workbook, or a damaged one; if it is a zip archive, unpack it", e);
    }
  }

  private static List<Line> lines(Path file, byte[] bytes, Optional<String> wanted, XlsxParts parts)
      throws IOException, XMLStreamException {
    ReadingOptions options = new ReadingOptions(parts.styles().isPresent(), true);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
      Xlsx reader = new Xlsx(file, book, parts.formatCodes());
      Sheet sheet = reader.choose(wanted);
      XlsxParts.Marks marks = parts.marks(sheet.getId());
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        Stream<Line> lines = rows.map(row -> reader.line(row, marks.uncalculated()));
        return withMerged(lines.filter(line -> !line.cells().isEmpty()).toList(), marks.merged());
      }
    }
  }

  private Line line(org.dhatim.fastexcel.reader.Row row, Set<CellAddress> uncalculated) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      boolean lacksValue = cell != null && uncalculated.contains(cell.getAddress());
      cells.add(lacksValue ? UNCALCULATED : text(cell));
    }
    return Line.onSheet(row.getRowNum(), cells);
  }

  private static List<Line> withMerged(List<Line> lines, List<CellRangeAddress> merged) {
    NavigableMap<Integer, Set<Integer>> up = new TreeMap<>();
    Map<Integer, Set<Integer>> left = new HashMap<>();
    if (merged.isEmpty()) {
      return lines;
    }
    lines.forEach(line -> up.put(line.number(), new HashSet<>()));
    int width = Line.widthOf(lines);
    for (CellRangeAddress range : merged) {
      int top = range.getFirstRow() + 1;
      if (up.containsKey(top)) {
        up.subMap(top, false, range.getLastRow() + 1, true)
            .values()
            .forEach(columns -> columns.add(range.getFirstColumn()));
        IntStream.rangeClosed(range.getFirstColumn() + 1, Math.min(width, range.getLastColumn()))
            .forEach(left.computeIfAbsent(top, first -> new HashSet<>())::add);
      }
    }
    List<Line> marked = new ArrayList<>();
    for (Line line : lines) {
      Set<Integer> above = up.getOrDefault(line.number(), Set.of());
      Set<Integer> beside = left.getOrDefault(line.number(), Set.of());
      marked.add(new Line(line.number(), line.cells(), line.written(), above, beside));
    }
    return marked;
  }

  private Sheet choose(Optional<String> wanted) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (wanted.isPresent()) {
      String name = wanted.get();
      int found = Indices.first(names.size(), i -> names.get(i).strip().equalsIgnoreCase(name));
      if (found < 0) {
        found =
            Indices.first(
                names.size(), i -> name.equals(Integer.toString(sheets.get(i).getIndex() + 1)));
      }
      if (found < 0) {
        throw new BadInputException(
            file + ": there is no sheet \"" + name + "\"; " + Suggestion.among(name, names));
      }
      return sheets.get(found);
    }
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        // A sheet of notes has no numbers.
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> row.stream().anyMatch(cell -> Numbers.isNumber(text(cell))))) {
          tables.add(sheet);
        }
      }
    }
    if (tables.size() > 1) {
      throw new BadInputException(
          file
              + ": it has several sheets; choose with the key \"sheet\" among "
              + String.join(", ", names));
    }
    return tables.isEmpty() ? sheets.get(0) : tables.get(0);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell != null && cell.getType() == CellType.ERROR ? "#ERROR" : "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return unescaped(cell.getValue().toString());
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String code = formatCodes.getOrDefault(id, "");
    CellFormat format = formats.computeIfAbsent(id, first -> new CellFormat(id, code));
    return format.text(number, book.isDate1904());
  }
}
