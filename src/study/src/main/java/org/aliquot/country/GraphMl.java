package org.aliquot.country;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Limits;
import org.aliquot.input.Table;
import org.aliquot.input.TextFile;

/** Reads GraphML. Nodes may have an age or age group and a household, and edges a layer. */
public final class GraphMl {
  private static final int SNIFFED_BYTES = 4096;

  private record Element(int line, String one, String other, Map<String, String> data) {}

  private final Path file;
  private final Map<String, String> keyNames = new HashMap<>();
  private final List<Element> nodes = new ArrayList<>();
  private final List<Element> edges = new ArrayList<>();

  public static boolean isIn(Path file) {
    return TextFile.beginning(file, SNIFFED_BYTES).stripLeading().startsWith("<");
  }

  public GraphMl(Path file) {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      read(
          factory.createXMLStreamReader(
              new StringReader(TextFile.read(file, Limits.TABLE_BYTES).stripLeading())));
    } catch (XMLStreamException e) {
      throw new BadInputException(
          file
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber())
              + ": not valid GraphML, or cut short",
          e);
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(file + ": it has no GraphML nodes");
    }
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> data = new HashMap<>();
    String key = "";
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > Limits.NESTING) {
          throw new BadInputException(
              file
                  + ", line "
                  + xml.getLocation().getLineNumber()
                  + ": nested more than "
                  + Limits.NESTING
                  + " deep");
        }
        key = "";
        switch (xml.getLocalName()) {
          case "key" ->
              keyNames.put(attribute(xml, "id"), Table.plain(attribute(xml, "attr.name")));
          case "node", "edge" -> {
            data = new HashMap<>(2);
            boolean isNode = xml.getLocalName().equals("node");
            (isNode ? nodes : edges)
                .add(
                    new Element(
                        xml.getLocation().getLineNumber(),
                        attribute(xml, isNode ? "id" : "source"),
                        attribute(xml, "target"),
                        data));
          }
          case "data" -> key = keyNames.getOrDefault(attribute(xml, "key"), "");
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        key = "";
      } else if (xml.hasText()
          && event != XMLStreamConstants.COMMENT
          && Set.of("name", "age", "agegroup", "household", "layer").contains(key)) {
        data.merge(key, xml.getText(), String::concat);
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public void people(NetworkListener listener) {
    UnaryOperator<String> id = ids();
    nodes.forEach(
        node -> {
          String age =
              node.data.getOrDefault("age", node.data.getOrDefault("agegroup", "")).strip();
          listener.person(
              id.apply(node.one),
              age,
              node.data.getOrDefault("household", "").strip(),
              refusal(node, Map.of("id", node.one, "age", age)));
        });
  }

  public void contacts(NetworkListener listener) {
    if (keyNames.containsValue("weight")) {
      listener.weighted();
    }
    UnaryOperator<String> id = ids();
    edges.forEach(
        edge -> {
          String layer = edge.data.getOrDefault("layer", "").strip();
          listener.link(
              id.apply(edge.one),
              id.apply(edge.other),
              layer,
              refusal(edge, Map.of("source", edge.one, "target", edge.other, "layer", layer)));
        });
  }

  /** igraph numbers its nodes n0, n1, ... and keeps their own ids as names. */
  private UnaryOperator<String> ids() {
    Map<String, String> names = new HashMap<>();
    if (nodes.stream()
        .allMatch(node -> node.one.matches("n\\d+") && node.data.containsKey("name"))) {
      nodes.forEach(node -> names.put(node.one, node.data.getOrDefault("name", "").strip()));
    }
    return id -> names.getOrDefault(id, id);
  }

  private BiFunction<String, String, BadInputException> refusal(
      Element element, Map<String, String> values) {
    return (what, reason) ->
        new BadInputException(
            file
                + ", line "
                + element.line
                + ": "
                + (values.containsKey(what) ? what + " is \"" + values.get(what) + "\"; " : "")
                + reason);
  }
}
