package org.aliquot.study.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.aliquot.data.Extract;
import org.aliquot.input.Pipes;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Types;
import org.aliquot.study.format.ValueType;
import org.aliquot.study.json.Json;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Table;

/**
 * What a study has taken from its tables. It is kept with the results, which then need no file to
 * be priced.
 */
public final class Sources {
  public static final String KEY = "data";

  private static final ValueType<Extract> EXTRACT =
      Types.record(
          Extract.class,
          Key.key("note", Types.TEXT, "What was read."),
          Key.key("labels", Types.TEXT.list(), "One for each row."),
          Key.key("values", Types.number(Range.SIGNED).list().list(), "By row."),
          Key.key("cautions", Types.TEXT.list(), "What was doubted.").byDefault("[]"));

  private record Use(String purpose, Node spec, Path file) {}

  private final Map<String, Extract> known;
  private final Map<String, Use> used = Collections.synchronizedMap(new LinkedHashMap<>());

  public Sources() {
    this(new ConcurrentHashMap<>());
  }

  private Sources(Map<String, Extract> known) {
    this.known = known;
  }

  /** From what {@link #keptIn} wrote. */
  public static Sources of(Node.Mapping tree) {
    Sources sources = new Sources();
    Node kept = tree.get(KEY);
    if (kept != null) {
      Map<String, Node> extracts = new Field(KEY, kept).mapping().entries();
      extracts.forEach((key, node) -> sources.known.put(key, EXTRACT.read(new Field(KEY, node))));
    }
    return sources;
  }

  /** For a study that is made from this one, and need not read the same file again. */
  public Sources inherited() {
    return new Sources(known);
  }

  /** As {@link #inherited}, where the files have been given other names. */
  public Sources renamed(IdentityHashMap<Node, Node> names) {
    Sources sources = new Sources();
    used.forEach(
        (key, use) ->
            sources.known.put(
                keyOf(use.purpose, use.spec.replacing(names)), requireNonNull(known.get(key))));
    return sources;
  }

  private static String keyOf(String purpose, Node spec) {
    return purpose + " " + Json.write(spec);
  }

  /** {@code purpose} names all else that {@code reader} depends on. */
  Extract take(String purpose, Field spec, DataFile source, Function<Table, Extract> reader) {
    String key = keyOf(purpose, spec.node());
    Path file = Path.of(source.file().toString()).normalize();
    Use earlier = used.putIfAbsent(key, new Use(purpose, spec.node(), file));
    if (earlier != null && !earlier.file.equals(file)) {
      throw spec.refuse(
          "elsewhere the same name stands for " + earlier.file + "; rename one of the two files");
    }
    return known.computeIfAbsent(
        key,
        first -> {
          Table table = new Table(source);
          return reader.apply(table).withRemarksOf(table);
        });
  }

  public List<Path> files() {
    return used.values().stream().map(Use::file).map(Pipes::rereadable).toList();
  }

  public Node.Mapping keptIn(Node.Mapping tree) {
    NodeMaker nodes = new NodeMaker(tree.origin());
    Node.Mapping kept = nodes.object();
    for (String key : used.keySet()) {
      Extract extract = requireNonNull(known.get(key));
      Node.Mapping one =
          nodes
              .object()
              .with("note", nodes.text(extract.note()))
              .with("labels", nodes.list(extract.labels(), nodes::text))
              .with("values", nodes.list(extract.values(), nodes::numbers));
      if (!extract.cautions().isEmpty()) {
        one = one.with("cautions", nodes.list(extract.cautions(), nodes::text));
      }
      kept = kept.with(key, one);
    }
    return used.isEmpty() ? tree : tree.with(KEY, kept);
  }
}
