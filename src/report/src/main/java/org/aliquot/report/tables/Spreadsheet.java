package org.aliquot.report.tables;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aliquot.study.Scenario;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The tables as one workbook with typed cells: from a CSV, a spreadsheet reads 1/8 as a date. */
final class Spreadsheet {
  private static final int ROWS_IN_MEMORY = 2_000;

  private final Workbook book;
  private final ResultTable table;
  private Worksheet sheet;
  private int sheets;
  private int row;

  private Spreadsheet(Workbook book, ResultTable table) {
    this.book = book;
    this.table = table;
    sheet = beginSheet();
  }

  /** The same tables give the same bytes, whenever and wherever they are written. */
  static void write(List<ResultTable> tables, OutputStream out) throws IOException {
    Path dated = Files.createTempFile("aliquot", ".xlsx");
    try {
      try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(dated))) {
        writeDated(tables, file);
      }
      UndatedWorkbook.copy(dated, out);
    } finally {
      Files.deleteIfExists(dated);
    }
  }

  private static void writeDated(List<ResultTable> tables, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Aliquot", null);
    book.setCompressionLevel(1);
    for (ResultTable table : tables) {
      Spreadsheet writer = new Spreadsheet(book, table);
      try {
        table.rows().accept(writer::add);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      writer.sheet.finish();
    }
    book.finish();
  }

  private Worksheet beginSheet() {
    Worksheet next = book.newWorksheet(table.sheet().title() + (++sheets == 1 ? "" : " " + sheets));
    for (int column = 0; column < table.header().size(); column++) {
      String name = table.header().get(column);
      next.value(0, column, literal(name));
      next.style(0, column).bold().set();
      next.width(
          column,
          Math.min(
              60,
              Math.max(
                  name.equals("measure") || name.equals("status") ? 22 : 14, name.length() + 3)));
    }
    next.freezePane(0, 1);
    row = 1;
    return next;
  }

  private void add(List<?> cells) {
    try {
      if (row == Worksheet.MAX_ROWS) {
        sheet.finish();
        sheet = beginSheet();
      }
      for (int column = 0; column < cells.size(); column++) {
        put(column, cells.get(column));
      }
      if (++row % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void put(int column, Object cell) {
    if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, column, number);
      }
    } else if (cell instanceof Scenario.Label label && label.isNumber()) {
      sheet.value(row, column, new BigDecimal(label.text()));
    } else if (!ResultTable.textOf(cell).isEmpty()) {
      sheet.value(row, column, literal(ResultTable.textOf(cell)));
    }
  }

  /** In a workbook, _x0041_ stands for the letter A unless its first mark is itself escaped. */
  private static String literal(String text) {
    return text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }
}
