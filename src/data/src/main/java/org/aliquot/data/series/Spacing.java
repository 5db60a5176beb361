package org.aliquot.data.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aliquot.input.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Judges how many days each count covers, from how far apart the counts are. A count that comes
 * later than usual is either one of the usual length after a gap, or the sum of all the days since
 * the last. Its size beside its neighbours tells which.
 */
final class Spacing {
  /** A report that is this much later than usual is still on time, as months differ in length. */
  private static final double STILL_REGULAR = 1.15;

  /** With fewer events than this, the sizes of counts show nothing. */
  private static final int FEWEST_EVENTS = 20;

  /** Beside counts as small as this, a count of zero is to be expected. */
  private static final int SMALL = 3;

  private static final String KEY =
      "say what a gap means with the key \"gaps\": \"unknown\", \"zero\" or \"carried\" (into the"
          + " next report)";

  private final int[] days;
  private final double[] counts;
  private final int usual;
  private final int[] lengths;
  private final SeriesRemarks remarks;

  private Spacing(
      NavigableMap<Integer, Double> figures, boolean gapsAreZeros, SeriesRemarks remarks) {
    this.remarks = remarks;
    days = figures.keySet().stream().mapToInt(day -> day).toArray();
    counts = figures.values().stream().mapToDouble(count -> count).toArray();
    usual = gapsAreZeros ? shortestGap() : medianGap(rows());
    lengths =
        IntStream.range(0, days.length)
            .map(row -> isLate(row) || row == 0 ? usual : gap(row))
            .toArray();
  }

  /** Without the days that a stated meaning of {@code gaps} adds. */
  static List<Span> spansOf(
      NavigableMap<Integer, Double> counts, @Nullable Gaps gaps, SeriesRemarks remarks) {
    Spacing spacing = new Spacing(counts, gaps == Gaps.ZERO, remarks);
    if (gaps == null) {
      askWhetherZerosAreLeftOut(new Spacing(counts, true, remarks).spans(), remarks);
      spacing.judgeLateRows();
    }
    return spacing.spans();
  }

  static int[] sortedGaps(NavigableSet<Integer> days) {
    return days.stream()
        .skip(1)
        .mapToInt(day -> day - requireNonNull(days.lower(day)))
        .sorted()
        .toArray();
  }

  /** Whether these days are mostly so far apart, and hardly ever much closer. */
  static boolean isAbout(NavigableSet<Integer> days, int apart) {
    int[] gaps = sortedGaps(days);
    return gaps.length > 2 && areAlike(gaps[(gaps.length - 1) / 2], apart) && 2 * gaps[1] > apart;
  }

  /** For counts whose days are stated, and so are never changed. */
  static void doubtCountsAfterGaps(NavigableMap<Integer, Double> counts, SeriesRemarks remarks) {
    Spacing spacing = new Spacing(counts, false, remarks);
    spacing.rows().stream()
        .filter(row -> spacing.isLate(row) && spacing.shareCarried(List.of(row)) > 0.5)
        .limit(1)
        .forEach(spacing::doubt);
  }

  /** Small counts with many gaps and no zero may come from a file that lists only events. */
  static void askWhetherZerosAreLeftOut(List<Span> spans, SeriesRemarks remarks) {
    double[] afterGaps =
        IntStream.range(1, spans.size())
            .filter(i -> spans.get(i).first() > spans.get(i - 1).last() + 1)
            .mapToDouble(i -> spans.get(i).count())
            .sorted()
            .toArray();
    if (afterGaps.length >= 3
        && afterGaps[afterGaps.length / 2] <= SMALL
        && spans.stream().noneMatch(span -> span.count() == 0)) {
      remarks.ask(
          "it has "
              + afterGaps.length
              + " gaps between small counts and no zero, so the gaps may be zeros; "
              + KEY);
    }
  }

  private List<Span> spans() {
    // The first count is as long as those that follow it.
    if (days.length > 2 && lengths[1] == lengths[2] && !areAlike(lengths[1], usual)) {
      lengths[0] = lengths[1];
    }
    return IntStream.range(0, days.length)
        .mapToObj(row -> Span.endingOn(days[row], lengths[row], counts[row]))
        .toList();
  }

  /** All but the first, which has no gap before it. */
  private List<Integer> rows() {
    return IntStream.range(1, days.length).boxed().toList();
  }

  private int gap(int row) {
    return days[row] - days[row - 1];
  }

  private int shortestGap() {
    return rows().stream().mapToInt(this::gap).min().orElse(1);
  }

