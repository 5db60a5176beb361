package org.aliquot.report;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads output tables as a user's script would. */
public final class Tables {
  private Tables() {}

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Both tables of an output folder. */
  public static String of(Path folder) {
    return text(folder.resolve("runs.csv")) + text(folder.resolve("summary.csv"));
  }

  public static List<Map<String, String>> rows(String csv) {
    try (MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(csv)) {
      return rows.readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column's numbers, in the rows that match each {@code column=value}. */
  public static double[] column(Path file, String column, String... filters) {
    return rows(text(file)).stream()
        .filter(
            row ->
                Stream.of(filters)
                    .map(filter -> filter.split("=", 2))
                    .allMatch(filter -> filter[1].equals(row.get(filter[0]))))
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .toArray();
  }
}
