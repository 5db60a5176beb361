package org.aliquot.data.series;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.input.Names;
import org.aliquot.tables.Indices;
import org.aliquot.tables.Row;
import org.aliquot.tables.Subgroup;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Headings;
import org.aliquot.tables.cell.Numbers;

/** The rows of each day, which are one unless regions or ages are added up. */
final class RowsByDay {
  private static final Pattern CODE = Pattern.compile(".*(id|code|fips)|id.*|age.*");
  private static final Pattern WHOLE =
      Pattern.compile("(?i)0+\\+|world|nacional|nationale|nazionale|bundesgebiet|countrywide");
  private static final int MOST_LISTED = 8;

  private final Table table;
  private final int column;
  private final NavigableMap<Integer, List<Row>> byDay = new TreeMap<>();

  /** The columns that tell the rows of a day apart. */
  private final List<Integer> parts;

  /**
   * {@code column} has the figures, and {@code dates} what gives each row its {@code day}. The
   * refusal of a repeated day ends with {@code advice}.
   */
  RowsByDay(
      Table table, List<Row> all, int column, int dates, ToIntFunction<Row> day, String advice) {
    this.table = table;
    this.column = column;
    boolean isStated = table.source().key("addUp").map(Boolean::valueOf).orElse(false);
    Optional<List<Row>> ofCountry = isStated ? Optional.empty() : provinces(all);
    List<Row> rows = ofCountry.orElse(all);
    rows.forEach(
        row -> byDay.computeIfAbsent(day.applyAsInt(row), first -> new ArrayList<>()).add(row));
    parts =
        Indices.where(
            table.width(),
            i ->
                i != column
                    && i != dates
                    && isLabel(rows, i)
                    && byDay.values().stream()
                        .anyMatch(
                            own ->
                                own.stream()
                                    .anyMatch(
                                        row ->
                                            !row.cellOrBlank(i)
                                                .equals(own.get(0).cellOrBlank(i)))));
    if (isStated) {
      parts.forEach(part -> checkAddsUp(rows, part));
      doubtRepeats();
      if (!parts.isEmpty()) {
        table.choice(
            "added up over "
                + parts.stream().map(part -> describe(rows, part)).collect(joining(", ")));
      }
    } else {
      refuseRepeats(
          dates, ofCountry.isPresent() ? List.of(table.find("Province/State")) : List.of(), advice);
    }
  }

  private boolean isLabel(List<Row> rows, int other) {
    return CODE.matcher(Names.plain(table.nameOf(other))).matches()
        || rows.stream()
            .map(row -> row.cellOrBlank(other))
            .filter(cell -> !cell.isEmpty())
            .limit(MOST_LISTED)
            .anyMatch(cell -> !Numbers.isNumber(cell));
  }

  /** Johns Hopkins has a row for a country, or else one for each of its provinces to add up. */
  private Optional<List<Row>> provinces(List<Row> rows) {
    int province = table.find("Province/State");
    int country = table.find("Country/Region");
    if (province < 0 || country < 0 || labelsIn(rows, country).size() > 1) {
      return Optional.empty();
    }
    int count = labelsIn(rows, province).size();
    List<Row> whole =
        rows.stream()
            .filter(
                row -> List.of("", row.cellOrBlank(country)).contains(row.cellOrBlank(province)))
            .toList();
    if (count > 1) {
      table.choice(
          whole.isEmpty()
              ? count + " provinces added up"
              : "the country's own row, without those of its territories");
    }
    return Optional.of(whole.isEmpty() ? rows : whole);
  }

