package org.aliquot.data.ages;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.layout.WideToLong;

/** Remaining life expectancy by age, as it is stated or from death rates. */
public final class LifeTable {
  private static final String[] YEARS = {
    "ex", "life expectancy", "expectation of life", "remaining years", "expectation of life e(x)"
  };
  private static final String[] RATES = {
    "mx", "nmx", "death rate", "mortality rate", "central death rate m(x,n)"
  };
  private static final String[] CHANCES = {"qx", "nqx", "probability of dying q(x,n)"};

  private static final Pattern SAYS_CHANCES =
      Pattern.compile(
          "\\b(n? ?q ?x|\\d q"
              + " x|prob\\w*|chances?|likelihood|quotients?|\\w*wahrscheinlichkeit)\\b");
  private static final Pattern SAYS_RATES =
      Pattern.compile("\\b(n? ?m ?x|rates?|hazard|taux|tasa)\\b");
  private static final Pattern SAYS_YEARLY =
      Pattern.compile("annual|yearly|deaths per|per (\\d+ )*(person )?year");
  private static final Pattern SAYS_DEATHS = Pattern.compile("death|mortal|dying");

  /** Every country's life expectancy at birth is within these. */
  private static final double LEAST_AT_BIRTH = 45;

  private static final double MOST_AT_BIRTH = 90;

  /** And none has fewer years left at 65. */
  private static final double LEAST_AT_65 = 8;

  private final Table table;
  private final ByAge byAge;
  private final List<Integer> columns;
  private final List<List<Row>> sexes;
  private final List<AgeRange> bands;

  private LifeTable(Table table, int ages, int year) {
    this.table = table;
    byAge = new ByAge(table, ages, year, ValueColumns.Parts.SEXES);
    columns =
        byAge.valueColumns(
            "life expectancy or death rates",
            Stream.of(YEARS, RATES, CHANCES).flatMap(Stream::of).toArray(String[]::new));
    sexes = byAge.bySex();
    bands = Bands.of(byAge.labels(sexes.get(0)), table);
  }

  /** From rates, it has every year of age. */
  public static Extract read(Table asSaved, int year) {
    Table table = WideToLong.ages(asSaved);
    int ages = AgeColumn.of(table);
    return ages < 0
        ? ListTable.perAge(table, year, "lifeExpectancy")
        : new LifeTable(table, ages, year).read(asSaved.source().where().values());
  }

  private Extract read(Collection<String> chosenBy) {
    // In the WHO's tables, a row's indicator says what its values are.
    List<String> words = new ArrayList<>(Headings.words(table.headingOf(columns.get(0))));
    for (String value : chosenBy) {
      if (value.matches("n?[Mmq]x( .*)?|(?i).*(probability of|death rate).*")) {
        words.addAll(Headings.words(value));
      }
    }
    String heading = String.join(" ", words);
    String holds = table.source().key("holds").orElseGet(() -> holds(heading));
    String note =
        byAge.describe(columns.stream().map(table::nameWithUnit).collect(joining(" and ")))
            + "; "
            + Bands.describe(bands);
    if (holds.equals("years")) {
      List<Double> years = asStated();
      if (bands.get(0).oldest() < 5 && isUnheardOf(years.get(0))) {
        doubt(years.get(0), "");
      }
      return Extract.ofColumn(Bands.labels(bands), years, note + atBirth(years));
    }
    if (bands.get(0).youngest() > 0) {
      throw table.refuse("death rates must begin at age 0");
    }
    List<Double> years = holds.equals("rates") ? asRates(heading) : asChances(true);
    if (holds.equals("probabilities") && isUnheardOf(years.get(0))) {
      doubt(years.get(0), "; if they are deaths in a year, give the key \"holds\": \"rates\"");
    }
    return Extract.ofColumn(
        IntStream.rangeClosed(0, AgeRange.OLDEST).mapToObj(Integer::toString).toList(),
        years,
        note + "; read as death " + holds + atBirth(years));
  }

  private String holds(String heading) {
    if (SAYS_CHANCES.matcher(heading).find()) {
      return "probabilities";
    }
    if (heading.matches(".*(\\be ?x\\b|expect).*")
        || !(SAYS_RATES.matcher(heading).find() || SAYS_DEATHS.matcher(heading).find())) {
      return "years";
    }
    if (!heading.matches(".*\\bn? ?m ?x\\b.*")
        && bands.get(bands.size() - 1).youngest() < 100
        && deaths().allMatch(DeathTable::endsInCertainty)) {
      table.caution(
          table.nameOf(columns.get(0))
              + " ends in 1, as chances of dying do, and is read as those; say which it has with"
              + " the key \"holds\": \"probabilities\" or \"rates\"");
      return "probabilities";
    }
    return "rates";
  }

  private Stream<DeathTable> deaths() {
    return sexes.stream()
        .flatMap(
            rows -> columns.stream().map(column -> new DeathTable(table, rows, bands, column)));
  }

