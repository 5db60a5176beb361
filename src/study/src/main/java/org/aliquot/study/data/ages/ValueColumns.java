package org.aliquot.study.data.ages;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.tables.Row;
import org.aliquot.tables.Subgroup;
import org.aliquot.tables.Table;
import org.aliquot.tables.Years;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;

/** Finds the figures that are meant, among columns for several measures, years, sexes or areas. */
public final class ValueColumns {
  /** Which columns may be taken together. */
  public enum Parts {
    NONE,
    SEXES,
    SEXES_AND_AREAS
  }

  private static final Set<String> NO_VALUES =
      Set.of("year", "time", "sno", "no", "id", "index", "locid", "agegrpspan", "agegrpstart");
  private static final Pattern FILLER =
      Pattern.compile("x|y|yr|year|sex|sexes|in|per|cent|pct|thousands?|millions?|s|1?0+|1");
  private static final Pattern OF_PEOPLE =
      Pattern.compile("sp|p|pop|population|people|number|count|of|by|group|figures");

  /** What a heading says, apart from its year. */
  private record Meaning(int column, Subgroup sex, Subgroup area, String measure) {}

  private final Table table;
  private final List<Row> rows;
  private final int labels;
  private final int year;
  private final Parts parts;

  /** {@code labels} is the column of ages or dates, or -1. Of years, the nearest is taken. */
  public ValueColumns(Table table, List<Row> rows, int labels, int year, Parts parts) {
    this.table = table;
    this.rows = rows;
    this.labels = labels;
    this.year = year;
    this.parts = parts;
  }

  /**
   * The one that is asked for, or has a usual name, or alone has numbers, or is named in the title;
   * or those that make up everyone.
   */
  public List<Integer> find(String what, String... usual) {
    List<Integer> found =
        table
            .source()
            .key("column")
            .map(name -> asked(name, usual))
            .orElseGet(() -> unasked(usual))
            .orElseThrow(() -> table.refuseWithout("column", what));
    if (found.contains(labels)) {
      throw table.refuse(table.nameOf(labels) + " cannot have both the labels and " + what);
    }
    if (labels >= 0) {
      found.forEach(column -> table.checkTogether(labels, column));
    }
    return found;
  }

  /** A name may be that of several columns, as a heading that spans them is. */
  private Optional<List<Integer>> asked(String name, String... usual) {
    List<Integer> under =
        table.findWithUnit(name) >= 0 || name.matches("\\d{1,3}")
            ? List.of()
            : numeric().stream()
                .filter(
                    column ->
                        Headings.words(table.headingOf(column)).containsAll(Headings.words(name)))
                .toList();
    return under.size() > 1 ? byMeaning(under, usual) : Optional.of(List.of(table.require(name)));
  }

  private Optional<List<Integer>> unasked(String... usual) {
    List<Integer> numeric = numeric();
    // Under "Urban" or "2010", a column "Total" is not the whole table's.
    boolean split =
        numeric.stream()
            .map(table::headingsOf)
            .anyMatch(
                levels ->
                    levels.size() > 1
                        && (Subgroup.called(levels.get(0)).isPresent()
                            || Headings.year(levels.get(0)).isPresent()));
    return (split ? byMeaning(numeric, usual) : Optional.<List<Integer>>empty())
        .or(() -> byName(usual))
        .or(() -> Optional.of(numeric).filter(all -> all.size() == 1))
        .or(() -> byTitle(numeric))
        .or(() -> byMeaning(numeric, usual));
  }

