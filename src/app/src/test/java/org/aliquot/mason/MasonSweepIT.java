package org.aliquot.mason;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.aliquot.cli.Jar;
import org.aliquot.cli.Ran;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MASON's own parameter sweep, which MASON 18 lacks. Name a later one with -Dmason.jar=FILE. */
class MasonSweepIT {
  private static final String MASON = System.getProperty("mason.jar", "");

  @TempDir Path temp;

  /** The rows in order of jobs. */
  private List<List<String>> sweep(
      String independent, String min, String max, String divisions, String... said)
      throws IOException, InterruptedException {
    assumeFalse(MASON.isEmpty(), "it needs MASON 21 or later: give -Dmason.jar=FILE");
    Path out = temp.resolve("out.csv");
    Path settings =
        Files.write(
            temp.resolve("sweep.params"),
            List.of(
                "model=" + Dosing.class.getName(),
                "independent=" + independent,
                "min=" + min,
                "max=" + max,
                "divisions=" + divisions,
                "dependent=Infections",
                "steps=90",
                "mod=0",
                "trials=3",
                "threads=4",
                "seed=5",
                "out=" + out));
    Ran ran =
        Jar.finish(
            Jar.java(
                List.of(
                    "-Daliquot.study=" + Ran.SMALL,
                    "-cp",
                    MASON + File.pathSeparator + Jar.FILE,
                    "sim.util.sweep.ParameterSweep",
                    settings.toString())));
    assertThat(ran.err())
        .contains("the sweep runs " + Ran.SMALL)
        .contains(said)
        .doesNotContain("\tat ");
    return Files.readAllLines(out).stream()
        .skip(1)
        .map(line -> List.of(line.split(", ", -1)))
        .sorted(Comparator.comparing(row -> Integer.valueOf(row.get(0))))
        .toList();
  }

  @Test
  void itsRowsAreTheStudysPairedRunsAndARefusedValueHasNone()
      throws IOException, InterruptedException {
    List<List<String>> rows =
        sweep(
            "DoseFraction Strategy", "0 0", "1 1", "3 2", "{DoseFraction=0.0, Strategy=0} are NaN");
    Ran.small(temp.resolve("run"), "--replicates=7");
    assertThat(rows).hasSize(18);
    for (List<String> row : rows) {
      int replicate = 4 + Integer.parseInt(row.get(1));
      String strategy = row.get(3).equals("0.5") ? "1/2" : "full";
      double ran =
          Tables.column(
              temp.resolve("run/runs.csv"),
              "infections",
              "strategy=" + strategy,
              "replicate=" + replicate)[0];
      assertThat(row.get(5)).isEqualTo(row.get(3).equals("0.0") ? "NaN" : Double.toString(ran));
    }
  }
}
