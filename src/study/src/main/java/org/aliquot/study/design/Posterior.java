package org.aliquot.study.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.study.files.Reading;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Overlay;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.json.Origin;
import org.aliquot.study.keys.FileKeys;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;

/**
 * Takes samples from their files into the study, so that results can be priced without the files.
 */
public final class Posterior {
  /** Columns that samplers and R add, and which are no parameter. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)\\.?(draw|chain|iter|iteration|sample|row|id|index|x|)|unnamed: 0|\\.\\.\\.1|.*__");

  private Posterior() {}

  /** {@code doubted} gets a reading of each table that has cautions. */
  public static Node.Mapping takeIn(
      Node.Mapping tree, Consumer<Path> read, Consumer<Reading> doubted) {
    if (!(tree.get("uncertainty") instanceof Node.Mapping block)) {
      return tree;
    }
    Node none = new NodeMaker(block.origin()).object();
    Field field =
        new Field(
            Uncertainty.PARAMETERS, Objects.requireNonNullElse(block.get("parameters"), none));
    Node.Mapping parameters = field.mapping();
    for (Map.Entry<String, Field> one : field.named().entrySet()) {
      if (one.getValue().node() instanceof Node.Mapping parameter
          && parameter.get("file") != null) {
        Table table = new Table(FileKeys.read(one.getValue(), FileKeys.SAMPLES));
        read.accept(table.source().file().existing());
        Node.Mapping samples =
            samples(table, table.require(table.source().key("column").orElse(one.getKey())));
        passOnCautions(table, one.getValue().path(), doubted);
        Node.Mapping rest = parameter.without(FileKeys.COLUMN.keyNames());
        parameters = parameters.with(one.getKey(), (Node.Mapping) Overlay.merge(samples, rest, ""));
      }
    }
    Node name = block.get("file");
    if (name != null) {
      Table table = new Table(FileKeys.read(new Field("uncertainty.file", name), FileKeys.TABLE));
      read.accept(table.source().file().existing());
      List<String> paths =
          table.names().stream().filter(BOOKKEEPING.asMatchPredicate().negate()).toList();
      if (paths.isEmpty()) {
        throw table.refuse("none of its columns is headed by a path, such as transmission.re");
      }
      for (String heading : paths) {
        boolean hasUnit = table.powerOf(table.require(heading)) != 0;
        String path = asSpeltInStudies(hasUnit ? Headings.withoutUnit(heading) : heading, tree);
        // What the study says of a path stands, and null leaves its column out.
        if (!parameters.entries().containsKey(path)) {
          parameters = parameters.with(path, samples(table, table.require(heading)));
        }
      }
      passOnCautions(table, "uncertainty.file", doubted);
    }
    return tree.with("uncertainty", block.without(List.of("file")).with("parameters", parameters));
  }

  private static void passOnCautions(Table table, String path, Consumer<Reading> doubted) {
    if (!table.cautions().isEmpty()) {
      String file = String.valueOf(table.file().getFileName());
      doubted.accept(new Reading(path, file, String.join("; ", table.choices()), table.cautions()));
    }
  }

  /** A heading may be in any case, and a path may not. */
  private static String asSpeltInStudies(String heading, Node.Mapping tree) {
    if (Assignment.find(tree, heading).findAny().isPresent()) {
      return heading;
    }
    List<String> known = new ArrayList<>();
    Stream.of("vaccination.doses.*", "variants.*")
        .flatMap(items -> Assignment.find(tree, items))
        .forEach(item -> Assignment.nameOf(item).ifPresent(known::add));
    StudyKeys.allIn(StudyKeys.STUDY).map(Key::name).forEach(known::add);
    List<String> steps = new ArrayList<>();
    for (String step : heading.split("\\.", -1)) {
      Optional<String> alike =
          known.stream().filter(step.replace(" ", "")::equalsIgnoreCase).findFirst();
      steps.add(known.contains(step) ? step : alike.orElse(step));
    }
    return String.join(".", steps);
  }

  private static Node.Mapping samples(Table table, int column) {
    NodeMaker nodes =
        new NodeMaker(new Origin(table.file() + ", column " + table.nameOf(column), ""));
    return nodes
        .object()
        .with("values", nodes.list(table.rows(), row -> nodes.number(row.amount(column))))
        .with("source", nodes.text(String.valueOf(table.file().getFileName())));
  }
}