  private int medianGap(List<Integer> rows) {
    return rows.stream()
        .mapToInt(this::gap)
        .sorted()
        .skip(Math.max(0, rows.size() - 1) / 2)
        .findFirst()
        .orElse(1);
  }

  private boolean isLate(int row) {
    return row > 0 && gap(row) > STILL_REGULAR * usual;
  }

  private static boolean areAlike(int one, int other) {
    return Math.max(one, other) <= STILL_REGULAR * Math.min(one, other);
  }

  private void judgeLateRows() {
    List<Integer> scattered = new ArrayList<>();
    for (int from = 1, to = 1; from < days.length; from = ++to) {
      while (to < days.length && isLate(to)) {
        to++;
      }
      List<Integer> stretch = IntStream.range(from, to).boxed().toList();
      int own = medianGap(stretch);
      if (stretch.stream().filter(row -> areAlike(gap(row), own)).count()
          >= (own >= 4 * usual ? 2 : 3)) {
        judgeNewCalendar(stretch, own);
      } else {
        scattered.addAll(stretch);
      }
    }
    // No report is missing from a gap that could not hold two.
    scattered.stream()
        .filter(row -> gap(row) * STILL_REGULAR < 2 * usual)
        .forEach(row -> lengths[row] = gap(row));
    scattered.removeIf(row -> lengths[row] == gap(row));
    if (scattered.size() >= 3 && 10 * scattered.size() >= days.length) {
      judgeHabit(scattered);
    } else {
      scattered.forEach(this::judgeAlone);
    }
  }

  /** Such as daily reports that turn weekly. */
  private void judgeNewCalendar(List<Integer> stretch, int every) {
    int last = stretch.get(stretch.size() - 1);
    String when =
        "from "
            + remarks.dateOf(days[stretch.get(0)])
            + " to "
            + remarks.dateOf(days[last])
            + " the rows are "
            + every
            + " days apart";
    if (shareCarried(List.of(stretch.get(0), last)) < 0.35) {
      remarks.ask(when + ", but their counts are no larger for that; " + KEY);
    } else {
      stretch.forEach(row -> lengths[row] = gap(row) > STILL_REGULAR * every ? every : gap(row));
      remarks.note(when + ", and each counts the days since the last");
    }
  }

  /** Such as weekends without a report. */
  private void judgeHabit(List<Integer> late) {
    double carried = shareCarried(late);
    if (carried > 0.6) {
      int longest = 4 * medianGap(late);
      late.stream().filter(row -> gap(row) <= longest).forEach(row -> lengths[row] = gap(row));
      remarks.note("the counts after gaps are larger, so each is taken to include its gap");
    } else if (carried >= 0.4) {
      remarks.ask(
          "it has "
              + late.size()
              + " gaps, and the counts after them may or may not include those days; "
              + KEY);
    }
  }

  private void judgeAlone(int row) {
    double carried = shareCarried(List.of(row));
    if (carried > 0.75 && gap(row) >= 4 * usual) {
      lengths[row] = gap(row);
      remarks.note(nameOf(row) + " is taken to include the gap before it");
    } else if (carried > 0.5) {
      doubt(row);
    }
  }

  private void doubt(int row) {
    remarks.caution(
        nameOf(row) + " is large enough to include the gap before it, but is taken not to; " + KEY);
  }

  private String nameOf(int row) {
    return "the count of " + Digits.few(counts[row], 9) + " on " + remarks.dateOf(days[row]);
  }

  /**
   * On a log scale, 0 if these counts are the size of their punctual neighbours, and 1 if they are
   * what those would come to over the whole gaps. NaN if there is too little to judge by.
   */
  private double shareCarried(List<Integer> late) {
    int reach = usual == 1 ? 7 : 2;
    double seen = 1;
    double ifAlone = 1;
    double ifCarried = 1;
    for (int row : late) {
      OptionalDouble rate =
          IntStream.rangeClosed(Math.max(0, row - reach), Math.min(days.length - 1, row + reach))
              .filter(other -> other > 0 && !isLate(other))
              .mapToDouble(other -> Math.max(0, counts[other]) / gap(other))
              .average();
      if (rate.isPresent()) {
        seen += Math.max(0, counts[row]);
        ifAlone += rate.getAsDouble() * usual;
        ifCarried += rate.getAsDouble() * gap(row);
      }
    }
    return Math.max(seen, ifCarried) < FEWEST_EVENTS
        ? Double.NaN
        : Math.log(seen / ifAlone) / Math.log(ifCarried / ifAlone);
  }
}
