package org.aliquot.data.ages;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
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
    Optional<String> name = table.source().key("column");
    List<Integer> found = name.isPresent() ? asked(name.get(), usual) : unasked(usual);
    if (found.isEmpty()) {
      throw table.refuseWithout("column", what);
    }
    if (found.contains(labels)) {
      throw table.refuse(table.nameOf(labels) + " cannot have both the labels and " + what);
    }
    if (labels >= 0) {
      found.forEach(column -> table.checkTogether(labels, column));
    }
    return found;
  }

  /** A name may be that of several columns, as a heading that spans them is. */
  private List<Integer> asked(String name, String... usual) {
    if (table.findWithUnit(name) < 0 && !name.matches("\\d{1,3}")) {
      List<Integer> under = new ArrayList<>(numeric());
      under.removeIf(i -> !Headings.words(table.headingOf(i)).containsAll(Headings.words(name)));
      if (under.size() > 1) {
        return byMeaning(under, usual);
      }
    }
    return List.of(table.require(name));
  }

  /** Empty if it is not plain which are meant, as for each way of choosing below. */
  private List<Integer> unasked(String... usual) {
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
    List<Integer> found = split ? byMeaning(numeric, usual) : List.of();
    if (found.isEmpty()) {
      found = byName(usual);
    }
    if (found.isEmpty()) {
      found = numeric.size() == 1 ? numeric : byTitle(numeric);
    }
    return found.isEmpty() ? byMeaning(numeric, usual) : found;
  }

  private List<Integer> numeric() {
    return Indices.where(
        table.width(),
        column ->
            column != labels
                && !table.isUnnamed(column)
                && !NO_VALUES.contains(Names.plain(table.nameOf(column)))
                && rows.stream().anyMatch(row -> Numbers.isNumber(row.cellOrBlank(column))));
  }

  private List<Integer> byName(String... usual) {
    int named = table.find(usual);
    if (named >= 0 || parts != Parts.SEXES_AND_AREAS) {
      return named >= 0 ? List.of(named) : List.of();
    }
    int men = table.find("male", "males", "men", "m", "popmale");
    int women = table.find("female", "females", "women", "f", "popfemale");
    return men >= 0 && women >= 0 ? List.of(men, women) : List.of();
  }

  private boolean isInTitle(int column) {
    Pattern name = Pattern.compile("(?iu)\\b" + Pattern.quote(table.nameOf(column)) + "\\b");
    return table.headingsOf(column).size() < 2 && name.matcher(table.title()).find();
  }

  private List<Integer> byTitle(List<Integer> numeric) {
    List<Integer> named = numeric.stream().filter(this::isInTitle).toList();
    if (named.size() != 1) {
      return List.of();
    }
    int away = yearsAway(named.get(0));
    if (away < Integer.MAX_VALUE && numeric.stream().anyMatch(other -> yearsAway(other) < away)) {
      table.caution(
          "the column "
              + table.nameOf(named.get(0))
              + " is taken, as the title names it, though another year is nearer to the start; say"
              + " which is meant with the key \"column\"");
    }
    return named;
  }

  private int yearsAway(int column) {
    OptionalInt own = Headings.year(table.headingOf(column));
    return own.isPresent() ? Math.abs(own.getAsInt() - year) : Integer.MAX_VALUE;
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
  private List<Integer> byMeaning(List<Integer> columns, String... usual) {
    Map<String, List<Integer>> measures =
        columns.stream().collect(groupingBy(column -> meaningOf(column).measure()));
    List<String> wanted = new ArrayList<>(parts == Parts.SEXES_AND_AREAS ? List.of("") : List.of());
    Stream.of(usual).map(Names::plain).forEach(wanted::add);
    wanted.retainAll(measures.keySet());
    if (measures.size() != 1 && wanted.isEmpty()) {
      return List.of();
    }
    String measure = wanted.isEmpty() ? measures.keySet().iterator().next() : wanted.get(0);
    List<Integer> own =
        Years.nearestColumns(table, rows, measures.getOrDefault(measure, List.of()), year);
    if (own.size() == 1 && measures.size() == 1) {
      return own;
    }
    // Beside "Urban" and "Rural", a column "Nomadic" may be a part of the people too.
    boolean othersMayBeParts =
        parts == Parts.SEXES_AND_AREAS
            && measures.keySet().stream()
                .anyMatch(other -> !other.equals(measure) && !other.matches(".*(%|ratio)"));
    List<Integer> all = everyone(own.stream().map(this::meaningOf).toList());
    boolean inOneUnit = all.stream().map(table::powerOf).distinct().count() == 1;
    return inOneUnit && (all.size() == 1 || !othersMayBeParts) ? all : List.of();
  }

  private List<Integer> everyone(List<Meaning> all) {
    // Columns that are all of one area, as when it was asked for, are everyone there.
    Subgroup area =
        all.stream().map(Meaning::area).distinct().count() == 1
                && table.source().key("column").isPresent()
            ? all.get(0).area()
            : Subgroup.EVERYONE;
    List<Integer> found = bothSexes(all, area);
    return found.isEmpty() && parts == Parts.SEXES_AND_AREAS
        ? both(bothSexes(all, Subgroup.URBAN), bothSexes(all, Subgroup.RURAL))
        : found;
  }

  private List<Integer> bothSexes(List<Meaning> all, Subgroup area) {
    List<Integer> found = only(all, area, Subgroup.EVERYONE);
    return found.isEmpty() && parts != Parts.NONE
        ? both(only(all, area, Subgroup.MALE), only(all, area, Subgroup.FEMALE))
        : found;
  }

  private static List<Integer> only(List<Meaning> all, Subgroup area, Subgroup sex) {
    List<Meaning> found = all.stream().filter(one -> one.area == area && one.sex == sex).toList();
    return found.size() == 1 ? List.of(found.get(0).column) : List.of();
  }

  private static List<Integer> both(List<Integer> one, List<Integer> other) {
    return one.isEmpty() || other.isEmpty()
        ? List.of()
        : Stream.concat(one.stream(), other.stream()).toList();
  }
}
