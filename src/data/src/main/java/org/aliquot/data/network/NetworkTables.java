package org.aliquot.data.network;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;

/** Tables of people and of their contacts. */
public final class NetworkTables {
  /** A note of what was read from a file, and any doubts about it. */
  public record Read(String note, List<String> cautions) {}

  private NetworkTables() {}

  public static Read people(DataFile file, NetworkListener listener) {
    Table table = withoutNumberedHeader(new Table(file), listener);
    boolean bare = table.names().isEmpty() || NumberedHeader.areNumbers(table.names());
    int named = table.pick("id", "id", "person", "person id", "node", "node id", "pid", "name");
    if (named < 0 && !bare) {
      throw table.refuseWithout("id", "the ids");
    }
    int id = Math.max(0, named);
    boolean bareAges =
        bare
            && id == 0
            && table.width() == 2
            && table.firstRows(1).stream()
                .anyMatch(row -> AgeLabels.parse(row.cellOrBlank(1)).isPresent());
    int age = bareAges ? 1 : table.pick("ages", "age", "age years", "age group", "age band");
    int household = table.pick("household", "household", "household id", "hh", "hh id", "home");
    Map<String, Integer> columns = Map.of("id", id, "age", age);
    // Under a header of numbers, a table would pass over a person 0 who is 1 year old.
    boolean numbered = NumberedHeader.areNumbers(table.names()) && file.where().isEmpty();
    Table rows = numbered ? new Table(file.with("header", "false")) : table;
    int header = numbered ? rows.firstRows(1).get(0).line() : 0;
    rows.forEach(
        row -> {
          if (row.line() != header) {
            listener.person(
                row.cell(id),
                age < 0 ? "" : row.cell(age),
                household < 0 ? "" : row.cellOrBlank(household),
                refusal(row, columns));
          }
        });
    return new Read(used(rows, id, age, household), rows.cautions());
  }

  /** Person 0 is real only among ids that go on with 1, and then only their links can tell. */
  private static Table withoutNumberedHeader(Table table, NetworkListener listener) {
    if (!NumberedHeader.mayBeIn(table)) {
      return table;
    }
    int id = Math.max(0, table.pick("id"));
    String heading = Integer.toString(id);
    String next = Integer.toString(id + 1);
    int[] found = new int[2];
    table.forEach(
        row -> {
          found[0] += row.cell(id).equals(heading) ? 1 : 0;
          found[1] += row.cell(id).equals(next) ? 1 : 0;
        });
    if (found[0] > 1 || found[1] == 0) {
      return new Table(table.source().with("header", "true"));
    }
    listener.doubtFirstPerson(NumberedHeader.question(table, "a person, though one with no links"));
    return table;
  }

  public static Read contacts(DataFile file, NetworkListener listener) {
    return new ContactTable(file, listener).read();
  }

  static BiFunction<String, String, BadInputException> refusal(
      Row row, Map<String, Integer> columns) {
    return (what, reason) ->
        columns.getOrDefault(what, -1) < 0
            ? row.refuse(reason)
            : row.refuse(columns.getOrDefault(what, 0), reason);
  }

  static String used(Table table, int... columns) {
    return Arrays.stream(columns)
        .filter(column -> column >= 0)
        .mapToObj(table::nameOf)
        .collect(joining(", "));
  }
}
