package org.aliquot.data.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.Table;
import org.hipparchus.stat.StatUtils;

/** Judges whether a column is a running total, from its heading, its neighbours and its numbers. */
final class Cumulation {
  /**
   * Words that are further inside a heading, as in Papua New Guinea, are weaker than the numbers.
   */
  private static final Pattern DAILY = Pattern.compile("new.*|.*(daily|perday|weekly|perweek).*");

  private static final Pattern TOTAL =
      Pattern.compile("total.*|cum.*|people(fully)?vaccinated.*|.*gesamt");

  /** Our World in Data's, which are cumulative however often they are corrected. */
  private static final Pattern KNOWN_TOTALS =
      Pattern.compile("(people(fully)?vaccinated|total(vaccinations|boosters|cases)|cum).*");

  private final Table table;
  private final int column;
  private final CountHeading heading;
  private final double[] values;
  private final int rises;
  private final int falls;

  Cumulation(Table table, int column, CountHeading heading, Collection<Double> inOrder) {
    this.table = table;
    this.column = column;
    this.heading = heading;
    values = inOrder.stream().mapToDouble(value -> value).toArray();
    rises = (int) steps(values).filter(step -> step > 0).count();
    falls = (int) steps(values).filter(step -> step < 0).count();
  }

  private static DoubleStream steps(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]);
  }

  /** Johns Hopkins' tables are running totals, though no heading says so. */
  static boolean isFromJohnsHopkins(Table asSaved) {
    return Stream.of("Province/State", "Country/Region", "Lat")
        .allMatch(name -> asSaved.find(name) >= 0);
  }

  /**
   * Refuses if the numbers contradict the heading, or there is none to go by and they keep rising.
   *
   * @param byLayout what the rest of the table shows, if anything
   * @param fallsElsewhere whether the column has new counts in rows that are not used
   */
  boolean isCumulative(Optional<Boolean> byLayout, BooleanSupplier fallsElsewhere) {
    Optional<String> stated = table.source().key("cumulative");
    if (stated.isPresent()) {
      return Boolean.parseBoolean(stated.get());
    }
    String name = Names.plain(table.nameOf(column));
    if (heading.saysCumulative()
        || heading.summedDays() > 0
        || (heading.saysNew() && DAILY.matcher(name).matches())) {
      return heading.saysCumulative();
    }
    boolean named =
        !heading.saysNew()
            && Stream.concat(Stream.of(name), table.headingsOf(column).stream().map(Names::plain))
                .filter(one -> !one.equals("total") || name.endsWith("total"))
                .anyMatch(TOTAL.asMatchPredicate());
    boolean cumulative = byLayout.orElse(named);
    boolean fallsOften =
        !KNOWN_TOTALS.matcher(name).matches() && falls > 2 && 10 * falls > values.length;
    if (cumulative
        ? fallsOften && !risesButForCorrections()
        : byLayout.isEmpty()
            && table.source().key("days").isEmpty()
            && keepsRising()
            && !fallsElsewhere.getAsBoolean()) {
      throw table.refuse(
          table.nameOf(column)
              + (cumulative
                  ? " is named as a running total, but often falls"
                  : " keeps rising, as a running total does")
              + "; say whether it is one with the key \"cumulative\": true or false");
    }
    return cumulative;
  }

  private boolean keepsRising() {
    // With dates across the top, there may be no heading at all to go by.
    boolean steadily = rises >= (table.rows().get(0).isTurned() ? 2 : 5) && 20 * falls <= rises;
    boolean standsStill =
        falls == 0
            && rises >= 2
            && values.length > 8
            && values[values.length - 8] == values[values.length - 1];
    return steadily || standsStill || risesButForCorrections();
  }

  /**
   * Daily counts in a growing outbreak also rise more often than they fall. But each has noise of
   * its own, of at least its square root, and a running total is far smoother than that.
   */
  private boolean risesButForCorrections() {
    if (rises < 5 || 3 * falls > rises) {
      return false;
    }
    // The median of three takes out single bad rows.
    double[] smooth =
        IntStream.range(1, values.length - 1)
            .mapToDouble(i -> StatUtils.percentile(values, i - 1, 3, 50))
            .toArray();
    double highest = StatUtils.max(smooth);
    return -steps(smooth).filter(step -> step < 0).sum() <= highest / 5
        && Roughness.of(Arrays.copyOfRange(values, values.length / 2 - 1, values.length))
            < Roughness.SMOOTH;
  }
}
