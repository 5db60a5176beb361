package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.api.DosingStudy;
import org.aliquot.api.PricedStudy;
import org.aliquot.economics.decision.Assumption;
import org.aliquot.economics.decision.Trial;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.Recording;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.design.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code optimise}, {@code stress}, {@code evsi} and the files of {@code threshold}. */
class SearchCommandsTest {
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
  void stressFindsWhatAThresholdDoesAndItsRegretIsThatOfARun() {
    Ran stress = ran("stress", "out", "--replicates=12");
    ran(
            "threshold",
            "threshold",
            "--replicates=12",
            "--vary=vaccination.doses.*.efficacyScale",
            "--between",
            0.2,
            1)
        .succeeded();
    Ran.small(
        temp.resolve("weak"), "--replicates=12", Ran.set("vaccination.doses.*.efficacyScale=0.2"));

    assertThat(flat(stress))
        .contains("can reverse the advice", "of a full dose's efficacy, \"full\" is best");
    Path table = temp.resolve("out/stress.csv");
    assertThat(
            Tables.rows(Tables.text(table)).stream().map(row -> row.get("assumption")).distinct())
        .hasSize(Assumption.values().length);
    assertThat(Tables.column(table, "regret", "is_stated=1")).containsOnly(0);
    assertThat(Tables.column(table, "regret", "assumption=efficacy", "value=0.2", "best=full")[0])
        .isCloseTo(
            -PricedStudy.of(temp.resolve("weak")).mean(1, "1/2", "nmb"), withinPercentage(1e-9));
    assertThat(
            Tables.column(
                temp.resolve("threshold/threshold.csv"), "nmb", "value=0.2", "strategy=1/2")[0])
        .isCloseTo(
            PricedStudy.of(temp.resolve("weak")).mean(1, "1/2", "nmb"), withinPercentage(1e-9));
    assertThat(temp.resolve("threshold/figures/scenario-1-threshold.svg")).exists();
    assertThat(text("out/report.html"))
        .containsPattern(
            "</h1><div><div class=\"answer found\"><p class=\"recommendation\">Of the 10"
                + " assumptions");

    Ran.aliquot("economics", temp.resolve("out"), "--no-report").succeeded();
    assertThat(table).exists();
    Ran.aliquot("economics", temp.resolve("out"), "--no-report", "--set=economics.vaccinePrice=1")
        .succeeded();
    assertThat(table).doesNotExist();
  }

  @Test
  void aLateStartIsTheProgrammeWrittenLater() {
    String programme =
        "vaccination={'stock':[[%d,200000],[%d,90000]],'capacity':{'points':[[%1$d,0.02],[%2$d,0.002]]},"
            + "'until':%d,'priority':[{'ages':'60+','from':%1$d},{'ages':'12-59','from':%2$d}],"
            + "'doses':[{'name':'only','onsetDays':3,'efficacy':[{'fromDay':0,'infection':0.9,'symptoms':0.9}]}]}";
    List<String> rest =
        List.of(
            Ran.set("strategies={'none':{'vaccination.active':false},'full':{}}"),
            "--set=comparator=none",
            "--set=economics.vaccinePrice=1000",
            "--set=vaccination=null");
    ran(
            "stress",
            "out",
            "--no-report",
            rest,
            Ran.set(String.format(Locale.ROOT, programme, 1, 9, 20)))
        .succeeded();
    Ran.small(
        temp.resolve("late"), rest, Ran.set(String.format(Locale.ROOT, programme, 61, 69, 80)));

    assertThat(
            Tables.column(
                temp.resolve("out/stress.csv"), "regret", "assumption=later_start", "value=60")[0])
        .isPositive()
        .isCloseTo(
            -PricedStudy.of(temp.resolve("late")).mean(1, "full", "nmb"), withinPercentage(1e-9));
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
  void findingsAreNotKeptForASweepInAnotherOrder() {
    Ran.small(temp);
    Manifest manifest = Recording.open(temp).manifest();

    assertThat(
            Stream.of("{'seed':[1,2],'days':[8,9]}", "{'days':[8,9],'seed':[1,2]}")
                .map(axes -> List.of("sweep=" + axes.replace('\'', '"')))
                .map(sets -> manifest.keyAt(Study.load(Path.of(Ran.SMALL), sets))))
        .doesNotHaveDuplicates();
  }

  @Test
  void tooManyValuesToChooseAmongAreRefused() {
    ran(
            "optimise",
            "out",
            Ran.set("choices={'vaccination.uptake':{'among':[" + "0.5,".repeat(1000) + "1]}}"))
        .refused("among", "1,000");
  }

  @Test
  void theSearchHasOtherDrawsThanItsWinnerIsScoredOn() {
    Study study = Study.load(Path.of(Ran.SMALL), List.of(UNCERTAIN.substring("--set=".length())));
    Uncertainty draws = study.uncertainty().orElseThrow();
    Scenario scenario = study.scenarios().get(0);

    assertThat(IntStream.range(0, 40))
        .filteredOn(
            draw ->
                draws
                    .drawsOf(scenario)
                    .apply(draw)
                    .effect()
                    .equals(draws.otherDrawsOf(scenario).apply(draw).effect()))
        .hasSizeLessThan(3);
  }

  @Test
  void stressLeavesAFitAsItIs() throws IOException {
    PricedStudy stressed =
        DosingStudy.load(
                Path.of("src/testdata/fit.json"), "fit.draws=2", "population.households=2000")
            .stress(temp);

    assertThat(stressed.conclusions().get(0)).contains("10 assumptions");
    try (Stream<Path> fits = Files.list(temp.resolve("fitted-draws"))) {
      assertThat(fits).hasSize(1);
    }
  }

  @Test
  void evsiRisesWithSizeStaysUnderTheEvppiAndFindsABestSize() {
    Ran.small(temp.resolve("out"), UNCERTAIN);
    Object[] evsi = {
      "evsi",
      temp.resolve("out"),
      "--parameter=vaccination.doses.*.efficacyScale",
      "--sizes=100,1000,100000"
    };

    Ran trial = Ran.aliquot(List.of(evsi), "--attack-rate=0.1", "--cost-per-participant=300");

    assertThat(flat(trial)).contains("The best size is about");
    double[] worth = Tables.column(temp.resolve("out/evsi.csv"), "evsi");
    assertThat(worth).hasSize(3).isSorted().doesNotHaveDuplicates();
    assertThat(worth[2])
        .isBetween(
            0.9
                * Tables.column(
                    temp.resolve("out/value_of_information.csv"), "value", "measure=evppi")[0],
            Tables.column(temp.resolve("out/value_of_information.csv"), "value", "measure=evppi")[
                0]);
    assertThat(
            PricedStudy.of(temp.resolve("out"))
                .evsi(1, "vaccination.doses.*.efficacyScale", Trial.ofTwoArms(0.1), 1000)[0])
        .isEqualTo(worth[1]);
    assertThat(text("out/report.html")).contains("What a trial is worth, by its size");
    Ran.aliquot(List.of(evsi)).refused("one of --binomial");
    Ran.aliquot(List.of(evsi), "--sd=0").refused("above 0");
    Ran.aliquot("evsi", temp.resolve("out"), "--parameter=days", "--binomial")
        .refused("no uncertain parameter days");
  }
}
