package org.aliquot.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the weeks in daily rows that are six zeros and then the week's total. */
final class WeeklyTotals {
  private static final int WEEK = 7;

  /** A report that is a day or two early still has so many zeros before it. */
  private static final int FEWEST_ZEROS = 4;

  /** Daily counts would hardly put so many on one weekday, or leave a week without any. */
  private static final int MANY = 8;

  private static final int LONGEST_DELAY = 4 * WEEK;

  private final List<Span> spans;

  /** By span, the days of zeros that come straight before it. */
  private final int[] zeros;

  private WeeklyTotals(List<Span> spans) {
    this.spans = spans;
    zeros = new int[spans.size()];
    for (int i = 1; i < zeros.length; i++) {
      Span before = spans.get(i - 1);
      boolean follows = before.days() == 1 && before.last() + 1 == spans.get(i).first();
      zeros[i] = follows && before.count() == 0 ? zeros[i - 1] + 1 : 0;
    }
  }

  static List<Span> merge(List<Span> spans, SeriesRemarks remarks) {
    return new WeeklyTotals(spans).merged(remarks);
  }

  private List<Span> merged(SeriesRemarks remarks) {
    NavigableMap<Integer, Span> byLastDay = new TreeMap<>();
    spans.forEach(span -> byLastDay.put(span.last(), span));
    for (List<Integer> run : runsOfLoneReports().stream().filter(this::isWeekly).toList()) {
      for (int i = 0; i < run.size(); i++) {
        Span report = spans.get(run.get(i));
        int days = zeros[run.get(i)] + 1;
        boolean isLate =
            i > 0
                && (days % WEEK != 0
                    ? days < 2 * WEEK
                    : days <= LONGEST_DELAY && isLarge(run.get(i - 1)) && isLarge(run.get(i)));
        boolean beginsFile = zeros[run.get(i)] == run.get(i);
        Span week =
            Span.endingOn(
                report.last(),
                isLate ? days : beginsFile ? WEEK : Math.min(days, WEEK),
                report.count());
        byLastDay.subMap(week.first(), true, week.last(), true).clear();
        byLastDay.put(week.last(), week);
      }
      int last = run.get(run.size() - 1);
      remarks.note(
          "from "
              + remarks.dateOf(spans.get(run.get(0)).last())
              + " to "
              + remarks.dateOf(spans.get(last).last())
              + " each count is a week's, with the zeros before it");
      leaveOutUnreported(last, byLastDay, remarks);
    }
    return List.copyOf(byLastDay.values());
  }

  private boolean isLarge(int index) {
    return spans.get(index).count() >= MANY;
  }

  /** Reports that follow each other with nothing but zeros between. */
  private List<List<Integer>> runsOfLoneReports() {
    List<List<Integer>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < zeros.length; i++) {
      Span span = spans.get(i);
      if (span.count() != 0 && span.days() == 1 && (zeros[i] >= FEWEST_ZEROS || zeros[i] == i)) {
        runs.get(runs.size() - 1).add(i);
      } else if (span.count() != 0) {
        runs.add(new ArrayList<>());
      }
    }
    return runs;
  }

  private boolean isWeekly(List<Integer> run) {
    long onTime = run.stream().skip(1).filter(i -> (zeros[i] + 1) % WEEK == 0).count();
    double total = run.stream().mapToDouble(i -> spans.get(i).count()).sum();
    return 3 * onTime >= 2L * (run.size() - 1)
        && ((onTime >= 2 && total >= MANY)
            || (onTime == 1 && run.stream().allMatch(this::isLarge)));
  }

  /** Zeros at the end are a week that is not reported yet, or a series that has stopped. */
  private void leaveOutUnreported(
      int last, NavigableMap<Integer, Span> byLastDay, SeriesRemarks remarks) {
    int after = spans.size() - 1 - last;
    if (after > 0
        && spans.subList(last + 1, spans.size()).stream().allMatch(span -> span.count() == 0)) {
      int known = spans.get(last).last() + (isLarge(last) ? 0 : after / WEEK * WEEK);
      Map<Integer, Span> unreported = byLastDay.tailMap(known, false);
      if (!unreported.isEmpty()) {
        remarks.note("the zeros after " + remarks.dateOf(known) + " are left out as not reported");
      }
      unreported.clear();
    }
  }
}
