package org.aliquot.events.log;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads a table that {@link CsvWriter} wrote. A damaged one throws an {@code IOException}. */
final class CsvRows implements Closeable {
  private static final CsvFactory CSV = new CsvFactory();

  private final CsvParser parser;
  private final List<String> cells = new ArrayList<>();
  private final List<String> header;

  CsvRows(InputStream in) throws IOException {
    parser = CSV.createParser(in);
    readRow();
    header = List.copyOf(cells);
  }

  boolean has(String column) {
    return header.contains(column);
  }

  int column(String name) throws IOException {
    if (!has(name)) {
      throw new IOException("it has no column " + name);
    }
    return header.indexOf(name);
  }

  boolean next() throws IOException {
    readRow();
    if (!cells.isEmpty() && cells.size() != header.size()) {
      throw new IOException("a row has the wrong number of cells");
    }
    return !cells.isEmpty();
  }

  String cell(int column) {
    return cells.get(column);
  }

  private void readRow() throws IOException {
    cells.clear();
    if (parser.nextToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        cells.add(parser.getText());
      }
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
