package org.aliquot.tables.sheet;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.TableLimits;
import org.aliquot.tables.cell.AgeLabels;

/** Text with commas, semicolons, tabs, bars or spaces between its cells. */
final class Delimited {
  private static final CsvFactory CSV =
      CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();
  private static final int SAMPLE = 60;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?(?=[\\r\\n])");
  private static final Pattern COMMENT = Pattern.compile("(?m)^# .*");
  private static final Pattern BARE_INTERVAL =
      Pattern.compile("(?m)(?<=^|,)[\\[(]\\d{1,3}, ?\\w{1,3}[\\])](?=,|$)");

  /** For a table of one column, whose commas are its numbers'. */
  private static final char NONE = '\u001F';

  private final Path file;
  private final String text;
  private final char separator;

  Delimited(Path file, String raw) {
    this.file = file;
    Matcher declared = DECLARED.matcher(raw);
    String body = declared.lookingAt() ? raw.substring(declared.end()) : raw;
    // Jackson takes a lone carriage return for a line's end, but does not count it as one.
    body = body.indexOf('\n') < 0 ? body.replace('\r', '\n') : body;
    String start =
        body.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE)
            .collect(joining("\n"));
    separator = declared.lookingAt() ? declared.group(1).charAt(0) : guessSeparator(start);
    text =
        separator == ' '
            ? withCommentsWhole(body.replaceAll("(?m)^[ \\t]+", "").replaceAll("[ \\t]+", " "))
            : separator == ',' && BARE_INTERVAL.matcher(start).find()
                ? BARE_INTERVAL.matcher(body).replaceAll("\"$0\"")
                : body;
  }

  /** Parted at its spaces, a comment would look like a row. */
  private static String withCommentsWhole(String body) {
    return COMMENT
        .matcher(body)
        .replaceAll(line -> Matcher.quoteReplacement('"' + line.group().replace('"', '\'') + '"'));
  }

  /** The first mark that most lines have. A comma comes late, since cells may hold their own. */
  private static char guessSeparator(String start) {
    List<String> lines = start.replaceAll("\"[^\"]*\"", "q").lines().toList();
    boolean decimalCommas =
        lines.size() > 1
            && lines.get(0).matches("[^,\\d][^,]*")
            && lines.stream().skip(1).allMatch(line -> line.strip().matches("-?\\d+(,\\d+)?"));
    if (decimalCommas
        || (lines.size() > 1
            && lines.stream().allMatch(line -> line.strip().matches("0(,\\d+)?")))) {
      return NONE;
    }
    for (char mark : new char[] {'\t', ';', '|', ','}) {
      if (2 * lines.stream().filter(line -> line.indexOf(mark) >= 0).count()
          >= Math.max(1, lines.size())) {
        return mark;
      }
    }
    boolean spaced =
        lines.stream().skip(1).allMatch(line -> line.strip().contains(" "))
            && lines.stream()
                .anyMatch(
                    line ->
                        line.strip().contains(" ")
                            && AgeLabels.parse(line).isEmpty()
                            && !line.equals(lines.get(0)));
    return spaced
        ? ' '
        : Stream.of('\t', ';').filter(mark -> start.indexOf(mark) >= 0).findFirst().orElse(',');
  }

  char separator() {
    return separator;
  }

  Stream<Line> lines() {
    try {
      CsvParser parser = CSV.createParser(text);
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      parser.configure(CsvParser.Feature.TRIM_SPACES, separator != '\t' && separator != ' ');
      return Stream.generate(() -> next(parser))
          .takeWhile(Optional::isPresent)
          .map(Optional::get)
          .filter(line -> !line.cells().isEmpty());
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  private Optional<Line> next(CsvParser parser) {
    int number = parser.currentLocation().getLineNr();
    try {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        return Optional.empty();
      }
      List<String> cells = new ArrayList<>();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        number = cells.isEmpty() ? parser.currentTokenLocation().getLineNr() : number;
        cells.add(parser.getText());
        if (cells.size() > TableLimits.COLUMNS) {
          String limit = Digits.count(TableLimits.COLUMNS, "column");
          throw new BadInputException(file + ", line " + number + ": the limit is " + limit);
        }
      }
      return Optional.of(Line.of(number, cells));
    } catch (IOException e) {
      String reason = "the table cannot be read from here on; is a quotation mark not closed?";
      throw new BadInputException(file + ", line " + number + ": " + reason, e);
    }
  }
}
