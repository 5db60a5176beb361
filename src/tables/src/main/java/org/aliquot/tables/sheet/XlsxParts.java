package org.aliquot.tables.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String STRICT_LINKS = STRICT + "officeDocument/relationships";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** A sheet's merged cells, and its formulas that have no stored value. */
  record Marks(List<CellRangeAddress> merged, Set<CellAddress> uncalculated) {}

  private interface Visitor {
    void start(String name, XMLStreamReader element) throws XMLStreamException;
  }

  /** Whether it was saved as "Strict Open XML", which has namespaces of its own. */
  boolean isStrict() throws IOException, XMLStreamException {
    Set<String> namespaces = new HashSet<>();
    visit("/workbook.xml", (name, element) -> namespaces.add(namespaceOf(element)));
    return namespaces.stream().anyMatch(namespace -> namespace.startsWith(STRICT));
  }

  /** The name of the part with the cells' formats, which a workbook need not have. */
  Optional<String> styles() throws IOException, XMLStreamException {
    List<String> names = new ArrayList<>();
    visit(
        "/[Content_Types].xml",
        (name, element) -> {
          if (attribute(element, "ContentType").endsWith("spreadsheetml.styles+xml")) {
            names.add(attribute(element, "PartName"));
          }
        });
    names.add("/styles.xml");
    return names.stream().filter(name -> entry(name).isPresent()).findFirst();
  }

  /**
   * The cells' number formats by their ids. Conditional formats reuse those ids, and fastexcel
   * takes them for the cells' own.
   */
  Map<Integer, String> formatCodes() throws IOException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    Set<String> begun = new HashSet<>();
    Optional<String> styles = styles();
    if (styles.isPresent()) {
      visit(
          styles.get(),
          (name, element) -> {
            begun.add(name);
            // The schema puts all conditional formats after the cells' own.
            if (name.equals("numFmt") && !begun.contains("dxf")) {
              codes.put(
                  Integer.valueOf(attribute(element, "numFmtId")),
                  attribute(element, "formatCode"));
            }
          });
    }
    return codes;
  }

  /**
   * The workbook without two things that fastexcel cannot read. Cells of type d (ECMA-376 part 1,
   * 18.18.11) become text, and Strict's links to sheets become the ordinary ones.
   */
  byte[] forFastexcel() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          String part = new String(in.readAllBytes(), ISO_8859_1).replace(STRICT_LINKS, LINKS);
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
          if (namespaceOf(element).contains("spreadsheetml")) {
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
    Optional<ZipArchiveEntry> entry = entry(ending);
    if (entry.isPresent()) {
      try (InputStream in = zip.getInputStream(entry.get())) {
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        while (xml.hasNext()) {
          if (xml.next() == XMLStreamConstants.START_ELEMENT) {
            visitor.start(xml.getLocalName(), xml);
          }
        }
      }
    }
  }

  private Optional<ZipArchiveEntry> entry(String ending) {
    String wanted = ending.toLowerCase(Locale.ROOT);
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> ("/" + entry.getName()).toLowerCase(Locale.ROOT).endsWith(wanted))
        .findFirst();
  }

  private static String namespaceOf(XMLStreamReader element) {
    return Objects.requireNonNullElse(element.getNamespaceURI(), "");
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
