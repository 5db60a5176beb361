package org.aliquot.data.series;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/**
 * The rows that {@code where} leaves out. One place's counts may rise every week of a wave, but the
 * same column then falls for other places, as a running total would not.
 */
final class OtherPlaces {
  private static final int SAMPLE = 5_000;
  private static final int FEWEST_ROWS = 5;

  private OtherPlaces() {}

  static boolean haveNewCounts(Table table, int column, ToIntFunction<Row> day) {
    List<Integer> chosenBy = table.source().where().keySet().stream().map(table::require).toList();
    // Another indicator may be of another kind.
    if (chosenBy.isEmpty() || !CountHeading.describing(table).isEmpty()) {
      return false;
    }
    Map<List<String>, NavigableMap<Integer, Double>> places = new HashMap<>();
    try {
      for (Row row : table.firstRows(SAMPLE)) {
        NavigableMap<Integer, Double> own =
            places.computeIfAbsent(
                chosenBy.stream().map(row::cellOrBlank).toList(), first -> new TreeMap<>());
        if (!row.cellOrBlank(column).isEmpty()
            && own.put(day.applyAsInt(row), row.number(column)) != null) {
          return false;
        }
      }
    } catch (BadInputException inARowThatIsNotUsed) {
      return false;
    }
    List<Boolean> falling =
        places.values().stream()
            .filter(own -> own.size() >= FEWEST_ROWS)
            .map(OtherPlaces::oftenFalls)
            .toList();
    int count = Collections.frequency(falling, true);
    return count >= 2 && 2 * count > falling.size();
  }

  /** By more than a correction would. */
  private static boolean oftenFalls(NavigableMap<Integer, Double> figures) {
    double[] values = figures.values().stream().mapToDouble(value -> value).toArray();
    long falls =
        IntStream.range(1, values.length).filter(i -> values[i] < 0.95 * values[i - 1]).count();
    return falls >= 2 && 10 * falls > values.length;
  }
}
