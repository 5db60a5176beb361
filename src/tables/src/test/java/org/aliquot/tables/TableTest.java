package org.aliquot.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.InputFile;
import org.aliquot.input.TextFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  private static final List<String> CLEAN =
      List.of("Côte 0-4 2021-03-04 1234.5", "Sud 5-9 2021-03-25 20000");
  @TempDir Path temp;

  private Table table(byte[] bytes, String... keys) throws IOException {
    DataFile file =
        DataFile.plain(InputFile.of(Files.write(temp.resolve("t.csv"), bytes), "the table"));
    return new Table(keys.length == 0 ? file : file.with(keys[0], keys[1]));
  }

  private Table table(String text, String... keys) throws IOException {
    return table(text.getBytes(UTF_8), keys);
  }

  private static List<String> read(Table table) {
    return table.rows().stream()
        .map(
            row ->
                String.join(
                    " ",
                    row.cell(table.require("place")),
                    row.ages(table.require("age")).label(),
                    row.date(table.require("date")).toString(),
                    Digits.all(row.number(table.require("value")))))
        .toList();
  }

  /** Every combination is too many, so each seed draws one. */
  @ParameterizedTest
  @MethodSource("seeds")
  void anyWayOfSavingGivesTheCleanResult(int seed) throws IOException {
    Random random = new Random(seed);
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    String separator = any.apply(List.of(",", ";", "\t"));
    String[] numbers =
        any.apply(
                List.of(
                    "1234.5|20000",
                    "1,234.5|20,000",
                    "1.234,5|20.000",
                    "1 234,50|20 000",
                    "1.2345e3|2E+4"))
            .split("\\|", -1);
    String[] ages =
        any.apply(
                List.of(
                    "0-4|5-9", "0–4|5–9", "0 to 4|5 to 9 years", "[0,5)|[5,10)", "under 5|05-09"))
            .split("\\|", -1);
    String[] dates =
        any.apply(
                List.of(
                    "2021-03-04|2021-03-25",
                    "04/03/2021|25/03/2021",
                    "3/4/21|3/25/21",
                    "4 March 2021|Mar 25, 2021",
                    "04.03.2021|25.03.2021",
                    "2021-03-04T00:00:00Z|20210325"))
            .split("\\|", -1);
    Function<List<String>, String> line =
        cells ->
            cells.stream()
                .map(cell -> cell.contains(separator) ? "\"" + cell + "\"" : cell)
                .collect(joining(separator));
    String text =
        String.join(
                any.apply(List.of("\n", "\r\n", "\r")),
                any.apply(List.of("", "Table 1: people", "Table 1" + separator.repeat(3))),
                line.apply(List.of("Place", any.apply(List.of("AGE", " age ")), "Date", "value")),
                line.apply(List.of("Côte", ages[0], dates[0], numbers[0])),
                any.apply(List.of("", separator.repeat(3))),
                line.apply(List.of("Sud", ages[1], dates[1], numbers[1])),
                any.apply(List.of("", line.apply(List.of("Total", "", "", "21234")), "Source: us")))
            .stripLeading();
    String encoding = any.apply(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (OutputStream out = random.nextBoolean() ? new GZIPOutputStream(saved) : saved) {
      out.write(
          ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
              .getBytes(Charset.forName(encoding)));
    }
    assertThat(read(table(saved.toByteArray()))).as(text).isEqualTo(CLEAN);
  }

  static IntStream seeds() {
    return IntStream.range(0, 200);
  }

  @Test
  void aWorkbookHasTypedCellsAndItsNotesAreNoTable() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(saved, "test", null)) {
      book.newWorksheet("Notes").value(0, 0, "Read me");
      Worksheet sheet = book.newWorksheet("Data");
      List<String> header = List.of("place", "age", "date", "value");
      header.forEach(name -> sheet.value(2, header.indexOf(name), name));
      for (int row = 0; row < 2; row++) {
        String[] cells = CLEAN.get(row).split(" ", -1);
        sheet.value(3 + row, 0, cells[0]);
        sheet.value(3 + row, 1, cells[1]);
        sheet.value(3 + row, 2, LocalDate.parse(cells[2]));
        sheet.style(3 + row, 2).format("dd/mm/yyyy").set();
        sheet.value(3 + row, 3, Double.valueOf(cells[3]));
      }
    }
    assertThat(read(table(saved.toByteArray()))).isEqualTo(CLEAN);
    assertThatThrownBy(() -> table(saved.toByteArray(), "sheet", "Dta"))
        .hasMessageContaining("did you mean \"Data\"");
  }

  @Test
  void anAmbiguousCellIsNamedWithTheKeyThatSettlesIt() throws IOException {
    String text = "date;value\n03/04/2021;1,234\n";
    Row row = table(text).rows().get(0);
    assertThatThrownBy(() -> row.date(0))
        .hasMessageContainingAll("t.csv, line 2", "03/04/2021", "\"dates\"");
    assertThatThrownBy(() -> row.number(1))
        .hasMessageContainingAll("t.csv, line 2", "1,234", "\"decimal\"");
    assertThat(table(text, "dates", "mdy").rows().get(0).date(0)).isEqualTo("2021-03-04");
    assertThat(table(text, "decimal", ",").rows().get(0).number(1)).isEqualTo(1.234);
    assertThat(table(text, "decimal", ".").rows().get(0).number(1)).isEqualTo(1234);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source,target,weight / 1,2,3 / a,b,1 / b,c,2 | 1 a b
          `# Nodes: 4 / # From To / 1 2 / 2 3 / 3 4` | 1 2 3
          Port,100 / Plain,200 / Hill,,y / A,1,z / B,2,z / C,2,z | Port Plain Hill A B C
          from,ages / 2021-01-01,65+ / ,50-64 / 2021-02-01,0-49 | 2021-01-01  2021-02-01
          household,id / h1,1 / h1,2 / ,3 / h2,4 | h1 h1  h2
          age,n / ,- / 0-4,1 / 5+,2 | 0-4 5+
          age,men,women / 1,2,3 / 0-4,1,1 / 5+,2,2 | 0-4 5+
          """)
  void rowsAreToldFromWhatOnlyLooksLikeThem(String text, String firstCells) {
    assertThat(
            Samples.csv(temp, text, "").rows().stream()
                .map(row -> row.cellOrBlank(0))
                .collect(joining(" ")))
        .isEqualTo(firstCells);
  }

  @Test
  void theLimitOnSizeIsOfWhatIsUnpacked() throws IOException {
    Path file = temp.resolve("zeros.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(new byte[3 << 20]);
    }
    assertThatThrownBy(() -> TextFile.bytes(file, 2 << 20))
        .hasMessageContaining("limit of 2 MB, unpacked");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDamagedTableIsReadOrRefusedAndNeverCrashes(int seed) {
    Random random = new Random(seed);
    byte[] bytes =
        "place,age,date,value\n\"a\",0-4,2021-03-04,1.5\nb,5+,2021-03-05,2\n".getBytes(UTF_8);
    for (int hit = 0; hit <= seed % 8; hit++) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : ",;\"\n\t ".charAt(random.nextInt(6)));
    }
    assertThat(Stream.ofNullable(catchThrowable(() -> read(table(bytes)))))
        .allMatch(BadInputException.class::isInstance);
  }
}
