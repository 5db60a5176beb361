package org.aliquot.data.series;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Units;

/**
 * What a file says of a column of counts: in its heading, and in a column such as "indicator" that
 * is the same in every row.
 */
record CountHeading(String text) {
  private static final Pattern DESCRIBES =
      Pattern.compile(
          "(indicator|metric|measure|variable|series|unit|(data|case|count)?type)s?(name)?");
  private static final Pattern NEW =
      Pattern.compile(
          ".*\\b(new(?!"
              + " ?(york|zealand|jersey|mexico|hampshire|south|brunswick|caledonia|delhi|foundland|castle|ham))\\w*|neue?|\\w*(daily|weekly)\\w*|(per|by)"
              + " ?(day|week))\\b.*");
  private static final Pattern CUMULATIVE =
      Pattern.compile(
          ".*\\b(cum|cum(ul|deaths|cases|sum|adm)\\w*|[ak]c?[ck]?umul\\w*|to date|so far|running"
              + " total)\\b.*");
  private static final List<String> NUMBERS =
      List.of("one", "two", "three", "four", "five", "six", "seven");
  private static final Pattern SUMMED =
      Pattern.compile(
          "(?:\\b(?<lead>last|past|previous|prior|for|rolling|ultimos|letzten) )?(?<!within"
              + " )\\b(?<number>\\d{1,2}|"
              + String.join("|", NUMBERS)
              + ") ?(?:(?<weeks>weeks?|wks?)|days?|d|t|tage?n?|j|jours|dias|giorni)\\b(?<after>"
              + " (?:after|of|from|post|since|by))?(?<sum>"
              + " (?:rolling|moving|sum|total|average|avg|mean))?");
  private static final Pattern AVERAGE =
      Pattern.compile(".*\\b(smoothed|average|averaged|avg|mean|\\d d? ?ma|ma \\d+)\\b.*");
  private static final Pattern RATE =
      Pattern.compile(".*\\b(rates?|incidence|inzidenz|capita)\\b.*");
  private static final Pattern PRESENT =
      Pattern.compile(
          ".*\\b(occup\\w*|active|current(ly)?|(hosp|icu) patients|in hospital|hospital"
              + " cases|beds|prevalence)\\b.*");

  static CountHeading of(Table table, List<Row> rows, int column) {
    Stream<String> labels =
        describing(table).stream()
            .map(other -> rows.stream().map(row -> row.cellOrBlank(other)).distinct().toList())
            .filter(cells -> cells.size() == 1)
            .map(cells -> cells.get(0));
    return new CountHeading(
        Stream.concat(Stream.of(table.headingOf(column)), labels).collect(joining(" ")));
  }

  /** The columns that say what a row counts. */
  static List<Integer> describing(Table table) {
    return Indices.where(
        table.names().size(), i -> DESCRIBES.matcher(Names.plain(table.nameOf(i))).matches());
  }

  private String words() {
    return String.join(" ", Headings.words(text.replaceAll("(?<=[A-Z])(?=[A-Z][a-z])", " ")));
  }

  boolean mentions(String pattern) {
    return words().matches(".*(" + pattern + ").*");
  }

  boolean saysNew() {
    return NEW.matcher(words()).matches();
  }

  boolean saysCumulative() {
    return CUMULATIVE.matcher(words()).matches()
        && summedDays() < 14
        && !mentions("\\bnon cum|for \\d+ days");
  }

  /** 0 if it does not say. Deaths within 28 days of a test are no sum of 28 days. */
  int summedDays() {
    Matcher days = SUMMED.matcher(words());
    while (days.find()) {
      String number = days.group("number");
      int count =
          (NUMBERS.contains(number) ? NUMBERS.indexOf(number) + 1 : Integer.parseInt(number))
              * (days.group("weeks") == null ? 1 : 7);
      if (days.group("lead") != null
          || days.group("sum") != null
          || (days.group("after") == null && List.of(3, 5, 7, 10, 14).contains(count))) {
        return count;
      }
    }
    // Our World in Data's "smoothed" is the mean of a week.
    return mentions("bi ?weekly|fortnight")
        ? 14
        : mentions("weekly|(per|last|past) week|smoothed") ? 7 : 0;
  }

  boolean saysRolling() {
    return mentions("rolling|moving|(last|past) month");
  }

  /** Whether a figure is the daily mean of its days, and not their sum. */
  boolean saysAverage() {
    return AVERAGE.matcher(words()).matches();
  }

  /** Whether it speaks of days, so that an average is that of daily counts. */
  boolean saysDays() {
    return mentions("daily|\\bdays?\\b|smoothed|\\d d\\b");
  }

  /** The power of ten of its unit: -6 for so many in a million people. */
  int power() {
    return Units.powerOf(text);
  }

  boolean saysRate() {
    return RATE.matcher(words()).matches();
  }

  /** Such as patients in hospital, who are counted again on every day of their stay. */
  boolean countsPeoplePresent() {
    return PRESENT.matcher(words()).matches();
  }
}
