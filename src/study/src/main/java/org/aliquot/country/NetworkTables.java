package org.aliquot.country;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aliquot.input.AgeLabels;
import org.aliquot.input.BadInputException;
import org.aliquot.input.DataFile;
import org.aliquot.input.Row;
import org.aliquot.input.Table;

/**
 * Tables of people, edge lists and SocioPatterns contact lists. Each gives a note of what it read.
 */
public final class NetworkTables {
  /** SocioPatterns' sensors record a pair once in this many seconds. */
  private static final int SENSOR_INTERVAL = 20;

  private static final int SAMPLE = 2_000;

  private NetworkTables() {}

  public static String people(DataFile file, NetworkListener listener) {
    Table table = new Table(file);
    int named = table.pick("id", "id", "person", "person id", "node", "node id", "pid", "name");
    if (named < 0 && !table.names().isEmpty()) {
      throw table.refuseWithout("id", "the ids");
    }
    int id = Math.max(0, named);
    boolean bareAges =
        table.names().isEmpty()
            && table.width() == 2
            && AgeLabels.parse(table.firstRows(1).get(0).cellOrBlank(1)).isPresent();
    int age = bareAges ? 1 : table.pick("ages", "age", "age years", "age group", "age band");
    int household = table.pick("household", "household", "household id", "hh", "hh id", "home");
    Map<String, Integer> columns = Map.of("id", id, "age", age);
    table.forEach(
        row ->
            listener.person(
                row.cell(id),
                age < 0 ? "" : row.cell(age),
                household < 0 ? "" : row.cellOrBlank(household),
                refusal(row, columns)));
    return used(table, id, age, household);
  }

  public static String contacts(DataFile file, NetworkListener listener) {
    Table table = new Table(file);
    int source =
        table.pick(
            "source", "source", "from", "i", "node1", "id1", "person1", "p1", "v1", "u", "ego");
    int target =
        table.pick(
            "target", "target", "to", "j", "node2", "id2", "person2", "p2", "v2", "v", "alter");
    List<Row> sample = table.firstRows(SAMPLE);
    if (table.width() > 3
        && !sample.isEmpty()
        && sample.stream()
            .allMatch(
                row ->
                    IntStream.range(1, table.width())
                        .allMatch(column -> row.cellOrBlank(column).matches("[01](\\.0)?")))) {
      throw table.refuse(
          "this looks like an adjacency matrix; save it as an edge list, with a row for each link");
    }
    boolean timed = false;
    if (table.names().isEmpty() && table.width() > 1 && (source < 0 || target < 0)) {
      timed = table.width() > 2 && isTimed(sample);
      if (!timed && table.width() > 2) {
        checkIsEdgeList(table, sample);
      }
      source = timed ? 1 : 0;
      target = source + 1;
    } else if (source < 0 || target < 0) {
      throw table.refuseWithout(
          source < 0 ? "source" : "target",
          "each link's "
              + (source < 0 ? "source" : "target")
              + " (or is \"header\": false needed?)");
    }
    int layer = table.pick("layer", "layer", "setting");
    if (table.find("weight") >= 0
        || (table.names().isEmpty()
            && table.width() == 3
            && layer < 0
            && Math.max(source, target) < 2)) {
      listener.weighted();
    }
    int one = source;
    int other = target;
    Map<String, Integer> columns = Map.of("source", one, "target", other, "layer", layer);
    table.forEach(
        row ->
            listener.link(
                row.cell(one),
                row.cell(other),
                layer < 0 ? "" : row.cell(layer),
                refusal(row, columns)));
    return (timed ? "a SocioPatterns list; " : "") + used(table, one, other, layer);
  }

  private static void checkIsEdgeList(Table table, List<Row> rows) {
    if (table.width() > 4) {
      throw table.refuse(
          "it has "
              + table.width()
              + " columns and no header. If it is an adjacency matrix, save it as an edge list; if"
              + " not, pick its columns with the keys \"source\" and \"target\"");
    }
    if (Row.areNumbered(rows, 1) || Row.areNumbered(rows, 0)) {
      throw table.refuse(
          "its first column may be people or row numbers; pick the two ends of a link with keys"
              + " such as \"source\": 2, \"target\": 3");
    }
  }

  private static boolean isTimed(List<Row> rows) {
    if (!rows.stream().allMatch(row -> row.cell(0).matches("\\d{1,12}"))) {
      return false;
    }
    long[] times = rows.stream().mapToLong(row -> Long.parseLong(row.cell(0))).toArray();
    return times[times.length - 1] > times[0]
        && IntStream.range(1, times.length)
            .allMatch(
                i -> times[i] >= times[i - 1] && (times[i] - times[i - 1]) % SENSOR_INTERVAL == 0);
  }

  private static BiFunction<String, String, BadInputException> refusal(
      Row row, Map<String, Integer> columns) {
    return (what, reason) ->
        columns.getOrDefault(what, -1) < 0
            ? row.refuse(reason)
            : row.refuse(columns.getOrDefault(what, 0), reason);
  }

  private static String used(Table table, int... columns) {
    return Arrays.stream(columns)
        .filter(column -> column >= 0)
        .mapToObj(table::nameOf)
        .collect(joining(", "));
  }
}
