package org.aliquot.data.ages;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.aliquot.input.AgeRange;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;

/**
 * One column of death rates or of chances of dying, as a rate for each year of age.
 *
 * @param rows one for each of the bands
 */
record DeathTable(Table table, List<Row> rows, List<AgeRange> bands, int column) {
  /** So few live to this age that what is assumed of them changes no group's figure. */
  private static final int VERY_OLD = 100;

  private static final double HIGHEST_RATE = 6;

  private Row lastRow() {
    return rows.get(rows.size() - 1);
  }

  private AgeRange lastBand() {
    return bands.get(bands.size() - 1);
  }

  /** As a column of chances does, since everyone dies in the open band. */
  boolean endsInCertainty() {
    return !lastRow().cellOrBlank(column).isEmpty() && lastRow().amount(column) == 1;
  }

  boolean couldBeChances() {
    return rows.stream().allMatch(row -> row.amount(column) <= 1);
  }

  /** An open band's rate holds for ever. */
  double[] fromRates() {
    double[] rates = new double[AgeRange.OLDEST + 1];
    for (int i = 0; i < bands.size(); i++) {
      Arrays.fill(
          rates, bands.get(i).youngest(), rates.length, rows.get(i).amount(column, HIGHEST_RATE));
    }
    checkOldestDie(rates[AgeRange.OLDEST], lastRow());
    if (lastBand().oldest() < VERY_OLD - 1) {
      carryOn(rates, bands, true);
    }
    return rates;
  }

  /**
   * The chance in an open band says nothing of a rate, so that comes from {@code openRate} if the
   * table has it. With {@code isTaken} false, this reading is only tried, and nothing is noted.
   */
  double[] fromChances(OptionalDouble openRate, boolean isTaken) {
    double[] rates = new double[AgeRange.OLDEST + 1];
    boolean isOpen = lastBand().oldest() == AgeRange.OLDEST || endsInCertainty();
    int closed = bands.size() - (isOpen ? 1 : 0);
    if (closed == 0) {
      throw table.refuse("chances of dying need more than one band");
    }
    double rate = 0;
    for (int i = 0; i < closed; i++) {
      double chance = rows.get(i).amount(column, 1);
      rate = chance == 1 ? Math.max(rate, 0.5) : -StrictMath.log1p(-chance) / bands.get(i).span();
      Arrays.fill(rates, bands.get(i).youngest(), rates.length, rate);
    }
    int oldest = bands.get(closed - 1).oldest() + 1;
    if (oldest >= VERY_OLD) {
      Arrays.fill(rates, Math.min(oldest, AgeRange.OLDEST), rates.length, Math.max(rate, 0.5));
    } else if (isOpen && openRate.isPresent()) {
      Arrays.fill(rates, oldest, rates.length, openRate.getAsDouble());
    } else {
      checkOldestDie(rate, rows.get(closed - 1));
      carryOn(rates, bands.subList(0, closed), isTaken);
    }
    return rates;
  }

  private void checkOldestDie(double rate, Row row) {
    if (rate == 0) {
      throw row.refuse(column, "at the oldest ages it must be above 0");
    }
  }

  private void carryOn(double[] rates, List<AgeRange> known, boolean isTaken) {
    Mortality.carryOn(rates, known);
    if (isTaken) {
      table.caution(
          "it does not say how long people live from age "
              + (known.get(known.size() - 1).oldest() + 1)
              + ", so the rise in the death rates before that is carried on; to use the table's own"
              + " figure, give it a column ex or mx with an open last band");
    }
  }
}
