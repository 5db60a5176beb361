package org.aliquot.tables.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Subgroup;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.sheet.Line;

/** Rows in blocks one under another, each after a line of words such as "Male". */
public final class Blocks {
  private final Table table;
  private final List<String> names;
  private final List<List<Row>> rows;

  /** Whether the first block has no line of its own, and so goes by the table's title. */
  private final boolean firstHasTitle;

  public Blocks(Table table, String title, List<Row> all) {
    this.table = table;
    Map<String, List<Row>> blocks = new LinkedHashMap<>();
    String name = "";
    for (Row row : all) {
      if (table.width() > 1 && isName(row.cells())) {
        name = words(row.cells()).get(0);
      } else {
        blocks.computeIfAbsent(name, first -> new ArrayList<>()).add(row);
      }
    }
    firstHasTitle = blocks.containsKey("");
    names = blocks.keySet().stream().map(one -> one.isEmpty() ? title : one).toList();
    rows = List.copyOf(blocks.values());
  }

  private static List<String> words(Line line) {
    return line.cells().stream()
        .filter(cell -> !cell.isEmpty() && !Row.isMissing(cell))
        .distinct()
        .toList();
  }

  public static boolean isName(Line line) {
    List<String> words = words(line);
    return words.size() == 1 && CellKind.of(words.get(0)) == CellKind.TEXT;
  }

  /** The block of this name, or with this number from 1, or with these words in its name. */
  static Optional<Integer> named(String wanted, List<String> names) {
    List<String> words = Headings.words(wanted);
    return only(names, name -> Names.plain(name).equals(Names.plain(wanted)))
        .or(() -> Indices.only(names.size(), i -> wanted.equals(Integer.toString(i + 1))))
        .or(
            () ->
                only(names, name -> Collections.indexOfSubList(Headings.words(name), words) >= 0));
  }

  static Optional<Integer> ofEveryone(List<String> names) {
    return only(names, Subgroup::isEveryone);
  }

  private static Optional<Integer> only(List<String> names, Predicate<String> test) {
    return Indices.only(names.size(), i -> test.test(names.get(i)));
  }

  static String nameOf(List<String> names, int block) {
    return names.get(block).isEmpty() ? Integer.toString(block + 1) : names.get(block);
  }

  static String advice(List<String> names) {
    return "choose one of its blocks with the key \"block\": "
        + IntStream.range(0, names.size()).mapToObj(i -> nameOf(names, i)).collect(joining(", "));
  }

  /** Those of men and of women, if there are just those and none is asked for. */
  public Optional<List<List<Row>>> ofSexes() {
    if (table.source().key("block").isPresent() || !Subgroup.areTheSexes(names)) {
      return Optional.empty();
    }
    table.choice("blocks " + String.join(" and ", names) + " together");
    return Optional.of(rows);
  }

  /** The one that is asked for, or else that of everyone, or the first if it has no name. */
  public List<Row> chosen() {
    if (rows.isEmpty()) {
      throw table.refuse("there are no rows of figures under the header");
    }
    Optional<String> wanted = table.source().key("block");
    int block = (wanted.isPresent() ? named(wanted.get(), names) : unasked()).orElse(-1);
    if (block < 0) {
      throw table.refuse(
          names.size() > 1
              ? advice(names)
              : "it has no such block of rows under a heading; to choose rows by a column, give the"
                  + " key \"where\"");
    }
    List<Row> own = rows.get(block);
    if (names.size() == 1) {
      return own;
    }
    String others = String.join(" or ", names.subList(1, names.size()));
    table.choice(
        block == 0 && firstHasTitle
            ? "the first block, not " + others
            : "block " + names.get(block));
    return own.size() > 1
            && Body.isTotal(own.get(own.size() - 1).cells(), own.get(own.size() - 2).cells())
        ? own.subList(0, own.size() - 1)
        : own;
  }

  private Optional<Integer> unasked() {
    if (names.size() == 1) {
      return Optional.of(0);
    }
    Set<Subgroup> ofFirst = Subgroup.within(names.get(0));
    boolean firstIsPart = ofFirst.size() == 1 && !ofFirst.contains(Subgroup.EVERYONE);
    if (ofEveryone(names).isPresent() && (firstIsPart || !firstHasTitle)) {
      return ofEveryone(names);
    }
    boolean othersAreParts =
        names.stream()
            .skip(1)
            .map(Subgroup::within)
            .noneMatch(groups -> groups.isEmpty() || groups.contains(Subgroup.EVERYONE));
    if (firstIsPart || !(othersAreParts || ofFirst.contains(Subgroup.EVERYONE))) {
      if (!firstHasTitle) {
        return Optional.empty();
      }
      table.caution("only the rows above \"" + names.get(1) + "\" are read; " + advice(names));
    }
    return Optional.of(0);
  }
}
