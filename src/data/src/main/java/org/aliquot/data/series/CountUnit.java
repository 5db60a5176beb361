package org.aliquot.data.series;

import java.util.Collection;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aliquot.input.Digits;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.jspecify.annotations.Nullable;

/** Whether a column has counts or rates, and the count that each of its cells stands for. */
record CountUnit(
    Table table, int column, CountHeading heading, boolean isAverage, SeriesRemarks remarks) {
  private Optional<String> key(String name) {
    return table.source().key(name);
  }

  boolean isRate() {
    return per() > 0;
  }

  /** The people that a rate is among; 0 for counts. */
  private double per() {
    return key("per")
        .map(Double::valueOf)
        .orElse(heading.power() < 0 ? Math.pow(10, -heading.power()) : 0);
  }

  ToDoubleFunction<Row> figure(@Nullable Double people) {
    double per = per();
    if (per == 0) {
      return isAverage()
          ? row -> row.amount(column)
          : key("per").isPresent() ? row -> row.number(column) : row -> row.count(column);
    }
    if (people == null) {
      throw table.refuse(
          table.nameOf(column) + " is a rate, so the study needs population.represents");
    }
    if (key("per").isEmpty() && per == 100 && !heading.mentions("hundred|100")) {
      remarks.ask(
          table.nameOf(column)
              + " is a percentage, which may be of visits or tests; choose a column of counts, or"
              + " if it is of all people, give the key \"per\": 100");
    }
    remarks.note(
        "a rate per " + Digits.few(per, 12) + ", among the people that the study represents");
    return row -> Digits.rounded(row.number(column) * people / per, 12);
  }

  void doubtFractions(Collection<Double> figures) {
    if (isRate() || key("per").isPresent()) {
      return;
    }
    boolean areWhole = figures.stream().allMatch(figure -> figure == Math.rint(figure));
    String advice =
        "; if it is a rate, say per how many people with the key \"per\", or 0 if it is not";
    if (heading.saysRate() && !areWhole) {
      remarks.ask(table.nameOf(column) + " is named as a rate" + advice);
    } else if (!areWhole && !isAverage()) {
      remarks.caution(table.nameOf(column) + " has fractions, but is taken as counts" + advice);
    } else if (heading.mentions("\\brates?\\b|inzidenz")) {
      remarks.caution(
          table.nameOf(column) + " is named as a rate, but is taken as counts" + advice);
    }
  }
}
