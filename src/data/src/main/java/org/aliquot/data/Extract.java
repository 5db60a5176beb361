package org.aliquot.data;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.tables.Table;

/**
 * What was taken from a file, before it is fitted to a study's ages or dates.
 *
 * @param labels of its rows: ages, household sizes or days; none where the file has none
 * @param note what was understood, for the user to check
 * @param cautions what is probably wrong with the file
 */
public record Extract(
    List<String> labels, List<List<Double>> values, String note, List<String> cautions) {
  public Extract(List<String> labels, List<List<Double>> values, String note) {
    this(labels, values, note, List.of());
  }

  /** With what was chosen and doubted while the table was read. */
  public Extract withRemarksOf(Table table) {
    Stream<String> notes = Stream.concat(table.choices().stream(), Stream.of(note));
    return new Extract(labels, values, notes.collect(joining("; ")), table.cautions());
  }

  public static Extract ofColumn(List<String> labels, List<Double> column, String note) {
    return new Extract(labels, column.stream().map(List::of).toList(), note);
  }

  public List<Double> column() {
    return values.stream().map(row -> row.get(0)).toList();
  }

  public List<AgeRange> bands() {
    return labels.stream().map(label -> AgeRange.parse(label).orElseThrow()).toList();
  }
}
