package org.aliquot.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, as lines of text. */
final class Xlsx {
  /** For a formula, which the library will not read as a date. */
  private static final LocalDate FIRST_DAY = LocalDate.of(1899, 12, 30);

  private Xlsx() {}

  static List<Line> lines(Path file, byte[] bytes, Optional<String> sheet) {
    try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      long size = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        size = TextFile.checkSize(file, zip.getInputStream(entry), size, Limits.ARCHIVE_BYTES);
      }
      try (ReadableWorkbook book =
              new ReadableWorkbook(
                  new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
          Stream<org.dhatim.fastexcel.reader.Row> rows = choose(file, book, sheet).openStream()) {
        return rows.map(row -> Line.of(row.getRowNum(), row.stream().map(Xlsx::text).toList()))
            .filter(line -> !line.cells().isEmpty())
            .toList();
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ": not an xlsx workbook, or a damaged one; if it is a zip archive, unpack it", e);
    }
  }

  private static Sheet choose(Path file, ReadableWorkbook book, Optional<String> wanted)
      throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (wanted.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.get()))
          .findFirst()
          .or(
              () ->
                  sheets.stream()
                      .filter(sheet -> wanted.get().equals(Integer.toString(sheet.getIndex() + 1)))
                      .findFirst())
          .orElseThrow(
              () ->
                  new BadInputException(
                      file
                          + ": there is no sheet \""
                          + wanted.get()
                          + "\"; "
                          + Suggestion.among(wanted.get(), names)));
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

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell != null && cell.getType() == CellType.ERROR ? "#ERROR" : "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString();
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((builtIn >= 14 && builtIn <= 17) || builtIn == 22 || format.matches("(?i).*[dy].*")) {
      return cell.getType() == CellType.NUMBER
          ? cell.asDate().toLocalDate().toString()
          : FIRST_DAY.plusDays(number.longValue()).toString();
    }
    // A fourth decimal keeps 1.234 from being taken for thousands.
    String digits = Digits.all(number.doubleValue());
    return digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
  }
}
