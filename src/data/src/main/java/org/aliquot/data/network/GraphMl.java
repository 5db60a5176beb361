package org.aliquot.data.network;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import org.aliquot.input.Names;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;

/**
 * Reads GraphML. Nodes may have an age or age group and a household, and edges a layer and a
 * weight.
 */
public final class GraphMl {
  private static final int SNIFFED_BYTES = 4096;

  private record Element(int line, String one, String other, Map<String, String> data) {
    String value(String key, Map<String, String> defaults) {
      return data.getOrDefault(key, defaults.getOrDefault(key, "")).strip();
    }
  }

  private final Path file;
  private final Set<String> wanted =
      new HashSet<>(Set.of("name", "age", "agegroup", "household", "layer"));
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final List<String> edgeKeys = new ArrayList<>();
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
      String text = TextFile.read(file, TableLimits.TABLE_BYTES).stripLeading();
      read(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new BadInputException(file + line + ": not valid GraphML, or cut short", e);
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(file + ": it has no GraphML nodes");
    }
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> data = new HashMap<>();
    String key = "";
    String declared = "";
    boolean forNodes = false;
    boolean forEdges = false;
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > TableLimits.NESTING) {
          String place = file + ", line " + xml.getLocation().getLineNumber();
          throw new BadInputException(
              place + ": nested more than " + TableLimits.NESTING + " deep");
        }
        key = "";
        switch (xml.getLocalName()) {
          case "key" -> {
            String name = attribute(xml, "attr.name");
            declared = Names.plain(name.isEmpty() ? attribute(xml, "id") : name);
            keyNames.put(attribute(xml, "id"), declared);
            forNodes = attribute(xml, "for").matches("|all|node");
            forEdges = attribute(xml, "for").matches("|all|edge");
            if (forEdges && Weights.among(List.of(declared)) == 0) {
              edgeKeys.add(declared);
              wanted.add(declared);
            }
          }
          case "default" -> {
            if (wanted.contains(declared)) {
              // This reads to the element's end.
              String value = xml.getElementText();
              depth--;
              if (forNodes) {
                nodeDefaults.put(declared, value);
              }
              if (forEdges) {
                edgeDefaults.put(declared, value);
              }
            }
          }
          case "node", "edge" -> {
            data = new HashMap<>(2);
            boolean isNode = xml.getLocalName().equals("node");
            String one = attribute(xml, isNode ? "id" : "source");
            int line = xml.getLocation().getLineNumber();
            (isNode ? nodes : edges).add(new Element(line, one, attribute(xml, "target"), data));
          }
          case "data" -> key = keyNames.getOrDefault(attribute(xml, "key"), "");
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        key = "";
        if (xml.getLocalName().equals("node") || xml.getLocalName().equals("edge")) {
          // Data after this is the graph's own.
          data = new HashMap<>(0);
        }
      } else if (xml.hasText() && event != XMLStreamConstants.COMMENT && wanted.contains(key)) {
        data.merge(key, xml.getText(), String::concat);
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public void people(NetworkListener listener) {
    UnaryOperator<String> id = ids();
    for (GraphMl.Element node : nodes) {
      String years = node.value("age", nodeDefaults);
      String age = years.isEmpty() ? node.value("agegroup", nodeDefaults) : years;
      String household = node.value("household", nodeDefaults);
      Map<String, String> values = Map.of("id", node.one, "age", age);
      listener.person(id.apply(node.one), age, household, refusal(node, values));
    }
  }

  public NetworkTables.Read contacts(NetworkListener listener) {
    String weight = edgeKeys.isEmpty() ? "" : edgeKeys.get(Weights.among(edgeKeys));
    Weights weights = Weights.named(weight);
    UnaryOperator<String> id = ids();
    for (Element edge : edges) {
      if (weights.isLink(edge.value(weight, edgeDefaults))) {
        String layer = edge.value("layer", edgeDefaults);
        Map<String, String> values =
            Map.of("source", edge.one, "target", edge.other, "layer", layer);
        listener.link(id.apply(edge.one), id.apply(edge.other), layer, refusal(edge, values));
      }
    }
    return new NetworkTables.Read("GraphML" + weights.note(), weights.cautions());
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
    return (what, reason) -> {
      String value = values.containsKey(what) ? what + " is \"" + values.get(what) + "\"; " : "";
      return new BadInputException(file + ", line " + element.line + ": " + value + reason);
    };
  }
}
