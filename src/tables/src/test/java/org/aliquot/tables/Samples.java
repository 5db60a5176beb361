package org.aliquot.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aliquot.input.InputFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small tables for tests. In their text " / " ends a line. */
public final class Samples {
  private Samples() {}

  /** {@code keys} are such as "block=B; @country=A", where @ marks a column of {@code where}. */
  public static Table open(Path file, String keys) {
    Map<String, String> plain = new HashMap<>();
    Map<String, String> where = new HashMap<>();
    for (String key : keys.split("; ", -1)) {
      String[] pair = key.split("=", -1);
      if (!key.isEmpty()) {
        (key.startsWith("@") ? where : plain).put(pair[0].replace("@", ""), pair[1]);
      }
    }
    return new Table(new DataFile(InputFile.of(file, "the table"), plain, where));
  }

  public static Table csv(Path folder, String text, String keys) {
    try {
      return open(Files.writeString(folder.resolve("t.csv"), text.replace(" / ", "\n")), keys);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same cells in a workbook, with numbers as numbers. */
  public static Table xlsx(Path folder, String text, String keys) {
    Path file = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      Worksheet sheet = book.newWorksheet("Data");
      List<String> lines = List.of(text.split(" / ", -1));
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row, column, Double.valueOf(cells[column]));
          } else if (!cells[column].isEmpty()) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return open(file, keys);
  }
}
