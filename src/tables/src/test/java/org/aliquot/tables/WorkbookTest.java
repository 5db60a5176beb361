package org.aliquot.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks are written here as XML, since no one library writes all that ECMA-376 allows. */
class WorkbookTest {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  @TempDir Path temp;

  /** What becomes of each part's XML. A part that becomes empty is left out. */
  private UnaryOperator<String> edit = xml -> xml;

  /** Style 1 has {@code format}, which is a code or the number of a built-in one. */
  private Path book(String properties, String format, String rows, String after)
      throws IOException {
    String id = format.matches("[1-9]\\d?") ? format : "164";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
                .formatted(TYPE),
            "xl/workbook.xml",
            "<workbook%s xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>%s<sheets><sheet name='A' sheetId='1' r:id='rId7'/></sheets></workbook>"
                .formatted(MAIN, properties),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='rId7' Target='worksheets/own.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
                .formatted(format, id),
            "xl/worksheets/own.xml",
            "<worksheet%s><sheetData>%s</sheetData>%s</worksheet>".formatted(MAIN, rows, after));
    Path file = temp.resolve("t.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        String xml = edit.apply(part.getValue());
        if (!xml.isEmpty()) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(xml.getBytes(UTF_8));
        }
      }
    }
    return file;
  }

  /** A cell is XML, or else a number, a text or nothing. */
  private static String row(int number, String... cells) {
    StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
    for (int i = 0; i < cells.length; i++) {
      String cell =
          cells[i].startsWith("<")
              ? cells[i]
              : cells[i].matches("\\d*")
                  ? "<c><v>" + cells[i] + "</v></c>"
                  : "<c t='inlineStr'><is><t>" + cells[i] + "</t></is></c>";
      xml.append(cell.replaceFirst("<c", "<c r='" + (char) ('A' + i) + number + "'"));
    }
    return xml + "</row>";
  }

  private Row cell(String properties, String format, String heading, String cell)
      throws IOException {
    String rows = row(1, "n", heading) + row(2, "1", cell);
    return Samples.open(book(properties, format, rows, ""), "").rows().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.0% | risk (%) | 0.01234 | 0.01234
          10 | risk (%) | 0.2 | 0.2
          9 | risk | 0.2 | 0.2
          0.0"%" | risk | 0.5 | 0.005
          0.0\\% | risk (%) | 20 | 0.2
          0.0 | risk (%) | 20 | 0.2
          0.0_% | risk (%) | 20 | 0.2
          _-* #,##0.00\\ _D_M_- | cost | 500 | 500
          #,##0, | doses (thousands) | 520123 | 520123
          0.0,,"M" | doses | 1500000 | 1500000
          #,##0 | doses (thousands) | 520 | 520000
          #,##0 [$DKK] | cost | 500 | 500
          0 "days" | stay | 9 | 9
          [Red]0*d | stay | 9 | 9
          """)
  void aNumberIsWhatItsFormatShows(String format, String heading, String stored, double value)
      throws IOException {
    assertThat(cell("", format, heading, "<c s='1'><v>" + stored + "</v></c>").amount(1))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | yyyy-mm-dd | <c s='1'><v>44197.75</v></c>
          0 | 14 | <c s='1'><f>DATE(2021,1,1)</f><v>44197</v></c>
          0 | 31 | <c s='1'><v>44197</v></c>
          0 | d/m/yy hh:mm:ss.00 | <c s='1'><v>44196.99999999999</v></c>
          1 | [$-409]d mmm yy;@ | <c s='1'><v>42735</v></c>
          true | 14 | <c s='1'><f>DATE(2021,1,1)</f><v>42735</v></c>
          0 | 14 | <c s='1' t='d'><v>2021-01-01</v></c>
          1 | 14 | <c t="d"><v>2021-01-01T00:00:00Z</v></c>
          """)
  void newYearsDayIsReadHoweverItIsStored(String from1904, String format, String cell)
      throws IOException {
    assertThat(cell("<workbookPr date1904='" + from1904 + "'/>", format, "date", cell).date(1))
        .isEqualTo("2021-01-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | <c><f>A2+1</f><v></v></c>
          0 | <c><f>A2+1</f></c>
          0 | <c t='str'><f>A2+1</f></c>
          1 | <c><f>A2+1</f><v>0</v></c>
          """)
  void aFormulaWithNoValueIsRefusedOnlyWhereItIsNeeded(String toCalculate, String cell)
      throws IOException {
    Row row = cell("<calcPr fullCalcOnLoad='" + toCalculate + "'/>", "0", "doses", cell);
    assertThat(row.number(0)).isEqualTo(1);
    assertThatThrownBy(() -> row.number(1))
        .hasMessageContainingAll("t.xlsx, line 2", "doses", "open the workbook", "save it");
  }

  @ParameterizedTest
  @CsvSource({
    "0.0%, 164, 0.00, 0.2",
    "9, 9, 0.00, 0.2",
    "0.0, 164, 0%, 0.002",
    "2, 2, yyyy-mm-dd, 0.002"
  })
  void aConditionalFormatIsNotTheCellsOwn(String format, int id, String conditional, double value)
      throws IOException {
    String dxfs =
        "<dxfs><dxf><numFmt numFmtId='%s' formatCode='%s'/></dxf></dxfs>"
            .formatted(id, conditional);
    edit = xml -> xml.replace("</cellXfs>", "</cellXfs>" + dxfs);
    assertThat(cell("", format, "risk (%)", "<c s='1'><v>0.2</v></c>").amount(1)).isEqualTo(value);
  }

  @Test
  void aStrictWorkbookIsReadWithItsFormatsDatesAndFormulas() throws IOException {
    edit =
        xml -> xml.replaceAll("schemas.openxmlformats.org/(\\w+)/2006", "purl.oclc.org/ooxml/$1");
    assertThat(cell("", "9", "risk (%)", "<c s='1'><v>0.2</v></c>").amount(1)).isEqualTo(0.2);
    assertThat(cell("", "14", "date", "<c s='1' t='d'><v>2021-01-01</v></c>").date(1))
        .isEqualTo("2021-01-01");
    assertThatThrownBy(() -> cell("", "0", "doses", "<c><f>A2+1</f></c>").number(1))
        .hasMessageContaining("no stored value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<styleSheet>.*", "<styleSheet>.*|<Override PartName='/xl/styles[^>]*>"})
  void aWorkbookNeedsNoStyles(String leftOut) throws IOException {
    edit = xml -> xml.replaceAll(leftOut, "");
    assertThat(cell("", "0", "risk (%)", "<c s='0'><v>20</v></c>").amount(1)).isEqualTo(0.2);
  }

  @Test
  void aFormulaMayComeToZeroOrToNothing() throws IOException {
    assertThat(cell("", "0", "doses", "<c><f>A2-1</f><v>0</v></c>").number(1)).isZero();
    assertThat(cell("", "0", "doses", "<c t='str'><f>T(1)</f><v></v></c>").cellOrBlank(1))
        .isEmpty();
  }

  @Test
  void aMergedLabelHoldsForItsRowsAndAMergedFigureCountsOnce() throws IOException {
    Path file =
        book(
            "",
            "0",
            row(1, "day", "doses", "place")
                + row(2, "1", "5", "B")
                + row(3, "2", "6", "B")
                + row(4, "1", "7", "A")
                + row(5, "2")
                + row(6, "3", "9"),
            "<mergeCells><mergeCell ref='C4:C6'/><mergeCell ref='B4:B5'/></mergeCells>");
    assertThat(Samples.open(file, "@place=A").rows())
        .extracting(row -> row.cellOrBlank(1))
        .containsExactly("7", "", "9");
  }

  @Test
  void aMergedHeadingSpansOnlyItsOwnColumns() throws IOException {
    Table table =
        Samples.open(
            book(
                "",
                "0",
                row(1, "", "Risk (%)")
                    + row(2, "age", "low", "high", "cost")
                    + row(3, "0-4", "1", "2", "300"),
                "<mergeCells><mergeCell ref='B1:C1'/></mergeCells>"),
            "");
    assertThat(table.rows().get(0).amount(table.require("high"))).isEqualTo(0.02);
    assertThat(table.rows().get(0).amount(table.require("cost"))).isEqualTo(300);
  }
}
