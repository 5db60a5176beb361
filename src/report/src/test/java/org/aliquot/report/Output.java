package org.aliquot.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.batch.Runs;
import org.aliquot.economics.Pricing;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Recording;
import org.aliquot.events.folder.ResultFiles;

/** Fills an output folder as {@code aliquot run} does. See {@link Runs} for the arguments. */
public final class Output {
  private Output() {}

  public static Path small(Path folder, Object... more) {
    return tables(folder, Runs.SMALL, more);
  }

  /** The report would take most of the time. */
  public static Path tables(Path folder, Object study, Object... more) {
    try (OutputFolder out = new OutputFolder(folder)) {
      Recording recording = Runs.record(out, study, more);
      out.publish(recording, Publication.of(recording, out)::writeTables);
    }
    return folder;
  }

  /** Gives the page. */
  public static String report(Path folder, Object study, Object... more) {
    try (OutputFolder out = new OutputFolder(folder)) {
      Recording recording = Runs.record(out, study, more);
      Publication.of(recording, out).into(out, recording);
    }
    return Tables.text(folder.resolve(ResultFiles.REPORT));
  }

  /** The tables of a folder's logs at other prices, in {@code to}. */
  public static Path repriced(Path folder, Path to, String... prices) {
    List<String> sets = Stream.of(prices).map(set -> set.replace('\'', '"')).toList();
    Recording recording = Recording.open(folder);
    try (OutputFolder out = new OutputFolder(to)) {
      out.publishPricing(
          recording,
          sets,
          false,
          Publication.of(Pricing.reprice(recording, sets), to, sets)::writeTables);
    }
    return to;
  }
}
