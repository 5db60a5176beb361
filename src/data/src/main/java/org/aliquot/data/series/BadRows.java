package org.aliquot.data.series;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the dips and spikes in a running total that the next rows undo. */
final class BadRows {
  private static final int MOST_BAD_ROWS = 7;
  private static final int NEIGHBOURS = 4;

  private record Total(int day, double value) {}

  private final List<Total> totals = new ArrayList<>();

  private BadRows(NavigableMap<Integer, Double> byDay) {
    byDay.forEach((day, value) -> totals.add(new Total(day, value)));
  }

  /** Takes them out of {@code totals}, and gives the caution if there were any. */
  static Optional<String> leaveOut(
      NavigableMap<Integer, Double> totals, IntFunction<String> placeOfDay) {
    List<Integer> bad = new BadRows(totals).find().stream().map(Total::day).toList();
    bad.forEach(totals::remove);
    return bad.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (bad.size() == 1 ? "the figure for " : "the figures for ")
                + bad.stream().limit(5).map(placeOfDay::apply).collect(joining(", "))
                + (bad.size() > 5 ? " and " + (bad.size() - 5) + " more dates" : "")
                + (bad.size() == 1 ? " is" : " are")
                + " left out, as a dip or spike that the next rows undo; correct or remove "
                + (bad.size() == 1 ? "it" : "them")
                + " in the file");
  }

  private double at(int row) {
    return totals.get(row).value();
  }

  private int dayOf(int row) {
    return totals.get(row).day();
  }

  /** A fall ends a spike or begins a dip, if the rows around it undo it. */
  private List<Total> find() {
    List<Total> bad = new ArrayList<>();
    for (int fall = 1; fall < totals.size(); fall++) {
      for (int length = 1; length <= MOST_BAD_ROWS && at(fall) < at(fall - 1); length++) {
        double dip = leftOver(fall, fall + length);
        double spike = leftOver(fall - length, fall);
        if (Math.min(dip, spike) <= 0.5) {
          int from = dip <= spike ? fall : fall - length;
          List<Total> rows = totals.subList(from, from + length);
          bad.addAll(rows);
          rows.clear();
          fall = from;
          break;
        }
      }
    }
    return bad;
  }

  /**
   * How much of the jump away from the trend at row {@code from} is not taken back at row {@code
   * to}, as a share of the fall; infinite unless the rows between are out of line with both.
   */
  private double leftOver(int from, int to) {
    if (from < 1 || to >= totals.size() || at(to) < at(from - 1)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean isDip = at(from) < at(from - 1);
    if (!IntStream.range(from, to)
        .allMatch(row -> isDip ? at(row) < at(from - 1) : at(row) > at(to))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] rates =
        IntStream.concat(
                IntStream.range(Math.max(1, from - NEIGHBOURS), from),
                IntStream.range(to + 1, Math.min(totals.size(), to + 1 + NEIGHBOURS)))
            .mapToDouble(this::rateAt)
            .sorted()
            .toArray();
    double usual = rates.length == 0 ? 0 : Math.max(0, rates[rates.length / 2]);
    double fall = -excessAt(isDip ? from : to, usual);
    double rise = excessAt(isDip ? to : from, usual);
    if (rise <= fall) {
      return 1 - rise / fall;
    }
    // Before or after several rows, a rise that is far more than the fall is a backlog.
    return rise > 3 * fall && to - from > 1 ? Double.POSITIVE_INFINITY : (1 - fall / rise) / 2;
  }

  private double rateAt(int row) {
    return (at(row) - at(row - 1)) / (dayOf(row) - dayOf(row - 1));
  }

  private double excessAt(int row, double usual) {
    return (rateAt(row) - usual) * (dayOf(row) - dayOf(row - 1));
  }
}
