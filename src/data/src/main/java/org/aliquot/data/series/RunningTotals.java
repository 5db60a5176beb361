package org.aliquot.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.input.Digits;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/** Doses or cases so far by day, without the bad rows among them, and from those a number a day. */
final class RunningTotals {
  private static final double LARGEST = 1e15;
  private static final int NEIGHBOURS = 4;

  private record Total(int day, double value) {}

  private final Table table;
  private final boolean cumulative;
  private final IntFunction<Row> rowOfDay;
  private final IntFunction<String> dateOfDay;
  private final List<Total> totals = new ArrayList<>();

  RunningTotals(
      Table table,
      NavigableMap<Integer, Double> values,
      boolean cumulative,
      IntFunction<Row> rowOfDay,
      IntFunction<String> dateOfDay) {
    this.table = table;
    this.cumulative = cumulative;
    this.rowOfDay = rowOfDay;
    this.dateOfDay = dateOfDay;
    NavigableMap<Integer, Double> soFar = new TreeMap<>();
    values.forEach(
        (day, value) ->
            soFar.put(
                day, cumulative || soFar.isEmpty() ? value : value + soFar.lastEntry().getValue()));
    BadRows.leaveOut(soFar, this::placeOf).ifPresent(table::caution);
    soFar.forEach((day, total) -> totals.add(new Total(day, total)));
  }

  private double at(int row) {
    return totals.get(row).value();
  }

  private int dayOf(int row) {
    return totals.get(row).day();
  }

  double highest() {
    return totals.stream().mapToDouble(Total::value).max().orElseThrow();
  }

  private String placeOf(int day) {
    return dateOfDay.apply(day) + " (line " + rowOfDay.apply(day).line() + ")";
  }

  private double rateAt(int row) {
    return (at(row) - at(row - 1)) / (dayOf(row) - dayOf(row - 1));
  }

  /**
   * What was added between two dates is spread over the days between, so the total is kept. The
   * first row's is spread from the day {@code since}, or else falls on its own day.
   */
  Extract spread(OptionalInt since, double among, String note) {
    double total = checkedTotal();
    doubtTheEnds();
    double[] kept = totals.stream().mapToDouble(Total::value).toArray();
    int corrected = 0;
    for (int i = kept.length - 2; i >= 0; i--) {
      // A later, lower figure corrects the earlier ones.
      corrected += kept[i] > kept[i + 1] ? 1 : 0;
      kept[i] = Math.max(0, Math.min(kept[i], kept[i + 1]));
    }
    if (since.isEmpty()) {
      doubtTheFirstTotal(kept);
    } else if (since.getAsInt() > dayOf(0)) {
      throw table.refuse(
          "the key \"since\" must not be after its first row, of " + dateOfDay.apply(dayOf(0)));
    }
    List<String> labels = new ArrayList<>();
    List<List<Double>> daily = new ArrayList<>();
    for (int i = 0; i <= kept.length; i++) {
      int from = i == 0 ? since.orElse(dayOf(0)) : dayOf(i - 1) + 1;
      labels.add(Integer.toString(from));
      daily.add(
          List.of(
              i == kept.length ? 0 : (kept[i] - (i == 0 ? 0 : kept[i - 1])) / (dayOf(i) - from + 1),
              among));
    }
    String how = cumulative ? "cumulative" : "counts since the row before";
    String whole = note + "; " + how + ", " + Digits.few(total, 12) + " in all";
    if (since.isPresent()) {
      whole += "; the first row's since " + dateOfDay.apply(since.getAsInt());
    }
    if (corrected > 0) {
      whole += "; " + Digits.count(corrected, "figure") + " lowered to a later correction";
    }
    return new Extract(labels, daily, whole);
  }

  private double checkedTotal() {
    double total = at(totals.size() - 1);
    if (total < 0 || total > LARGEST || (cumulative && total < highest() / 2)) {
      throw table.refuse(
          "its counts come to "
              + Digits.few(total, 12)
              + " in the end"
              + (cumulative
                  ? ", far below their highest; correct the rows that are wrong, or if they are not"
                      + " cumulative, give the key \"cumulative\": false"
                  : ""));
    }
    return total;
  }

  /** At either end, and for a fall of more than half, no other rows show which figure is wrong. */
  private void doubtTheEnds() {
    int last = totals.size() - 1;
    for (int row = 1; row <= last; row++) {
      if (at(row) < at(row - 1) * (row == 1 || row == last ? 0.99 : 0.5)) {
        table.caution(
            String.format(
                "the total falls from %s to %s on %s, which is taken as a correction of all before"
                    + " it; if either is a slip, correct the file",
                Digits.few(at(row - 1), 12), Digits.few(at(row), 12), placeOf(dayOf(row))));
        return;
      }
    }
    if (cumulative
        && last > NEIGHBOURS
        && at(last - NEIGHBOURS) > 0
        && at(last) > 5 * at(last - 1)
        && IntStream.range(1, last).allMatch(row -> rateAt(last) > 10 * rateAt(row))) {
      table.caution(
          "the total leaps to "
              + Digits.few(at(last), 12)
              + " on "
              + placeOf(dayOf(last))
              + ", the last row, and is taken as it stands; if that is a slip, correct the file");
    }
  }

  /** A first total that is far more than the next rows add was not given on its own day. */
  private void doubtTheFirstTotal(double[] kept) {
    double largestStep =
        IntStream.range(1, Math.min(kept.length, 1 + NEIGHBOURS))
            .mapToDouble(
                i -> (kept[i] - kept[i - 1]) * Math.min(1, 31.0 / (dayOf(i) - dayOf(i - 1))))
            .max()
            .orElse(0);
    if (cumulative && kept[0] > 2 * largestStep && kept[0] > 0.02 * kept[kept.length - 1]) {
      table.caution(
          "its first row is already a total of "
              + Digits.few(kept[0], 12)
              + ", and nothing says since when, so all of that is put on "
              + dateOfDay.apply(dayOf(0))
              + "; give the date on which counting began with the key \"since\"");
    }
  }
}
