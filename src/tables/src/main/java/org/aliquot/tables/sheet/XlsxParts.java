package org.aliquot.tables.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What fastexcel does not tell of a workbook, from the XML of its parts. */
record XlsxParts(ZipFile zip) {
  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*\\s)?t=[\"'])d(?=[\"'])");

  /** A sheet's merged cells, and its formulas that have no stored value. */
  record Marks(List<CellRangeAddress> merged, Set<CellAddress> uncalculated) {}

  private interface Visitor {
    void start(String name, XMLStreamReader element) throws XMLStreamException;
  }

  /** The workbook with its cells of type d (ECMA-376 part 1, 18.18.11) as text. */
  byte[] withDatesAsText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          String part = new String(in.readAllBytes(), ISO_8859_1);
          out.write(DATE_TYPE.matcher(part).replaceAll("$1str").getBytes(ISO_8859_1));
        }
      }
    }
    return bytes.toByteArray();
  }

  Marks marks(String sheetId) throws IOException, XMLStreamException {
    Cells cells = new Cells();
    visit(partOf(sheetId), cells);
    // XlsxWriter stores 0 for every formula, and asks for them to be calculated on opening.
    if (!cells.anyOtherResult && !cells.zeros.isEmpty() && asksToBeCalculated()) {
      cells.uncalculated.addAll(cells.zeros);
    }
    return new Marks(cells.merged, cells.uncalculated);
  }

  private static final class Cells implements Visitor {
    final List<CellRangeAddress> merged = new ArrayList<>();
    final Set<CellAddress> uncalculated = new HashSet<>();
    final Set<CellAddress> zeros = new HashSet<>();
    boolean anyOtherResult;
    private int row = -1;
    private CellAddress at = new CellAddress(0, 0);
    private int nextColumn;
    private boolean isText;

    @Override
    public void start(String name, XMLStreamReader element) throws XMLStreamException {
      switch (name) {
        case "row" -> {
          String number = attribute(element, "r");
          row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
          nextColumn = 0;
        }
        case "c" -> {
          String place = attribute(element, "r");
          at = place.isEmpty() ? new CellAddress(row, nextColumn) : new CellAddress(place);
          nextColumn = at.getColumn() + 1;
          isText = attribute(element, "t").equals("str");
        }
        case "f" -> {
          // Extensions after the cells have formulas too, in a namespace of their own.
          if (Objects.requireNonNullElse(element.getNamespaceURI(), "").contains("spreadsheetml")) {
            uncalculated.add(at);
          }
        }
        case "is" -> uncalculated.remove(at);
        case "v" -> {
          if (uncalculated.contains(at)) {
            result(element.getElementText());
          }
        }
        case "mergeCell" -> merged.add(CellRangeAddress.valueOf(attribute(element, "ref")));
        default -> {}
      }
    }

    private void result(String stored) {
      if (isText || !stored.isEmpty()) {
        uncalculated.remove(at);
        if (stored.equals("0")) {
          zeros.add(at);
        } else {
          anyOtherResult = true;
        }
      }
    }
  }

  private boolean asksToBeCalculated() throws IOException, XMLStreamException {
    List<String> flags = new ArrayList<>();
    visit(
        "/workbook.xml",
        (name, element) -> {
          if (name.equals("calcPr")) {
            flags.add(attribute(element, "fullCalcOnLoad"));
          }
        });
    return flags.contains("1") || flags.contains("true");
  }

  private String partOf(String sheetId) throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    visit(
        "/workbook.xml.rels",
        (name, element) -> {
          if (attribute(element, "Id").equals(sheetId)) {
            targets.add(attribute(element, "Target"));
          }
        });
    return "/" + (targets.isEmpty() ? "" : targets.get(0).replaceFirst("^[./]+", ""));
  }

  /** Visits the elements of the part whose name has this ending, if there is one. */
  private void visit(String ending, Visitor visitor) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (("/" + entry.getName())
          .toLowerCase(Locale.ROOT)
          .endsWith(ending.toLowerCase(Locale.ROOT))) {
        try (InputStream in = zip.getInputStream(entry)) {
          XMLStreamReader xml = factory.createXMLStreamReader(in);
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
              visitor.start(xml.getLocalName(), xml);
            }
          }
        }
        return;
      }
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
