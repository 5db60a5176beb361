package org.aliquot.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aliquot.study.json.Json;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.Origin;

/** An extension that a study names, with its settings as a JSON object. */
public record ExtensionSettings(String name, String json) implements Serializable {
  /** In order of their names, so that the order in a file changes no result. */
  public static List<ExtensionSettings> allOf(Map<String, Node.Mapping> settings) {
    return settings.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(one -> new ExtensionSettings(one.getKey(), Json.write(one.getValue())))
        .toList();
  }

  public String path() {
    return "extensions." + name;
  }

  private Node.Mapping settings() {
    return (Node.Mapping) Json.parse(json, line -> new Origin(path(), ""));
  }

  /** The keys that have a single value. */
  public List<String> plainKeys() {
    return settings().entries().entrySet().stream()
        .filter(one -> one.getValue() instanceof Node.Scalar)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Hands over the settings, and then refuses any that {@code reader} did not ask for. */
  public void read(Consumer<Options> reader) {
    Options options = new Options(path(), settings());
    reader.accept(options);
    options.refuseUnasked();
  }
}
