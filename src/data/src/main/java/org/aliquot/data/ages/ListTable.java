package org.aliquot.data.ages;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.data.Extract;
import org.aliquot.data.series.DayColumn;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.Numbers;
import org.aliquot.tables.layout.WideToLong;

/**
 * A list of numbers: down a column or along a row, with ages or household sizes as labels, or with
 * none.
 */
public final class ListTable {
  private static final double LARGEST = 1e15;
  private static final String[] COUNTS = {
    "population",
    "poptotal",
    "total",
    "both sexes",
    "all",
    "persons",
    "people",
    "households",
    "count",
    "value",
    "share",
    "proportion",
    "percent"
  };

  private ListTable() {}

  /** People by age. Men and women are added up. */
  public static Extract census(Table table, int year) {
    Extract read = read(table, year, true, COUNTS);
    boolean numbered =
        table.names().isEmpty()
            && read.labels().equals(IntStream.range(0, 18).mapToObj(Integer::toString).toList());
    return numbered
        ? withBands(read, Bands.published(18), ", numbered as Mistry et al.'s")
        : banded(read, table);
  }

  /** A value by age, in the column with this key's name if there are several. */
  public static Extract perAge(Table table, int year, String key) {
    int ages = ProgrammeColumn.isFor(key) ? AgeColumn.of(table) : -1;
    String usual = ages < 0 ? key : ProgrammeColumn.of(table, ages, key);
    Stream<String> names =
        Stream.of(List.of(usual), RatioColumns.namesOf(key), List.of("value"))
            .flatMap(List::stream);
    Extract read = read(table, year, false, names.toArray(String[]::new));
    RatioColumns.doubt(table, key, read.note());
    return banded(read, table);
  }

  /** Households of 1, 2, 3, ... members. A band is spread evenly, and "7+" is taken as 7. */
  public static Extract householdSizes(Table table, int year) {
    Extract read = read(table, year, true, COUNTS);
    if (read.labels().isEmpty()) {
      return read;
    }
    List<Double> counts = new ArrayList<>();
    for (int i = 0; i < read.labels().size(); i++) {
      AgeRange sizes = read.bands().get(i);
      if (sizes.youngest() <= counts.size()) {
        String fault = sizes.youngest() == 0 ? "cannot be" : "overlap the sizes before them";
        throw table.refuse("households of " + sizes.label() + " members " + fault);
      }
      int width = sizes.oldest() == AgeRange.OLDEST ? 1 : sizes.span();
      counts.addAll(Collections.nCopies(sizes.youngest() - 1 - counts.size(), 0.0));
      counts.addAll(Collections.nCopies(width, read.column().get(i) / width));
    }
    String last = read.labels().get(read.labels().size() - 1);
    String remark = last.endsWith("+") ? "; " + last + " taken as " + counts.size() : "";
    return Extract.ofColumn(List.of(), counts, read.note() + remark);
  }

  private static Extract banded(Extract read, Table table) {
    return read.labels().isEmpty() ? read : withBands(read, Bands.of(read.bands(), table), "");
  }

  private static Extract withBands(Extract read, List<AgeRange> bands, String remark) {
    String note = read.note() + "; " + Bands.describe(bands) + remark;
    return new Extract(Bands.labels(bands), read.values(), note);
  }

  private static Extract read(Table asSaved, int year, boolean addsUp, String... usual) {
    Table table = WideToLong.ages(asSaved);
    ValueColumns.Parts parts =
        addsUp ? ValueColumns.Parts.SEXES_AND_AREAS : ValueColumns.Parts.NONE;
    int ages = AgeColumn.of(table);
    if (ages >= 0) {
      return byAge(new ByAge(table, ages, year, parts), addsUp, usual);
    }
    List<Row> rows = table.rows();
    if (rows.size() == 1 && table.source().key("column").isEmpty()) {
      Row row = rows.get(0);
      List<Double> values =
          IntStream.range(0, table.width()).mapToObj(i -> valueOf(row, i, addsUp)).toList();
      return Extract.ofColumn(List.of(), values, "1 row without labels, taken in order");
    }
    int column =
        new ValueColumns(table, rows, -1, year, ValueColumns.Parts.NONE)
            .find("the values", usual)
            .get(0);
    List<Double> values = rows.stream().map(row -> valueOf(row, column, addsUp)).toList();
    String name = addsUp ? table.nameOf(column) : table.nameWithUnit(column);
    String note = Digits.count(rows.size(), "row") + " without labels, taken in order; ";
    return Extract.ofColumn(List.of(), values, note + name);
  }

  /** What adds up becomes proportions, so its unit does not matter. */
  private static double valueOf(Row row, int column, boolean addsUp) {
    String cell =
        Normalizer.normalize(row.cellOrBlank(column), Normalizer.Form.NFKC).replace('⁄', '/');
    if (!addsUp && cell.matches("[1-9]\\d{0,8} ?/ ?[1-9]\\d{0,8}")) {
      return Numbers.fraction(cell);
    }
    return addsUp ? row.number(column, LARGEST) : row.amount(column, LARGEST);
  }

  private static Extract byAge(ByAge byAge, boolean addsUp, String... usual) {
    Table table = byAge.table;
    List<Integer> columns = byAge.valueColumns("the values", usual);
    List<List<Row>> parts = byAge.bySex();
    if (parts.size() > 1 && !addsUp) {
      throw parts.get(1).get(0).refuseAsRepeatOf(parts.get(0).get(0), byAge.ageColumn);
    }
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < parts.get(0).size(); i++) {
      DoubleStream.Builder cells = DoubleStream.builder();
      for (List<Row> part : parts) {
        for (int column : columns) {
          cells.add(valueOf(part.get(i), column, addsUp));
        }
      }
      values.add(cells.build().sum());
    }
    Stream<String> names = columns.stream().map(addsUp ? table::nameOf : table::nameWithUnit);
    String note = byAge.describe(names.collect(joining(" + ")));
    return Extract.ofColumn(Bands.labels(byAge.labels(parts.get(0))), values, note);
  }

  /** Age groups or tiers of priority, in the file's order. A tier may have a day {@code from}. */
  public static Extract ranges(Table table, LocalDate start) {
    int ages = Math.max(0, AgeColumn.of(table));
    int from = table.find("from");
    List<Row> rows = table.rows();
    List<String> labels = rows.stream().map(row -> row.ages(ages).label()).toList();
    List<List<Double>> days = new ArrayList<>();
    for (Row row : rows) {
      boolean hasDay = from >= 0 && !row.cellOrBlank(from).isEmpty();
      days.add(hasDay ? List.of((double) DayColumn.day(row, from, start)) : List.of());
    }
    return new Extract(labels, days, Digits.count(rows.size(), "row") + "; " + table.nameOf(ages));
  }
}