  private List<Double> asStated() {
    List<Double> years = IntStream.range(0, bands.size()).mapToObj(this::meanYears).toList();
    if (table.source().key("holds").isEmpty()
        && (Collections.max(years) < 2 || years.get(years.size() - 1) > years.get(0))) {
      throw table.refuse(
          table.nameOf(columns.get(0))
              + " is no life expectancy, since it stays under 2 or rises with age; say what it has"
              + " with the key \"holds\": \"rates\" for deaths in a year, or \"probabilities\" for"
              + " the chance of dying in each band");
    }
    return years;
  }

  private double meanYears(int band) {
    return deaths()
        .mapToDouble(one -> one.rows().get(band).number(one.column(), AgeRange.OLDEST))
        .average()
        .orElseThrow();
  }

  private List<Double> asRates(String heading) {
    List<Double> years = Mortality.yearsLeft(deaths().map(DeathTable::fromRates).toList());
    boolean isImplausible = isUnheardOf(years.get(0)) || years.get(65) < LEAST_AT_65;
    boolean isUnsaid =
        table.source().key("holds").isEmpty()
            && !SAYS_RATES.matcher(heading).find()
            && !SAYS_YEARLY.matcher(heading).find();
    String otherwise = "";
    if ((isImplausible || isUnsaid)
        && bands.size() > 2
        && bands.get(bands.size() - 2).span() > 1
        && deaths().allMatch(DeathTable::couldBeChances)
        && deaths().allMatch(one -> one.rows().get(bands.size() - 2).amount(one.column()) > 0)) {
      double asChances = asChances(false).get(0);
      otherwise =
          isUnheardOf(asChances)
              ? ""
              : "; as chances of dying in each band they give "
                  + Digits.few(asChances, 3)
                  + ", so say which they are with the key \"holds\": \"probabilities\" or"
                  + " \"rates\"";
    }
    if (isUnheardOf(years.get(0))) {
      doubt(years.get(0), otherwise);
    } else if (!otherwise.isEmpty()) {
      table.caution(
          "read as deaths in a year, its figures give a life expectancy at birth of "
              + Digits.few(years.get(0), 3)
              + otherwise);
    }
    return years;
  }

  private List<Double> asChances(boolean isTaken) {
    return Mortality.yearsLeft(
        deaths().map(one -> one.fromChances(openRate(one), isTaken)).toList());
  }

  /** From the column of life expectancy or of rates that goes with a column of chances. */
  private OptionalDouble openRate(DeathTable chances) {
    Row last = chances.rows().get(bands.size() - 1);
    for (String[] names : List.of(YEARS, RATES)) {
      for (int column = 0; column < table.width(); column++) {
        if (column != chances.column()
            && isBeside(column, chances.column(), names)
            && Numbers.isNumber(last.cellOrBlank(column))
            && last.number(column) > 0) {
          return OptionalDouble.of(names == YEARS ? 1 / last.number(column) : last.amount(column));
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** Whether it has one of these names, under the same headings as the other. */
  private boolean isBeside(int column, int other, String[] names) {
    List<String> own = table.headingsOf(column);
    return !own.isEmpty()
        && table.headingsOf(other).containsAll(own.subList(0, own.size() - 1))
        && Stream.of(names)
            .anyMatch(name -> Names.plain(name).equals(Names.plain(own.get(own.size() - 1))));
  }

  private static boolean isUnheardOf(double atBirth) {
    return atBirth < LEAST_AT_BIRTH || atBirth > MOST_AT_BIRTH;
  }

  private void doubt(double atBirth, String advice) {
    table.caution(
        "it gives a life expectancy at birth of "
            + Digits.few(atBirth, 3)
            + ", which no country has"
            + (advice.isEmpty()
                ? "; check its unit, and the keys \"column\" and \"holds\""
                : advice));
  }

  private String atBirth(List<Double> years) {
    return String.format(
        Locale.ROOT,
        "; life expectancy at %s %.1f",
        bands.get(0).youngest() == 0 ? "birth" : bands.get(0).youngest(),
        years.get(0));
  }

  /**
   * The mean over each group's people at the middle of their year of age. A table's figure holds at
   * the start of its band.
   */
  public static List<Double> byGroup(Extract table, AgeProfile people, List<AgeRange> groups) {
    List<AgeRange> bands = table.bands();
    List<Double> stated = table.column();
    List<Double> years = new ArrayList<>();
    int band = 0;
    for (int age = 0; age <= AgeRange.OLDEST; age++) {
      band += band + 1 < bands.size() && age >= bands.get(band + 1).youngest() ? 1 : 0;
      int start = bands.get(band).youngest();
      double left = stated.get(band);
      if (band + 1 < bands.size()) {
        int width = bands.get(band + 1).youngest() - start;
        left += (stated.get(band + 1) - left) * (age + 0.5 - start) / width;
      }
      years.add(left);
    }
    List<AgeRange> ages =
        IntStream.rangeClosed(0, AgeRange.OLDEST).mapToObj(age -> AgeRange.of(age, age)).toList();
    return people.means(ages, years, groups);
  }
}
