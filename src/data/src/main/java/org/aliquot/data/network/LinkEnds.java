package org.aliquot.data.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.tables.Row;
import org.aliquot.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Finds the two ends of a link in a table without a header. They are its first two columns, unless
 * a later two are more like ends: the same people are in both, nobody meets themselves, and often
 * the lower id comes first.
 */
final class LinkEnds {
  /** SocioPatterns' sensors record a pair once in this many seconds. */
  private static final int SENSOR_INTERVAL = 20;

  /** In fewer, columns are alike by chance. */
  private static final int FEWEST_ROWS = 10;

  /** The share of their values that two columns of people have in common, at the least. */
  private static final double SOME_OVERLAP = 0.3;

  private static final double MUCH_OVERLAP = 0.8;

  private static final Pattern WHOLE = Pattern.compile("\\d{1,15}(\\.0+)?");
  private static final Pattern MEASURE =
      Pattern.compile(
          "-?\\d*[.,]?\\d+([eE][-+]?\\d+)?|([-\\d/.]+[ T])?\\d\\d?:\\d\\d[-+:.\\d"
              + " APMZ]*|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}");

  /** Whole numbers by their size. */
  private static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private enum Kind {
    BLANK,
    WHOLE,
    MEASURE,
    NAME
  }

  /** What two neighbouring columns have. */
  private static final class Pair {
    private final int first;
    private final Map<String, int[]> counts = new HashMap<>();
    private long rows;
    private long equal;
    private long rising;

    Pair(int first) {
      this.first = first;
    }

    void add(Row row) {
      String one = row.cellOrBlank(first);
      String other = row.cellOrBlank(first + 1);
      counts.computeIfAbsent(one, id -> new int[2])[0]++;
      counts.computeIfAbsent(other, id -> new int[2])[1]++;
      rows++;
      equal += one.equals(other) ? 1 : 0;
      rising += ORDER.compare(one, other) < 0 ? 1 : 0;
    }

    double overlap() {
      return (double) counts.values().stream().filter(own -> own[0] > 0 && own[1] > 0).count()
          / counts.size();
    }

    long distinct(int side) {
      return counts.values().stream().filter(own -> own[side] > 0).count();
    }

    /** Whether one column is always the lower, though they have values in common. */
    boolean isOrdered() {
      return overlap() >= SOME_OVERLAP && equal == 0 && (rising == 0 || rising == rows);
    }

    /** How many rows would have one value twice, were the columns unrelated. */
    double equalByChance() {
      return counts.values().stream().mapToDouble(own -> (double) own[0] * own[1]).sum() / rows;
    }
  }

  /**
   * Later columns, compared with the first two.
   *
   * @param lead how much more they are like ends
   * @param proof whether they have something that weights or times would not have by chance
   */
  private record Rival(Pair pair, int lead, boolean proof) {}

  private final Table table;
  private final List<Row> sample;
  private final Set<String> listed;

  /** {@code listed} are the ids of the table of people, if there is one. */
  LinkEnds(Table table, List<Row> sample, Set<String> listed) {
    this.table = table;
    this.sample = sample;
    this.listed = listed;
  }

  boolean isFromSensors() {
    if (table.width() < 3
        || sample.isEmpty()
        || !sample.stream().allMatch(row -> row.cellOrBlank(0).matches("\\d{1,12}"))) {
      return false;
    }
    long[] times = sample.stream().mapToLong(row -> Long.parseLong(row.cell(0))).toArray();
    return times[times.length - 1] > times[0]
        && IntStream.range(1, times.length)
            .allMatch(
                i -> times[i] >= times[i - 1] && (times[i] - times[i - 1]) % SENSOR_INTERVAL == 0);
  }

  /**
   * The column of the first end.
   *
   * @param all hands over every row, which takes long; null if the sample has them all
   */
  int first(@Nullable Consumer<Consumer<Row>> all) {
    if (table.width() < 3) {
      return 0;
    }
    if (isFromSensors()) {
      return 1;
    }
    int[] later =
        IntStream.range(1, Math.min(3, table.width() - 1))
            .filter(column -> areAlike(column, all != null))
            .toArray();
    Optional<Rival> best = best(later, sample::forEach);
    if (all != null && best.filter(rival -> rival.lead >= 0).isPresent()) {
      best = best(later, all);
    }
    if (best.filter(rival -> rival.lead >= 2 && rival.proof).isPresent()) {
      return best.get().pair.first;
    }
    checkIsEdgeList();
    best.ifPresent(this::doubt);
    return 0;
  }

  private void doubt(Rival rival) {
    Pair pair = rival.pair;
    String others = "columns " + (pair.first + 1) + " and " + (pair.first + 2);
    String keys = "\"source\": " + (pair.first + 1) + ", \"target\": " + (pair.first + 2);
    // Ego networks have little overlap too, and their weights may pass for people.
    if (rival.lead > 0 && pair.rows >= FEWEST_ROWS && pair.overlap() >= MUCH_OVERLAP) {
      throw table.refuse(
          String.format(
              "it has no header, and its first column may be people or times; if the two ends of a"
                  + " link are in %s, say so with the keys %s, and otherwise with \"source\": 1,"
                  + " \"target\": 2",
              others, keys));
    }
    if (rival.lead > 0 || (rival.lead == 0 && 3 * pair.distinct(1) >= pair.distinct(0))) {
      table.caution(
          "it has no header, and columns 1 and 2 were taken as the two ends of a link, though "
              + others
              + " look as much like them; pick the right ones with keys such as "
              + keys);
    }
  }

