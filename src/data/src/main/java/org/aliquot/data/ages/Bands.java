package org.aliquot.data.ages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.tables.Table;

/** Makes one ladder of a table's ages, whether they are written 0-4, 5-9 or 0-5, 5-10 or 0, 5. */
public final class Bands {
  /** A last age this high, written as one number, holds everyone older too. */
  private static final int OLD = 60;

  private Bands() {}

  /** The labels must be in order of age. */
  static List<AgeRange> of(List<AgeRange> labels, Table table) {
    boolean startsOnly =
        labels.stream()
            .allMatch(band -> band.youngest() == band.oldest() || band.oldest() == AgeRange.OLDEST);
    List<Integer> steps =
        IntStream.range(1, labels.size())
            .mapToObj(i -> labels.get(i).youngest() - labels.get(i - 1).youngest())
            .toList();
    List<AgeRange> bands = new ArrayList<>();
    for (int i = 0; i + 1 < labels.size(); i++) {
      AgeRange band = labels.get(i);
      int next = labels.get(i + 1).youngest();
      // Among single years, a longer step is a missing row.
      boolean starts =
          startsOnly
              && band.oldest() < AgeRange.OLDEST
              && !(steps.get(i) > 1 && 2 * Collections.frequency(steps, 1) > steps.size());
      if (next <= band.youngest()
          || !(starts || next == band.oldest() || next == band.oldest() + 1)) {
        String fault = next > band.oldest() ? "leaves a gap" : "overlap them";
        String following = labels.get(i + 1).label();
        throw table.refuse(
            "ages " + band.label() + " are followed by " + following + ", which " + fault);
      }
      bands.add(AgeRange.of(band.youngest(), next - 1));
    }
    AgeRange last = labels.get(labels.size() - 1);
    bands.add(
        startsOnly && (last.youngest() >= OLD || steps.stream().anyMatch(step -> step > 1))
            ? AgeRange.of(last.youngest(), AgeRange.OLDEST)
            : last);
    return bands;
  }

  /**
   * Five years each and an open last one. Mistry et al.'s 18 end at 84+, and their 85 are single
   * years.
   */
  static List<AgeRange> published(int count) {
    IntUnaryOperator start = i -> count == 85 ? i : Math.min(5 * i, 84);
    IntUnaryOperator end = i -> i + 1 == count ? AgeRange.OLDEST : start.applyAsInt(i + 1) - 1;
    return IntStream.range(0, count)
        .mapToObj(i -> AgeRange.of(start.applyAsInt(i), end.applyAsInt(i)))
        .toList();
  }

  static List<String> labels(List<AgeRange> bands) {
    return bands.stream().map(AgeRange::label).toList();
  }

  public static List<Integer> starts(List<AgeRange> bands) {
    return bands.stream().map(AgeRange::youngest).toList();
  }

  public static String describe(List<AgeRange> bands) {
    String ends = bands.get(0).label() + " to " + bands.get(bands.size() - 1).label();
    return Digits.count(bands.size(), "band") + " from " + ends;
  }
}
