package org.aliquot.data.ages;

import java.util.Collections;
import java.util.List;
import org.aliquot.input.AgeRange;
import org.aliquot.tables.Indices;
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
    int inWords = Indices.first(table.width(), column -> hasAges(column) && hasBands(rows, column));
    if (inWords >= 0) {
      return inWords;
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

  /** Whether some cell has ages and is no bare number. */
  static boolean hasBands(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.cellOrBlank(column))
        .anyMatch(cell -> !Numbers.isNumber(cell) && AgeLabels.parse(cell).isPresent());
  }

  private boolean hasAges(int column) {
    return 2 * agesIn(column).size() > rows.size();
  }

  private List<AgeRange> agesIn(int column) {
    return rows.stream().flatMap(row -> AgeLabels.parse(row.cellOrBlank(column)).stream()).toList();
  }

  /** Whether it goes steadily up from 0 or 1, or down to that. */
  private boolean isLadder(int column) {
    List<Integer> ages = Bands.starts(agesIn(column));
    int rises = 0;
    for (int i = 1; i < ages.size(); i++) {
      rises += Integer.signum(ages.get(i) - ages.get(i - 1));
    }
    return ages.size() == rows.size()
        && Collections.min(ages) <= 1
        && Math.abs(rises) == ages.size() - 1;
  }
}
