package org.aliquot.data.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aliquot.input.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Turns dated figures into counts over spans of days. The spans are in order and do not overlap. A
 * day that is in none of them is unknown.
 */
public final class Spans {
  private static final int WEEK = 7;
  private static final int MANY_A_WEEK = 20;

  /** A first total is worth a caution from this share of the last one. */
  private static final double LARGE_FIRST_TOTAL = 0.2;

  private Spans() {}

  /** Each running total counts the days since the one before. */
  public static List<Span> ofTotals(NavigableMap<Integer, Double> figures, SeriesRemarks remarks) {
    NavigableMap<Integer, Double> totals = new TreeMap<>(figures);
    BadRows.leaveOut(totals, day -> remarks.dateOf(day).toString()).ifPresent(remarks::caution);
    List<Span> spans = new ArrayList<>();
    Map.Entry<Integer, Double> before = totals.firstEntry();
    noteFirstTotal(before.getKey(), before.getValue(), Collections.max(totals.values()), remarks);
    List<Integer> zeros = new ArrayList<>();
    for (Map.Entry<Integer, Double> total : totals.tailMap(before.getKey(), false).entrySet()) {
      if (total.getValue() == 0 && before.getValue() > 1) {
        zeros.add(total.getKey());
        continue;
      }
      // No correction takes back half of an outbreak. The count has begun again, or is a slip.
      if (total.getValue() < before.getValue() / 2 && before.getValue() > WEEK) {
        remarks.caution(
            String.format(
                "the total falls from %s to %s on %s, so the count up to that day is taken as"
                    + " unknown; if either is a slip, correct it",
                Digits.few(before.getValue(), 12),
                Digits.few(total.getValue(), 12),
                remarks.dateOf(total.getKey())));
      } else {
        spans.add(
            new Span(before.getKey() + 1, total.getKey(), total.getValue() - before.getValue()));
      }
      before = total;
    }
    if (!zeros.isEmpty()) {
      remarks.caution(
          "the total is back at 0 on "
              + Digits.count(zeros.size(), "date")
              + " from "
              + remarks.dateOf(zeros.get(0))
              + ", which are left out; if it is no running total, give the key \"cumulative\":"
              + " false");
    }
    return withoutSilence(WeeklyTotals.merge(spans, remarks), remarks);
  }

  private static void noteFirstTotal(int day, double first, double highest, SeriesRemarks remarks) {
    String total =
        "the first total, of "
            + Digits.few(first, 12)
            + " by "
            + remarks.dateOf(day)
            + ", is left out, since nothing says when it began";
    if (first > WEEK && first > LARGE_FIRST_TOTAL * highest) {
      remarks.caution(
          total + "; if those were before start, see that initial.recovered has their infections");
    } else if (first != 0) {
      remarks.note(total);
    }
  }

  /**
   * Each figure is a count of its own days.
   *
   * @param lengths by day, how many days the figure counts; empty if their spacing must tell
   * @param gaps null if the figures must tell
   */
  public static List<Span> ofCounts(
      NavigableMap<Integer, Double> counts,
      Map<Integer, Integer> lengths,
      @Nullable Gaps gaps,
      SeriesRemarks remarks) {
    List<Span> spans = asReported(counts, lengths, gaps, remarks);
    return gaps == Gaps.ZERO ? spans : withoutSilence(spans, remarks);
  }

