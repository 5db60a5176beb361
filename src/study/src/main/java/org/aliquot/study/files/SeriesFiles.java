package org.aliquot.study.files;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aliquot.data.Extract;
import org.aliquot.data.series.CountTable;
import org.aliquot.data.series.Counted;
import org.aliquot.data.series.DeliveryTable;
import org.aliquot.data.series.SeriesTable;
import org.aliquot.input.Digits;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.keys.FileKeys;
import org.aliquot.study.keys.ObservationKeys;
import org.aliquot.tables.Table;
import org.jspecify.annotations.Nullable;

/** Series from files, fitted to the study's dates and population. */
record SeriesFiles(FileValues study) {

  Node read(Field spec, boolean isShare, List<String> usual) {
    LocalDate start = study.start();
    Section keys = FileKeys.SERIES.read(spec);
    OptionalInt since =
        keys.value("since") instanceof Integer day ? OptionalInt.of(day) : OptionalInt.empty();
    if (keys.has("lag") && !spec.path().endsWith(".when")) {
      throw keys.get("lag").refuse("only case counts, in initial.recovered.when, have a lag");
    }
    int lag = keys.value("lag", Integer.class);
    Function<Table, Extract> reader =
        table -> SeriesTable.read(table, start, isShare, usual, since);
    Extract read = later(study.take(usual.get(0), spec, FileKeys.SERIES, reader), lag);
    boolean areCounts = read.values().get(0).size() > 1;
    if (areCounts && keys.has("between")) {
      throw keys.get("between").refuse("counts are always spread evenly between their dates");
    }
    if (areCounts && !isShare && !spec.path().endsWith(".when")) {
      throw spec.refuse(
          "it is read as counts that add up over time, and this key takes each value as it stands;"
              + " head its column \"value\"");
    }
    double among = areCounts && isShare ? countedAmong(spec, read.values().get(0).get(1)) : 1;
    int[] days = read.labels().stream().mapToInt(Integer::parseInt).toArray();
    double[] values = read.column().stream().mapToDouble(value -> value / among).toArray();
    int end = days[days.length - 1] - 1;
    boolean endsEarly = areCounts && end < (isShare ? study.top().value("days", Integer.class) : 0);
    List<String> cautions = new ArrayList<>();
    if (endsEarly) {
      cautions.add(
          "it ends on "
              + start.plusDays(end - 1L - lag)
              + ", so it counts as 0 from then to the "
              + (isShare ? "end" : "start")
              + " of the run");
    }
    double served =
        IntStream.range(1, days.length)
            .mapToDouble(i -> values[i - 1] * (days[i] - days[i - 1]))
            .sum();
    boolean isSupply = spec.path().endsWith(".supply");
    if (isSupply && served > 1) {
      cautions.add(
          "it is enough for "
              + Digits.few(served, 3)
              + " times the population, so check its keys \"cumulative\" and \"population\"");
    }
    String note = among == 1 ? "" : "; among " + Digits.few(among, 12) + " people";
    if (isSupply) {
      note += "; enough for " + Digits.few(100 * served, 3) + "% of people over those dates";
    }
    study.note(spec, read, note, cautions.toArray(String[]::new));
    NodeMaker nodes = NodeMaker.readFor(spec);
    List<List<Double>> points =
        IntStream.range(0, days.length)
            .mapToObj(i -> List.of((double) days[i], values[i]))
            .toList();
    Node.Mapping series = nodes.object().with("points", nodes.list(points, nodes::numbers));
    return keys.find("between")
        .map(between -> series.with("between", between.node()))
        .orElse(series);
  }

  /** Observations, whose keys about reporting stay beside the points. */
  Node counts(Field observed, Observed.Kind kind) {
    LocalDate start = study.start();
    Field spec =
        new Field(
            observed.path(),
            observed.mapping().without(ObservationKeys.REPORT_KEYS),
            observed.context());
    Double people = (Double) study.population().value("represents");
    Extract read =
        study.take(
            "observed " + kind.label(),
            spec,
            FileKeys.COUNTS,
            table ->
                extractOf(
                    CountTable.read(table, start, Counted.valueOf(kind.name()), people), people));
    study.note(spec, read, "");

    NodeMaker nodes = NodeMaker.readFor(spec);
    List<List<Double>> rows = read.values();
    boolean areSpans = rows.get(0).size() > 2;
    double among = areSpans && rows.get(0).get(2) == 1 ? represented(people, spec) : 1;
    List<List<Double>> points =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    List.of(
                        Double.valueOf(read.labels().get(i)),
                        among == 1
                            ? rows.get(i).get(0)
                            : Digits.rounded(among * rows.get(i).get(0), 12)))
            .toList();
    Node.Mapping counts =
        observed
            .mapping()
            .without(FileKeys.COUNTS.keyNames())
            .with("points", nodes.list(points, nodes::numbers));
    // An earlier release stored each row as its figure, and 1 if that is a running total.
    return areSpans
        ? counts.with("days", nodes.numbers(rows.stream().map(row -> row.get(1)).toList()))
        : counts.with(
            "cumulative",
            new Node.Scalar(
                Node.Kind.BOOLEAN, Boolean.toString(rows.get(0).get(1) == 1), nodes.origin()));
  }

  /**
   * Labels are last days. A row has its count, its days, and 1 if the count is per person. A rate
   * is kept so, because scenarios that represent different numbers of people share it.
   */
  private static Extract extractOf(CountTable.Counts counts, @Nullable Double people) {
    double among = counts.areRates() ? requireNonNull(people) : 1;
    return new Extract(
        counts.spans().stream().map(span -> Integer.toString(span.last())).toList(),
        counts.spans().stream()
            .map(
                span ->
                    List.of(
                        span.count() / among, (double) span.days(), counts.areRates() ? 1.0 : 0.0))
            .toList(),
        counts.note());
  }

  private static double represented(@Nullable Double people, Field spec) {
    if (people == null) {
      throw spec.refuse("it holds rates, so the study needs population.represents");
    }
    return people;
  }

  Node deliveries(Field spec) {
    LocalDate start = study.start();
    Extract read =
        study.take(
            "deliveries", spec, FileKeys.DELIVERIES, table -> DeliveryTable.read(table, start));
    study.note(spec, read, "");
    NodeMaker nodes = NodeMaker.readFor(spec);
    return nodes.list(read.values(), nodes::numbers);
  }

  private static Extract later(Extract read, int days) {
    if (days == 0) {
      return read;
    }
    List<String> labels =
        read.labels().stream().map(day -> Integer.toString(Integer.parseInt(day) + days)).toList();
    String note = read.note() + "; people are well " + Digits.count(days, "day") + " later";
    return new Extract(labels, read.values(), note, read.cautions());
  }

  private double countedAmong(Field spec, double saidByFile) {
    if (saidByFile > 0) {
      return saidByFile;
    }
    Optional<Field> people =
        FileKeys.SERIES
            .read(spec)
            .find("population")
            .or(() -> study.population().find("represents"));
    if (people.isEmpty()) {
      throw spec.refuse(
          "it holds counts, so say among how many people, with its key \"population\" or with"
              + " population.represents");
    }
    return people.get().number(Range.PEOPLE);
  }
}