  private static List<String> labelsIn(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cellOrBlank(column)).distinct().toList();
  }

  private static List<String> cellsOf(Row row, List<Integer> columns) {
    return columns.stream().map(row::cellOrBlank).toList();
  }

  private void refuseRepeats(int dates, List<Integer> within, String advice) {
    for (List<Row> own : byDay.values()) {
      Map<List<String>, Row> seen = new HashMap<>();
      for (Row row : own) {
        Row earlier = seen.put(cellsOf(row, within), row);
        if (earlier != null) {
          throw new BadInputException(row.refuseAsRepeatOf(earlier, dates).getMessage() + advice);
        }
      }
    }
  }

  /** Refuses rows that count different things, and rows that are already the sum of the others. */
  private void checkAddsUp(List<Row> rows, int part) {
    List<String> labels = labelsIn(rows, part);
    String choose = "; choose rows with the key \"where\"";
    if (CountHeading.describing(table).contains(part)) {
      throw table.refuse(
          "its rows differ in " + table.nameOf(part) + ", so they cannot be added up" + choose);
    }
    Map<String, Double> sums =
        rows.stream()
            .filter(this::hasFigure)
            .collect(
                groupingBy(row -> row.cellOrBlank(part), summingDouble(row -> row.number(column))));
    double all = sums.values().stream().mapToDouble(sum -> sum).sum();
    for (String label : labels) {
      boolean isNearHalf = all > 0 && Math.abs(sums.getOrDefault(label, 0.0) / all - 0.5) < 0.06;
      String which = "the rows whose " + table.nameOf(part) + " is \"" + label + "\"";
      if (Table.isTotal(label)
          || Subgroup.isEveryone(label)
          || WHOLE.matcher(label).matches()
          || (isNearHalf && labels.size() > 2 && isHalfOnMostDays(part, label, 0.02))) {
        throw table.refuse(
            which + " are the sum of the others, which would be counted twice" + choose);
      }
      // A total may include some whose region is not known.
      if (isNearHalf && labels.size() > 3 && isHalfOnMostDays(part, label, 0.12)) {
        table.caution(
            which
                + " have about as many as all the others together; if they are the total, choose"
                + " them alone with the key \"where\"");
      }
    }
    refuseOverlappingAges(part, labels);
  }

  private String describe(List<Row> rows, int part) {
    List<String> labels = labelsIn(rows, part);
    return table.nameOf(part)
        + " ("
        + (labels.size() > MOST_LISTED ? labels.size() + " of them" : String.join(", ", labels))
        + ")";
  }

  private void refuseOverlappingAges(int part, List<String> labels) {
    if (!Names.plain(table.nameOf(part)).matches(".*(age|alter|edad).*")) {
      return;
    }
    List<AgeRange> bands =
        labels.stream()
            .flatMap(label -> Headings.ages(label.replaceAll("(?i)(?<=-)a", "")).stream())
            .distinct()
            .sorted(Comparator.comparingInt(AgeRange::youngest))
            .toList();
    for (int i = 1; i < bands.size(); i++) {
      // Bands such as 0-5 and 5-10 share only their label's end.
      if (bands.get(i).youngest() < bands.get(i - 1).oldest()) {
        throw table.refuse(
            "the ages "
                + bands.get(i - 1).label()
                + " and "
                + bands.get(i).label()
                + " overlap, and would be counted twice; take the wider band's rows out of the"
                + " file");
      }
    }
  }

  private void doubtRepeats() {
    long days =
        byDay.values().stream()
            .filter(
                own -> own.stream().map(row -> cellsOf(row, parts)).distinct().count() < own.size())
            .count();
    if (days > 0) {
      table.caution(
          "on "
              + Digits.count(days, "date")
              + " it has rows that no label tells apart, and they are added up too; check that none"
              + " is there twice");
    }
  }

  private boolean isHalfOnMostDays(int part, String label, double tolerance) {
    long off =
        byDay.values().stream()
            .filter(
                own -> {
                  double half = sum(own.stream()) / 2;
                  return Math.abs(
                          sum(own.stream().filter(row -> row.cellOrBlank(part).equals(label)))
                              - half)
                      > tolerance * Math.abs(half);
                })
            .count();
    return 4 * off < byDay.size();
  }

  private double sum(Stream<Row> rows) {
    return rows.filter(this::hasFigure).mapToDouble(row -> row.number(column)).sum();
  }

  private boolean hasFigure(Row row) {
    return !row.cellOrBlank(column).isEmpty();
  }

  boolean areAddedUp() {
    return byDay.values().stream().anyMatch(own -> own.size() > 1);
  }

  /** A row of each day. */
  NavigableMap<Integer, Row> rows() {
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    byDay.forEach((day, own) -> rows.put(day, own.get(0)));
    return rows;
  }

  /** A day whose cells are blank has none. */
  NavigableMap<Integer, Double> sums(ToDoubleFunction<Row> figure) {
    NavigableMap<Integer, Double> sums = new TreeMap<>();
    byDay.forEach(
        (day, own) ->
            own.stream()
                .filter(this::hasFigure)
                .forEach(row -> sums.merge(day, figure.applyAsDouble(row), Double::sum)));
    if (sums.isEmpty()) {
      throw table.refuse(table.nameOf(column) + " is blank in every row");
    }
    return sums;
  }

  /** As {@link #sums}, for running totals. A part that has no figure on a day keeps its last. */
  NavigableMap<Integer, Double> totals(ToDoubleFunction<Row> figure) {
    Map<List<String>, Double> latest = new LinkedHashMap<>();
    NavigableMap<Integer, Double> totals = new TreeMap<>();
    byDay.forEach(
        (day, own) -> {
          Map<List<String>, Double> today =
              own.stream()
                  .filter(this::hasFigure)
                  .collect(
                      groupingBy(
                          row -> cellsOf(row, parts), LinkedHashMap::new, summingDouble(figure)));
          if (!today.isEmpty()) {
            latest.putAll(today);
            totals.put(day, latest.values().stream().mapToDouble(total -> total).sum());
          }
        });
    return totals;
  }

  /** The days on which a part that has reported before does not, while others do. */
  List<Integer> incomplete() {
    Set<List<String>> begun = new HashSet<>();
    List<Integer> days = new ArrayList<>();
    byDay.forEach(
        (day, own) -> {
          Set<List<String>> today =
              own.stream().filter(this::hasFigure).map(row -> cellsOf(row, parts)).collect(toSet());
          begun.addAll(today);
          if (!today.isEmpty() && today.size() < begun.size()) {
            days.add(day);
          }
        });
    return days;
  }
}