  private static List<Span> asReported(
      NavigableMap<Integer, Double> counts,
      Map<Integer, Integer> lengths,
      @Nullable Gaps gaps,
      SeriesRemarks remarks) {
    if (lengths.isEmpty()) {
      return WeeklyTotals.merge(
          withoutBadRows(filled(Spacing.spansOf(counts, gaps, remarks), gaps), remarks), remarks);
    }
    List<Span> stated =
        counts.entrySet().stream()
            .map(
                one ->
                    Span.endingOn(
                        one.getKey(), requireNonNull(lengths.get(one.getKey())), one.getValue()))
            .toList();
    List<Span> apart = withoutOverlaps(stated);
    if (apart.size() < stated.size()) {
      List<Span> daily =
          stated.stream().map(span -> Span.endingOn(span.last(), 1, span.count())).toList();
      List<Span> weekly = WeeklyTotals.merge(daily, remarks);
      if (weekly.size() < daily.size()) {
        return weekly;
      }
      remarks.note(
          "each row sums "
              + Digits.count(stated.get(0).days(), "day")
              + ", so only the "
              + apart.size()
              + " that do not overlap are used, counted back from the last");
    } else if (gaps == null) {
      Spacing.askWhetherZerosAreLeftOut(apart, remarks);
      Spacing.doubtCountsAfterGaps(counts, remarks);
    }
    return withoutBadRows(filled(apart, gaps), remarks);
  }

  /** An outbreak does not go from many a week to none at once. Its reports have stopped. */
  private static List<Span> withoutSilence(List<Span> spans, SeriesRemarks remarks) {
    int end = spans.size();
    while (end > 0 && spans.get(end - 1).count() == 0) {
      end--;
    }
    int last = end == 0 ? 0 : spans.get(end - 1).last();
    if (end == 0
        || spans.get(spans.size() - 1).last() - last < WEEK
        || Math.min(inWeekTo(last, spans), inWeekTo(last - WEEK, spans)) < MANY_A_WEEK) {
      return spans;
    }
    remarks.caution(
        "the counts stop at once after "
            + remarks.dateOf(last)
            + ", so the zeros from then on are left out as not reported; if they are real, give new"
            + " counts with the key \"gaps\": \"zero\"");
    return spans.subList(0, end);
  }

  private static double inWeekTo(int last, List<Span> spans) {
    return spans.stream()
        .mapToDouble(
            span ->
                span.count()
                    / span.days()
                    * Math.max(
                        0, Math.min(last, span.last()) - Math.max(last - WEEK, span.first() - 1)))
        .sum();
  }

  /** The latest figure matters most, so the choice begins with it. */
  private static List<Span> withoutOverlaps(List<Span> spans) {
    Deque<Span> kept = new ArrayDeque<>();
    for (int i = spans.size() - 1; i >= 0; i--) {
      if (kept.isEmpty() || spans.get(i).last() < kept.getFirst().first()) {
        kept.addFirst(spans.get(i));
      }
    }
    return List.copyOf(kept);
  }

  private static List<Span> filled(List<Span> spans, @Nullable Gaps gaps) {
    List<Span> all = new ArrayList<>();
    for (Span span : spans) {
      int open = all.isEmpty() ? span.first() : all.get(all.size() - 1).last() + 1;
      for (int day = open; gaps == Gaps.ZERO && day < span.first(); day += span.days()) {
        all.add(new Span(day, Math.min(day + span.days(), span.first()) - 1, 0));
      }
      all.add(gaps == Gaps.CARRIED ? new Span(open, span.last(), span.count()) : span);
    }
    return all;
  }

  /** A bad total shows in counts as a leap and its undoing. The two become one span. */
  private static List<Span> withoutBadRows(List<Span> spans, SeriesRemarks remarks) {
    NavigableMap<Integer, Double> totals = new TreeMap<>(Map.of(spans.get(0).first() - 1, 0.0));
    spans.forEach(span -> totals.put(span.last(), totals.lastEntry().getValue() + span.count()));
    BadRows.leaveOut(totals, day -> remarks.dateOf(day).toString()).ifPresent(remarks::caution);
    List<Span> kept = new ArrayList<>();
    Span held = null;
    for (Span span : spans) {
      held = held == null ? span : new Span(held.first(), span.last(), held.count() + span.count());
      if (totals.containsKey(span.last())) {
        kept.add(held);
        held = null;
      }
    }
    return kept;
  }
}
