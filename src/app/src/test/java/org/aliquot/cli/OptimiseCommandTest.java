package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aliquot.api.PricedStudy;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimiseCommandTest {
  private static final String FRACTIONS =
      Ran.set(
          "choices={'vaccination.doses.*.fraction':{'among':[1,'1/2','1/8']},'vaccination.doses.second.afterDays':{'among':[14,60]}}");
  private static final String HALF_AS_GOOD = Ran.set("vaccination.doses.*.efficacyScale=0.5");
  private static final String UNCERTAIN =
      Ran.set(
          "uncertainty={'draws':40,'parameters':{'vaccination.doses.*.efficacyScale':{'distribution':'uniform','min':0.1,'max':1}}}");

  @TempDir Path temp;

  private Ran ran(String command, String folder, Object... more) {
    return Ran.aliquot(command, Ran.SMALL, "--out", temp.resolve(folder), List.of(more));
  }

  private static String flat(Ran ran) {
    return ran.succeeded().out().replace('\n', ' ');
  }

  private String text(String file) {
    return Tables.text(temp.resolve(file));
  }

  @Test
  void optimiseFindsWhatBruteForceDoesAndItsStudyRunsAsItIs() {
    Map<String, String> all = new TreeMap<>();
    for (String fraction : List.of("1", "1/2", "1/8")) {
      for (int days : List.of(14, 60)) {
        all.put(
            fraction + " " + days,
            "'"
                + fraction
                + " "
                + days
                + "':{'vaccination.doses.*.fraction':'"
                + fraction
                + "','vaccination.doses.second.afterDays':"
                + days
                + "}");
      }
    }
    Ran.small(
        temp.resolve("all"),
        HALF_AS_GOOD,
        "--replicates=60",
        Ran.set("strategies={'full':{}," + String.join(",", all.values()) + "}"));
    PricedStudy brute = PricedStudy.of(temp.resolve("all"));

    String best =
        Collections.max(
            all.keySet(), Comparator.comparingDouble(name -> brute.mean(1, name, "nmb")));

    Ran search = ran("optimize", "out", FRACTIONS, HALF_AS_GOOD, "--replicates=60");

    assertThat(flat(search)).contains("The best strategy of all 6 has", "60 fresh replicates");
    assertThat(PricedStudy.of(temp.resolve("out")).values(1, "best", "nmb"))
        .isEqualTo(brute.values(1, best, "nmb"));
    assertThat(Tables.rows(text("out/candidates.csv")))
        .hasSize(6)
        .first()
        .satisfies(
            row ->
                assertThat(
                        row.get("vaccination.doses.*.fraction")
                            + " "
                            + row.get("vaccination.doses.second.afterDays"))
                    .isEqualTo(best));
    Ran.aliquot("run", temp.resolve("out/best.json"), "--out", temp.resolve("again"), "--no-report")
        .succeeded();
    assertThat(Tables.of(temp.resolve("again"))).isEqualTo(Tables.of(temp.resolve("out")));
    assertThat(text("out/report.html")).contains("candidates that were tried", "What it is worth");
  }

  @Test
  void identicalCandidatesGiveNoGain() {
    assertThat(
            flat(
                ran(
                    "optimise",
                    "out",
                    "--no-report",
                    "--replicates=10",
                    Ran.set("strategies={'full':{}}"),
                    Ran.set(
                        "choices={'vaccination.doses.*.efficacyScale':{'between':[0.2,0.9]}}"))))
        .contains("That is no gain over \"full\"", "No net benefit changes with the choices");
  }

  @Test
  void aSearchThatWasStoppedEndsTheSameOnAnyThreads() throws IOException {
    ran("optimise", "whole", FRACTIONS, "--no-report", "--replicates=12").succeeded();
    try (Stream<Path> journals = Files.list(temp.resolve("whole/tried"))) {
      Path journal = journals.findFirst().orElseThrow();
      String lines = Files.readString(journal);
      Path cut =
          Files.writeString(
              Files.createDirectories(temp.resolve("stopped/tried")).resolve(journal.getFileName()),
              lines.substring(0, lines.length() / 2));

      ran("optimise", "stopped", FRACTIONS, "--no-report", "--replicates=12", "--threads=1")
          .succeeded();
      ran("optimise", "whole", FRACTIONS, "--no-report", "--replicates=12").succeeded();

      assertThat(text("stopped/candidates.csv")).isEqualTo(text("whole/candidates.csv"));
      assertThat(Files.readAllLines(cut).size())
          .isLessThanOrEqualTo(Files.readAllLines(journal).size() + 1);
      assertThat(journal).hasContent(lines);
    }
    ran("optimise", "whole", FRACTIONS, Ran.set("days=80")).refused("a different study");
  }

  @Test
  void aBudgetHoldsWithUncertaintyAndWithAFit() {
    ran(
            "optimise",
            "drawn",
            FRACTIONS,
            UNCERTAIN,
            "--no-report",
            Ran.set("objective={'maximise':'deaths_averted','budget':0}"),
            Ran.set("economics.deliveryCost=200"))
        .succeeded();
    Ran fitted =
        Ran.aliquot(
            "optimise",
            "src/testdata/fit.json",
            "--out",
            temp.resolve("fitted"),
            "--no-report",
            Ran.set("choices={'vaccination.doses.*.fraction':{'among':[1,'1/4']}}"));

    assertThat(Tables.column(temp.resolve("drawn/candidates.csv"), "cost", "rank=1")[0])
        .isLessThanOrEqualTo(0);
    assertThat(Tables.column(temp.resolve("drawn/candidates.csv"), "cost", "within_budget=0"))
        .isNotEmpty();
    assertThat(flat(fitted)).contains("4 fresh draws");
    Ran.aliquot(
            "run", temp.resolve("fitted/best.json"), "--out", temp.resolve("again"), "--no-report")
        .succeeded();
    assertThat(Tables.of(temp.resolve("again"))).isEqualTo(Tables.of(temp.resolve("fitted")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "choices={'transmission.beta':{'among':[0.1,0.2]}} | the strategies of a scenario share"
            + " this value",
        "choices={'vaccination.uptak':{'among':[0.1,0.2]}} | uptake",
        "choices={'vaccination.uptake':{'among':[]}} | it is empty",
        "choices={'vaccination.uptake':{'among':[0.5,2]}} | vaccination.uptake is 2",
        "choices={'vaccination.doses.second.afterDays':{'between':[50,20]}} | the range is empty",
        "choices={'vaccination.doses.*.onsetDays':{'between':[5,20],'byAge':true}} | no value for"
            + " each age",
        "choices={'vaccination.uptake':{'order':[0.5,1]}} | only the tiers",
        "choices=null | nothing to search",
        "objective.maximise=joy | allowed",
        "objective.budget=-1e12 | no candidate meets it"
      })
  void whatCannotBeSearchedIsRefused(String set, String message) {
    ran("optimise", "out", FRACTIONS, Ran.set(set)).refused(message);
  }

  @Test
  void aRangeIsOfWholeNumbersOnlyIfItsKeyIs() {
    ran(
            "optimise",
            "out",
            "--no-report",
            Ran.set(
                "choices={'vaccination.uptake':{'between':[0,1]},'vaccination.doses.second.afterDays':{'between':[20,21]}}"))
        .succeeded();

    Path tried = temp.resolve("out/candidates.csv");
    assertThat(Arrays.stream(Tables.column(tried, "vaccination.uptake")))
        .anyMatch(uptake -> uptake > 0 && uptake < 1);
    assertThat(Tables.column(tried, "vaccination.doses.second.afterDays")).containsOnly(20, 21);
  }

  @Test
  void tooManyValuesToChooseAmongAreRefused() {
    ran(
            "optimise",
            "out",
            Ran.set("choices={'vaccination.uptake':{'among':[" + "0.5,".repeat(1000) + "1]}}"))
        .refused("among", "1,000");
  }
}
