package org.aliquot.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.tables.DataFile;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;

/** A household survey, from which the 2022 paper's willingness to pay by age is worked out. */
public final class WtpSurvey {
  private static final double CHILD = 0.3;

  /** The headings of the table's columns. Without a weight, everyone counts the same. */
  public record Columns(
      String household, String age, String consumption, Optional<String> weight) {}

  /** The weighted mean of what an age group's members consume; NaN if it has no weight. */
  public record Group(AgeRange ages, int people, double consumption) {}

  private record Member(int age, double weight) {}

  private static final class Household {
    final List<Member> members = new ArrayList<>();
    double consumption = Double.NaN;
  }

  private final Map<String, Household> households = new LinkedHashMap<>();
  private final List<String> cautions;

  /**
   * Reads a row for each person. A household's consumption may stand in all of its rows, or in one.
   */
  public WtpSurvey(DataFile source, Columns columns) {
    Table table = new Table(source);

    int id = table.require(columns.household());
    int age = table.require(columns.age());
    int consumption = table.require(columns.consumption());
    Optional<Integer> weight = columns.weight().map(table::require);
    int perYear = Headings.words(table.headingOf(age)).contains("months") ? 12 : 1;
    table.forEach(
        row -> {
          Household household = households.computeIfAbsent(row.cell(id), first -> new Household());
          household.members.add(
              new Member(
                  (int) (row.number(age, (Limits.AGE + 0.99) * perYear) / perYear),
                  weight.map(column -> row.number(column, 1e15)).orElse(1.0)));
          if (!row.cellOrBlank(consumption).isEmpty()) {
            double stated = row.amount(consumption, 1e15);
            if (!Double.isNaN(household.consumption) && household.consumption != stated) {
              throw row.refuse(
                  consumption,
                  "an earlier row gives household "
                      + row.cell(id)
                      + " a consumption of "
                      + Digits.all(household.consumption));
            }
            household.consumption = stated;
          }
        });
    if (households.isEmpty()) {
      throw table.refuse("the table has no rows");
    }
    households.forEach(
        (name, household) -> {
          if (Double.isNaN(household.consumption)) {
            throw table.refuse("no row gives the consumption of household " + name);
          }
        });
    if (table.powerOf(consumption) != 0) {
      table.caution(
          "consumption is read as "
              + table.nameWithUnit(consumption)
              + ", so leave that factor out of --scale");
    }
    cautions = table.cautions();
  }

  /** What the user should check of how the table was read. */
  public List<String> cautions() {
    return cautions;
  }

  public int households() {
    return households.size();
  }

  public int people() {
    return households.values().stream().mapToInt(household -> household.members.size()).sum();
  }

  /**
   * A household's consumption is shared out by weight: 0.3 for a child, 0.5·(n+1)/n for each of n
   * adults.
   */
  public Group group(AgeRange ages, int adultFrom) {
    int people = 0;
    double weights = 0;
    double consumed = 0;
    for (Household household : households.values()) {
      long adults = household.members.stream().filter(member -> member.age() >= adultFrom).count();
      double allAdults = adults == 0 ? 0 : 0.5 * (double) (adults + 1);
      double whole = allAdults + CHILD * (double) (household.members.size() - adults);
      for (Member member : household.members) {
        if (ages.contains(member.age())) {
          double own = member.age() >= adultFrom ? allAdults / (double) adults : CHILD;
          people++;
          weights += member.weight();
          consumed += member.weight() * household.consumption * own / whole;
        }
      }
    }
    return new Group(ages, people, consumed / weights);
  }
}