  private List<Integer> numeric() {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                column != labels
                    && !table.isUnnamed(column)
                    && !NO_VALUES.contains(Table.plain(table.nameOf(column))))
        .filter(column -> rows.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(column))))
        .boxed()
        .toList();
  }

  private Optional<List<Integer>> byName(String... usual) {
    int named = table.find(usual);
    if (named >= 0 || parts != Parts.SEXES_AND_AREAS) {
      return Optional.of(List.of(named)).filter(one -> named >= 0);
    }
    return Optional.of(
            List.of(
                table.find("male", "males", "men", "m", "popmale"),
                table.find("female", "females", "women", "f", "popfemale")))
        .filter(sexes -> !sexes.contains(-1));
  }

  private Optional<List<Integer>> byTitle(List<Integer> numeric) {
    List<Integer> named =
        numeric.stream()
            .filter(
                column ->
                    table.headingsOf(column).size() < 2
                        && Pattern.compile("(?iu)\\b" + Pattern.quote(table.nameOf(column)) + "\\b")
                            .matcher(table.title())
                            .find())
            .toList();
    if (named.size() != 1) {
      return Optional.empty();
    }
    int away = yearsAway(named.get(0));
    if (away < Integer.MAX_VALUE && numeric.stream().anyMatch(other -> yearsAway(other) < away)) {
      table.caution(
          "the column "
              + table.nameOf(named.get(0))
              + " is taken, as the title names it, though another year is nearer to the start; say"
              + " which is meant with the key \"column\"");
    }
    return Optional.of(named);
  }

  private int yearsAway(int column) {
    return Headings.year(table.headingOf(column)).stream()
        .map(own -> Math.abs(own - year))
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private Meaning meaningOf(int column) {
    Subgroup sex = Subgroup.EVERYONE;
    Subgroup area = Subgroup.EVERYONE;
    List<String> rest = new ArrayList<>();
    String heading =
        table.headingsOf(column).stream().map(Headings::withoutYears).collect(joining(" "));
    // The m of m(x) is no sex.
    for (String word : Headings.words(heading.replaceAll("\\(x(,n)?\\)", "x"))) {
      Subgroup group = Subgroup.called(word).orElse(null);
      if (group == Subgroup.MALE || group == Subgroup.FEMALE) {
        sex = group;
      } else if (group == Subgroup.URBAN || group == Subgroup.RURAL) {
        area = group;
      } else if (group == null
          && !FILLER.matcher(word).matches()
          && !(parts == Parts.SEXES_AND_AREAS && OF_PEOPLE.matcher(word).matches())) {
        rest.add(word);
      }
    }
    boolean isShare = parts == Parts.SEXES_AND_AREAS && table.powerOf(column) < 0;
    return new Meaning(column, sex, area, String.join("", rest) + (isShare ? "%" : ""));
  }

  /** Of one measure and one year: the column for everyone, or those that make it up. */
  private Optional<List<Integer>> byMeaning(List<Integer> columns, String... usual) {
    Map<String, List<Meaning>> measures =
        columns.stream()
            .map(this::meaningOf)
            .collect(groupingBy(Meaning::measure, LinkedHashMap::new, toList()));
    Optional<String> measure =
        measures.size() == 1
            ? measures.keySet().stream().findFirst()
            : Stream.concat(
                    Stream.of("").filter(plain -> parts == Parts.SEXES_AND_AREAS),
                    Stream.of(usual).map(Table::plain))
                .filter(measures::containsKey)
                .findFirst();
    if (measure.isEmpty()) {
      return Optional.empty();
    }
    List<Meaning> own =
        Years.nearestColumns(
                table,
                rows,
                measures.getOrDefault(measure.get(), List.of()).stream()
                    .map(Meaning::column)
                    .toList(),
                year)
            .stream()
            .map(this::meaningOf)
            .toList();
    if (own.size() == 1 && measures.size() == 1) {
      return Optional.of(List.of(own.get(0).column()));
    }
    // Beside "Urban" and "Rural", a column "Nomadic" may be a part of the people too.
    boolean othersMayBeParts =
        parts == Parts.SEXES_AND_AREAS
            && measures.keySet().stream()
                .anyMatch(other -> !other.equals(measure.get()) && !other.matches(".*(%|ratio)"));
    return everyone(own)
        .filter(all -> all.size() == 1 || !othersMayBeParts)
        .filter(all -> all.stream().map(table::powerOf).distinct().count() == 1);
  }

  private Optional<List<Integer>> everyone(List<Meaning> all) {
    // Columns that are all of one area, as when it was asked for, are everyone there.
    Subgroup area =
        all.stream().map(Meaning::area).distinct().count() == 1
                && table.source().key("column").isPresent()
            ? all.get(0).area()
            : Subgroup.EVERYONE;
    return bothSexes(all, area)
        .or(
            () ->
                parts != Parts.SEXES_AND_AREAS
                    ? Optional.empty()
                    : both(bothSexes(all, Subgroup.URBAN), bothSexes(all, Subgroup.RURAL)));
  }

  private Optional<List<Integer>> bothSexes(List<Meaning> all, Subgroup area) {
    return only(all, area, Subgroup.EVERYONE)
        .or(
            () ->
                parts == Parts.NONE
                    ? Optional.empty()
                    : both(only(all, area, Subgroup.MALE), only(all, area, Subgroup.FEMALE)));
  }

  private static Optional<List<Integer>> only(List<Meaning> all, Subgroup area, Subgroup sex) {
    return Optional.of(
            all.stream()
                .filter(one -> one.area() == area && one.sex() == sex)
                .map(Meaning::column)
                .toList())
        .filter(found -> found.size() == 1);
  }

  private static Optional<List<Integer>> both(
      Optional<List<Integer>> one, Optional<List<Integer>> other) {
    return one.flatMap(
        first -> other.map(second -> Stream.concat(first.stream(), second.stream()).toList()));
  }
}
