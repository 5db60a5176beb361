package org.aliquot.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Takes samples from their files into the study, so that results can be priced without the files.
 */
final class Posterior {
  /** Columns that samplers and R add, and which are no parameter. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)\\.?(draw|chain|iter|iteration|sample|row|id|index|x|)|unnamed: 0|\\.\\.\\.1|.*__");

  private Posterior() {}

  static Node.Mapping takeIn(Node.Mapping tree, Consumer<Path> read) {
    if (!(tree.get("uncertainty") instanceof Node.Mapping block)) {
      return tree;
    }
    Node stated =
        Objects.requireNonNullElse(
            block.get("parameters"), new Node.Mapping(Map.of(), block.origin()));
    Field field = new Field(Uncertainty.PARAMETERS, stated);
    Node.Mapping parameters = field.mapping();
    for (Map.Entry<String, Field> one : field.named().entrySet()) {
      if (one.getValue().node() instanceof Node.Mapping parameter
          && parameter.get("file") != null) {
        Section section = one.getValue().section("file", "column", "multiply", "source");
        read.accept(section.get("file").file().existing());
        Node.Mapping samples =
            samples(
                section.get("file"), section.find("column").map(Field::text).orElse(one.getKey()));
        Node.Mapping merged =
            (Node.Mapping) Overlay.merge(samples, parameter.without(List.of("file", "column")), "");
        parameters = parameters.with(one.getKey(), merged);
      }
    }
    Node name = block.get("file");
    if (name != null) {
      Field file = new Field("uncertainty.file", name);
      read.accept(file.file().existing());
      List<String> paths =
          new Table(file.file())
              .names().stream().filter(BOOKKEEPING.asMatchPredicate().negate()).toList();
      if (paths.isEmpty()) {
        throw file.refuse("none of its columns is headed by a path, such as transmission.re");
      }
      for (String path : paths) {
        // What the study says of a path stands, and null leaves its column out.
        if (!parameters.entries().containsKey(path)) {
          parameters = parameters.with(path, samples(file, path));
        }
      }
    }
    return tree.with("uncertainty", block.without(List.of("file")).with("parameters", parameters));
  }

  private static Node.Mapping samples(Field file, String heading) {
    Table table = new Table(file.file());
    int column = table.require(heading.toLowerCase(Locale.ROOT));
    Origin origin = new Origin(file.file().existing() + ", column " + heading, "");
    List<Node> values = new ArrayList<>();
    while (table.next()) {
      values.add(Node.Scalar.of(table.number(column), origin));
    }
    Node source =
        new Node.Scalar(
            Node.Kind.TEXT, String.valueOf(file.file().existing().getFileName()), origin);
    return new Node.Mapping(Map.of(), origin)
        .with("values", new Node.Sequence(values, origin))
        .with("source", source);
  }
}
