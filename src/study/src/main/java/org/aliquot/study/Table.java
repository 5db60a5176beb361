package org.aliquot.study;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A user's delimited text file with a header, read one row at a time. */
public final class Table {
  private static final int MAX_BYTES = 2000 << 20;
  private static final CsvFactory CSV =
      CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

  private final Path file;
  private final CsvParser parser;
  private final List<String> header;
  private final List<String> names;
  private final List<String> cells = new ArrayList<>();
  private int line = 1;

  /** Opens a table with commas, semicolons or tabs between its cells. */
  public Table(InputFile input) {
    file = input.existing();
    String text = TextFile.read(file, MAX_BYTES);
    try {
      parser = CSV.createParser(text);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator(text)));
    if (!readRow()) {
      throw new BadInputException(file + ": the file is empty");
    }
    names = List.copyOf(cells);
    header = cells.stream().map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '_')).toList();
  }

  private static char separator(String text) {
    String first = text.lines().filter(row -> !row.isBlank()).findFirst().orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> first.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  /** The index of a column, or -1 when the table has none of that name. */
  public int find(String name) {
    if (header.indexOf(name) != header.lastIndexOf(name)) {
      throw refuse("there are two columns \"" + name + "\"");
    }
    return header.indexOf(name);
  }

  /** The columns' names as they were typed. */
  public List<String> names() {
    return names;
  }

  /** A number from 0 to {@code most}. */
  public double number(int column, double most) {
    double value = number(column);
    if (value < 0 || value > most) {
      throw refuse(column, "allowed: a number from 0 to " + Digits.few(Math.floor(most), 16));
    }
    return value;
  }

  public double number(int column) {
    try {
      return new BigDecimal(cell(column)).doubleValue();
    } catch (NumberFormatException e) {
      throw refuse(column, "allowed: a number");
    }
  }

  public int require(String name) {
    if (find(name) < 0) {
      throw refuse(
          "there is no column \"" + name + "\"; the header has: " + String.join(", ", header));
    }
    return find(name);
  }

  /** Moves to the next row that is not blank, and says whether there was one. */
  public boolean next() {
    boolean found = readRow();
    if (found && cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw refuse("the row has " + cells.size() + " cells, and the header " + header.size());
    }
    return found;
  }

  private boolean readRow() {
    try {
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        cells.clear();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          if (cells.isEmpty()) {
            line = parser.currentTokenLocation().getLineNr();
          }
          cells.add(parser.getText().replace('\u00A0', ' ').strip());
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw refuse("the table cannot be read from here on; is a quotation mark not closed?");
    }
  }

  /** The current row's cell in a column, which must not be blank. */
  public String cell(int column) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      throw refuse(header.get(column) + " is blank");
    }
    return cells.get(column);
  }

  /** The cell, or "" where it is blank or R's NA. */
  public String cellOrBlank(int column) {
    return column >= cells.size() || cells.get(column).equals("NA") ? "" : cells.get(column);
  }

  public BadInputException refuse(int column, String reason) {
    return refuse(header.get(column) + " is \"" + cell(column) + "\"; " + reason);
  }

  public BadInputException refuse(String reason) {
    return new BadInputException(file + ", line " + line + ": " + reason);
  }
}
