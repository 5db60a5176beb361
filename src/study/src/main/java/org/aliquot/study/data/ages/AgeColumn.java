package org.aliquot.study.data.ages;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.aliquot.input.AgeRange;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.aliquot.tables.cell.AgeLabels;
import org.aliquot.tables.cell.Numbers;

/**
 * Finds the column of ages or household sizes, and tells it from the row numbers of R and pandas.
 */
final class AgeColumn {
  private static final String[] NAMES = {
    "age",
    "age group",
    "agegrp",
    "agegrpstart",
    "age start",
    "lower age limit",
    "ages",
    "age band",
    "age category",
    "age class",
    "age range",
    "group name",
    "group",
    "size",
    "household size",
    "members"
  };

  /** A longer count from 0 is single years of age. */
  private static final int MOST_ROW_NUMBERS = 25;

  private final Table table;
  private final List<Row> rows;

  private AgeColumn(Table table) {
    this.table = table;
    rows = table.rows();
  }

  /** -1 if there is none. */
  static int of(Table table) {
    return new AgeColumn(table).find();
  }

  private int find() {
    boolean hasIndex = table.width() > 1 && table.isUnnamed(0);
    int named = table.pick("ages", NAMES);
    // In pandas' counts of a variable, its name heads the counts.
    if (named >= 0 && !(hasIndex && table.width() == 2 && table.source().key("ages").isEmpty())) {
      return named;
    }
    OptionalInt inWords =
        IntStream.range(0, table.width())
            .filter(this::hasAges)
            .filter(
                column ->
                    rows.stream()
                        .map(row -> row.cellOrBlank(column))
                        .anyMatch(
                            cell -> !Numbers.isNumber(cell) && AgeLabels.parse(cell).isPresent()))
            .findFirst();
    if (inWords.isPresent()) {
      return inWords.getAsInt();
    }
    if (hasIndex && table.width() > 2 && isLadder(1)) {
      return 1;
    }
    boolean rowNumbers =
        hasIndex
            && (Row.areNumbered(rows, 1)
                || (Row.areNumbered(rows, 0) && rows.size() <= MOST_ROW_NUMBERS));
    return table.width() > 1 && rows.size() > 1 && hasAges(0) && !rowNumbers ? 0 : -1;
  }

  private boolean hasAges(int column) {
    return 2
            * rows.stream()
                .filter(row -> AgeLabels.parse(row.cellOrBlank(column)).isPresent())
                .count()
        > rows.size();
  }

  /** Whether it goes steadily up from 0 or 1, or down to that. */
  private boolean isLadder(int column) {
    List<Integer> ages =
        rows.stream()
            .flatMap(row -> AgeLabels.parse(row.cellOrBlank(column)).stream())
            .map(AgeRange::youngest)
            .toList();
    return ages.size() == rows.size()
        && Collections.min(ages) <= 1
        && Math.abs(
                IntStream.range(1, ages.size())
                    .map(i -> Integer.signum(ages.get(i) - ages.get(i - 1)))
                    .sum())
            == ages.size() - 1;
  }
}
