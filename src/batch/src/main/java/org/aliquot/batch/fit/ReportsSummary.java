package org.aliquot.batch.fit;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.fit.Observed;

/** A series of reports in a few lines, for a user to hold against their source. */
public record ReportsSummary(Observed read, int until, LocalDate start) {
  private static final int MOST_LENGTHS = 3;

  public List<String> lines() {
    Observed within = read.within(1, until);
    Reports used = Reports.of(within, start);
    List<String> lines = new ArrayList<>(describe("read", read.counts()));
    if (!used.observed().counts().equals(read.counts())) {
      lines.addAll(describe("fitted", used.observed().counts()));
    }
    leftOut(lines, "before start", read.counts().stream().filter(count -> count.first() < 1));
    leftOut(
        lines,
        "after " + date(until),
        read.counts().stream().filter(count -> count.first() >= 1 && count.last() > until));
    lines.addAll(used.notes());
    return lines;
  }

  private List<String> describe(String what, List<Observed.Count> counts) {
    Observed.Count last = counts.get(counts.size() - 1);
    Observed.Count peak =
        Collections.max(counts, Comparator.comparingDouble(count -> count.value() / count.days()));
    int unknown =
        last.last()
            - counts.get(0).first()
            + 1
            - counts.stream().mapToInt(Observed.Count::days).sum();
    return List.of(
        what
            + ": "
            + number(Reports.totalOf(counts))
            + " in all, from "
            + date(counts.get(0).first())
            + " to "
            + date(last.last()),
        "  "
            + lengths(counts)
            + (unknown > 0 ? "; " + Digits.count(unknown, "day") + " between them unknown" : ""),
        "  peak: " + describe(peak),
        "  last: " + describe(last));
  }

  private static String lengths(List<Observed.Count> counts) {
    NavigableMap<Integer, Long> byLength =
        counts.stream().collect(groupingBy(Observed.Count::days, TreeMap::new, counting()));
    return byLength.size() > MOST_LENGTHS
        ? Digits.count(counts.size(), "span")
            + " of "
            + byLength.firstKey()
            + " to "
            + byLength.lastKey()
            + " days"
        : Caution.listed(
            byLength.entrySet().stream()
                .map(
                    one ->
                        Digits.count(one.getValue(), "span")
                            + " of "
                            + Digits.count(one.getKey(), "day"))
                .toList());
  }

  private String describe(Observed.Count count) {
    return number(count.value())
        + (count.days() == 1 ? " on " : " from " + date(count.first()) + " to ")
        + date(count.last());
  }

  private static void leftOut(List<String> lines, String when, Stream<Observed.Count> counts) {
    List<Observed.Count> all = counts.toList();
    if (!all.isEmpty()) {
      lines.add("not fitted: " + number(Reports.totalOf(all)) + " " + when);
    }
  }

  private static String number(double count) {
    return Math.abs(count) < 100 ? Digits.few(count, 3) : Digits.few(Math.rint(count), 15);
  }

  private String date(int day) {
    return start.plusDays(day - 1L).toString();
  }
}