  private void checkIsEdgeList() {
    if (table.width() > 4) {
      throw table.refuse(
          "it has "
              + table.width()
              + " columns and no header. If it is an adjacency matrix, save it as an edge list; if"
              + " not, pick its columns with the keys \"source\" and \"target\"");
    }
    if (Row.areNumbered(sample, 1) || Row.areNumbered(sample, 0)) {
      throw table.refuse(
          "its first column may be people or row numbers; pick the two ends of a link with keys"
              + " such as \"source\": 2, \"target\": 3");
    }
  }

  private Stream<String> cells(int column) {
    return sample.stream().map(row -> row.cellOrBlank(column)).filter(cell -> !cell.isEmpty());
  }

  private Kind kindOf(int column) {
    if (cells(column).count() <= 0.9 * sample.size()) {
      return Kind.BLANK;
    }
    return cells(column).allMatch(WHOLE.asMatchPredicate())
        ? Kind.WHOLE
        : cells(column).allMatch(MEASURE.asMatchPredicate()) ? Kind.MEASURE : Kind.NAME;
  }

  /**
   * Whether this column and the next could both be people. A long file is not read twice for less.
   */
  private boolean areAlike(int column, boolean isLong) {
    Kind kind = kindOf(column);
    if (kind != kindOf(column + 1) || kind == Kind.BLANK || kind == Kind.MEASURE) {
      return false;
    }
    if (!isLong || kind != Kind.WHOLE || kindOf(0) == Kind.MEASURE) {
      return true;
    }
    LongSummaryStatistics one = range(column);
    LongSummaryStatistics other = range(column + 1);
    return other.getMin() <= one.getMax() && 4 * other.getMax() >= one.getMax();
  }

  private LongSummaryStatistics range(int column) {
    return cells(column).mapToLong(cell -> (long) Double.parseDouble(cell)).summaryStatistics();
  }

  private Optional<Rival> best(int[] columns, Consumer<Consumer<Row>> rows) {
    if (columns.length == 0) {
      return Optional.empty();
    }
    Pair usual = new Pair(0);
    List<Pair> later = IntStream.of(columns).mapToObj(Pair::new).toList();
    rows.accept(
        row -> {
          usual.add(row);
          later.forEach(pair -> pair.add(row));
        });
    return later.stream()
        // Two columns of groups, such as each end's class, are often equal.
        .filter(pair -> pair.equal <= (pair.first == 1 ? pair.rows / 5 : 0))
        .filter(pair -> listed.isEmpty() || listed.containsAll(pair.counts.keySet()))
        .map(pair -> compare(pair, usual))
        .max(Comparator.comparingInt(Rival::lead));
  }

  /** The share of rows that repeat a pair. A list with weights has each pair once. */
  private double repeats(int column) {
    return 1 - (double) distinctPairs(sample, column, column + 1) / sample.size();
  }

  static long distinctPairs(List<Row> rows, int one, int other) {
    return rows.stream()
        .map(row -> List.of(row.cellOrBlank(one), row.cellOrBlank(other)))
        .distinct()
        .count();
  }

  private boolean isSorted(int column) {
    List<String> cells = cells(column).toList();
    return IntStream.range(1, cells.size())
        .allMatch(i -> ORDER.compare(cells.get(i - 1), cells.get(i)) <= 0);
  }

  private static int vote(boolean inFavour, boolean against) {
    return (inFavour ? 1 : 0) - (against ? 1 : 0);
  }

  private Rival compare(Pair pair, Pair usual) {
    boolean overlaps = pair.overlap() >= SOME_OVERLAP;
    boolean enough = pair.rows >= FEWEST_ROWS && pair.equal == 0;
    if ((kindOf(0) == Kind.MEASURE && (overlaps || kindOf(1) != Kind.MEASURE))
        || (overlaps && kindOf(0) == Kind.WHOLE && kindOf(1) != Kind.WHOLE && usual.overlap() == 0)
        || (overlaps
            && enough
            && !listed.isEmpty()
            && usual.counts.keySet().stream().filter(id -> !listed.contains(id)).count() > 2)) {
      return new Rival(pair, Integer.MAX_VALUE, true);
    }
    double gap = pair.overlap() - usual.overlap();
    int lead =
        (int) Math.signum(gap) * (Math.abs(gap) > 0.3 ? 2 : Math.abs(gap) > 0.1 ? 1 : 0)
            + vote(pair.equal == 0, usual.equal == 0)
            + vote(pair.isOrdered(), usual.isOrdered())
            + vote(repeats(0) > 0.1 && repeats(pair.first) < repeats(0) && isSorted(0), false);
    if (!overlaps || (pair.equal > 0 && usual.equal == 0 && pair.overlap() < MUCH_OVERLAP)) {
      lead = Math.min(lead, 0);
    }
    // People who meet themselves are never passed over for other evidence.
    boolean usualFails = usual.equal > 0 && pair.equal == 0;
    if (usualFails) {
      lead = Math.max(lead, pair.equalByChance() >= 1 ? 1 : 0);
    }
    boolean followsTimes =
        pair.overlap() >= MUCH_OVERLAP && usual.overlap() == 0 && pair.first == 1 && isSorted(0);
    boolean notByChance =
        pair.isOrdered() || pair.equalByChance() >= (usualFails ? 2 : 7) || followsTimes;
    return new Rival(pair, lead, enough && pair.overlap() >= 0.5 && notByChance);
  }
}
