package org.aliquot.data.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Numbers;

/** An edge list, or a list of contacts with their times. */
final class ContactTable {
  private static final int SAMPLE = 5_000;

  /** NetworkX writes a link's attributes as a Python dictionary. */
  private static final Pattern IN_DICTIONARY = Pattern.compile("'weight': ?([^ ,}]+)");

  private record Weighing(Weights weights, Function<Row, String> cell) {}

  private final NetworkListener listener;
  private final Table table;
  private final List<Row> sample;
  private final boolean isLong;
  private final int layer;
  private int source;
  private int target;

  /** Of a first row that is, or may be, pandas' header; else 0. */
  private int headerLine;

  private String layout = "";
  private int withoutEnd;

  ContactTable(DataFile file, NetworkListener listener) {
    this.listener = listener;
    Table stated = new Table(file);
    source =
        stated.pick(
            "source", "source", "from", "i", "node1", "id1", "person1", "p1", "v1", "u", "ego");
    target =
        stated.pick(
            "target", "target", "to", "j", "node2", "id2", "person2", "p2", "v2", "v", "alter");
    layer = stated.pick("layer", "layer", "setting");
    // A table passes over any row like its header, and this one is also a link of 0 and 1.
    boolean numbered = NumberedHeader.areNumbers(stated.names()) && file.where().isEmpty();
    table = numbered ? new Table(file.with("header", "false")) : stated;
    List<Row> first = table.firstRows(SAMPLE);
    isLong = first.size() == SAMPLE;
    headerLine = numbered || NumberedHeader.mayBeIn(table) ? first.get(0).line() : 0;
    sample =
        first.stream()
            .filter(
                row ->
                    row.line() != headerLine
                        && !row.cellOrBlank(1).isEmpty()
                        && !row.cellOrBlank(0).startsWith("#"))
            .toList();
    checkIsNoMatrix();
    if (source < 0 || target < 0) {
      findEnds();
    }
    if (headerLine > 0
        && !numbered
        && !NumberedHeader.isAboveLinks(
            table, source, target, sample, this::forEach, listener.listed())) {
      headerLine = 0;
    }
  }

  private void forEach(Consumer<Row> action) {
    table.forEach(
        row -> {
          if (row.line() != headerLine) {
            action.accept(row);
          }
        });
  }

  private void checkIsNoMatrix() {
    if (table.width() > 3 && !sample.isEmpty() && sample.stream().allMatch(this::hasZerosAndOnes)) {
      throw table.refuse(
          "this looks like an adjacency matrix; save it as an edge list, with a row for each link");
    }
  }

  private boolean hasZerosAndOnes(Row row) {
    return IntStream.range(1, table.width())
        .allMatch(column -> row.cellOrBlank(column).matches("[01](\\.0)?"));
  }

  private void findEnds() {
    int first = -1;
    if (table.names().isEmpty() && table.width() > 1) {
      LinkEnds ends = new LinkEnds(table, sample, listener.listed());
      first =
          source >= 0
              ? source
              : target >= 0 ? Math.max(0, target - 1) : ends.first(isLong ? this::forEach : null);
      layout = ends.isFromSensors() ? "a SocioPatterns list; " : "";
    } else if (table.width() == 3
        && table.isUnnamed(0)
        && NumberedHeader.areNumbers(table.names().subList(1, 3))) {
      // pandas' header, over its row numbers too.
      first = 1;
    }
    if (first < 0 || first + 1 >= table.width() || first == target) {
      String missing = source < 0 ? "source" : "target";
      String hint = table.names().isEmpty() ? "" : " (or is \"header\": false needed?)";
      throw table.refuseWithout(missing, "each link's " + missing + hint);
    }
    source = first;
    target = first + 1;
  }

  NetworkTables.Read read() {
    Weighing weighing = weighing();
    Map<String, Integer> columns = Map.of("source", source, "target", target, "layer", layer);
    forEach(
        row -> {
          if (isNobody(row, source) || isNobody(row, target)) {
            withoutEnd++;
          } else if (weighing.weights.isLink(weighing.cell.apply(row))) {
            listener.link(
                row.cell(source),
                row.cell(target),
                layer < 0 ? "" : row.cell(layer),
                NetworkTables.refusal(row, columns));
          }
        });
    if (withoutEnd > 0) {
      table.caution(
          "links with a mark such as NA at an end were left out ("
              + Digits.few(withoutEnd, 12)
              + "); delete those rows, and list anyone who has no links in a table of people");
    }
    weighing.weights.cautions().forEach(table::caution);
    String header = headerLine > 0 ? "under a header of numbers; " : "";
    String used = NetworkTables.used(table, source, target, layer);
    return new NetworkTables.Read(
        layout + header + used + weighing.weights.note(), table.cautions());
  }

  /** Read as an id, NA would be one person who meets many. */
  private boolean isNobody(Row row, int column) {
    String id = row.cell(column);
    // The first test is the quick one.
    return !Character.isDigit(id.charAt(0))
        && row.cellOrBlank(column).isEmpty()
        && !listener.listed().contains(id);
  }

  private Weighing weighing() {
    List<String> spare = new ArrayList<>(table.names());
    IntStream.of(source, target, layer)
        .filter(used -> used >= 0 && used < spare.size())
        .forEach(used -> spare.set(used, ""));
    int named = Weights.among(spare);
    if (named >= 0) {
      return new Weighing(Weights.named(table.nameOf(named)), row -> row.cellOrBlank(named));
    }
    int next = Math.max(source, target) + 1;
    if (table.names().isEmpty() && next != layer && !sample.isEmpty()) {
      if (sample.get(0).cellOrBlank(next).startsWith("{")) {
        return new Weighing(Weights.named("weight"), row -> inDictionary(row, next));
      }
      if (table.width() <= 4
          && sample.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(next)))) {
        return unnamed(next);
      }
    }
    return new Weighing(Weights.named("weight"), row -> "");
  }

  private String inDictionary(Row row, int first) {
    Stream<String> cells = IntStream.range(first, table.width()).mapToObj(row::cellOrBlank);
    Matcher weight = IN_DICTIONARY.matcher(cells.collect(joining(" ")));
    return weight.find() ? weight.group(1) : "";
  }

  /** The numbers after the two ends are weights, or times, of which 0 is as good as any. */
  private Weighing unnamed(int column) {
    long pairs = LinkEnds.distinctPairs(sample, source, target);
    boolean mayBeTimes = column == 2 && (rises(column) || pairs < 0.9 * sample.size());
    String remedy = "add a header such as source, target, ";
    if (!mayBeTimes) {
      return new Weighing(
          new Weights(table.nameOf(column), remedy + "weight, or time if that is what it has"),
          row -> row.cellOrBlank(column));
    }
    table.caution(
        table.nameOf(column)
            + " was taken as times and not used, so every pair is a link, even with 0 there; "
            + remedy
            + "time, or weight if that is what it has");
    return new Weighing(Weights.named("weight"), row -> "");
  }

  private boolean rises(int column) {
    double[] values =
        sample.stream().mapToDouble(row -> Numbers.fraction(row.cellOrBlank(column))).toArray();
    return Arrays.stream(values).distinct().count() > 2
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }
}
