package org.aliquot.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.economics.Findings;
import org.aliquot.economics.decision.Outbreaks;
import org.aliquot.economics.decision.Precision;
import org.aliquot.economics.pricing.Comparison;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.economics.pricing.PricedRun;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.events.folder.Manifest;
import org.aliquot.events.folder.Merge;
import org.aliquot.events.folder.OutputFolder;
import org.aliquot.events.folder.Shard;
import org.aliquot.events.log.LogLevel;
import org.aliquot.events.log.RunRecord;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study with a precision, on real runs. */
class BatchesTest {
  /** Enough people and first cases for a steady epidemic. */
  private static final List<String> STEADY =
      List.of("population.households=1000", "initial.exposed=0.03", "days=50", "replicates=60");

  private static final String TWO =
      "sweep={'vaccination.doses.*.efficacyScale':[1,0.9],'economics.vaccinePrice':[10,20]}";

  @TempDir Path temp;

  private Runs run(String folder, Object... more) {
    return Runs.small(temp.resolve(folder), STEADY, List.of(more));
  }

  private static List<Integer> replicates(Runs runs) {
    return runs.results().findings().stream().map(Findings::replicates).toList();
  }

  @Test
  void eachScenarioStopsByItselfWithTheFirstOfTheUsualRuns() {
    Runs early = run("early", TWO, "precision=8%");
    Runs all = run("all", TWO);

    assertThat(replicates(early)).containsExactly(12, 12, 60, 60);
    assertThat(all.runs(1, "1/2")).startsWith(early.runs(1, "1/2").toArray(PricedRun[]::new));
    assertThat(Estimate.of(early.values(1, "1/2", "nmb")).se())
        .isLessThan(0.08 * early.mean(1, "1/2", "nmb"));
    assertThat(early.results().precision().orElseThrow())
        .contains("not assured in 2 of 4 scenarios");
    assertThat(early.cautions())
        .anyMatch(text -> text.contains("8% was not reached in 60 replicates"));
  }

  @Test
  void aFinerPrecisionMakesOnlyTheFurtherRunsAndShardsGiveTheSame() {
    List<String> study = List.of("transmission.re=1.6", TWO);
    int coarse = run("used", study, "precision=0.3").recording().runs().size();
    int[] simulated = {0};
    Progress counting =
        new Progress() {
          @Override
          public void begin(String stage, int steps) {
            simulated[0] += stage.equals("Simulating") ? steps : 0;
          }
        };
    Runs used;
    try (OutputFolder folder = new OutputFolder(temp.resolve("used"))) {
      used =
          Runs.priced(
              new Batch(new LocalWorkers(1), counting)
                  .run(
                      Runs.study(Runs.SMALL, STEADY, study, "precision=0.06"),
                      Shard.ALL,
                      LogLevel.DAILY,
                      folder,
                      false));
    }
    List<Path> shards = List.of(temp.resolve("1"), temp.resolve("2"), temp.resolve("3"));
    for (int i = 0; i < 3; i++) {
      Runs.record(shards.get(i), Runs.SMALL, STEADY, study, "precision=0.06", new Shard(i + 1, 3));
    }

    assertThat(simulated[0]).isPositive().isEqualTo(used.recording().runs().size() - coarse);
    try (OutputFolder folder = new OutputFolder(temp.resolve("merged"))) {
      assertThat(Runs.priced(Merge.into(folder, shards, false)).numbers())
          .isEqualTo(used.numbers());
    }
  }

  @Test
  void aQuickCalibrationThatMissesEndsAsTheUsualOne() {
    List<String> study =
        List.of("transmission.re=2.4", "population.households=100", "replicates=1");
    Manifest.Simulated quick =
        Runs.small(temp.resolve("quick"), study, "precision=0.1").scenario(1).simulated();

    assertThat(quick.measuredRe()).isNotNull();
    assertThat(quick.beta())
        .isEqualTo(Runs.small(temp.resolve("usual"), study).scenario(1).simulated().beta());
  }

  @Test
  void aStudyWithoutAPrecisionKeepsItsBetaInAUsedFolder() {
    List<String> study = List.of("transmission.re=1.6", "replicates=2");
    Runs usual = run("usual", study);
    double quick = run("used", study, "precision=0.1").scenario(1).simulated().beta();

    assertThat(quick)
        .isNotEqualTo(usual.scenario(1).simulated().beta())
        .isCloseTo(usual.scenario(1).simulated().beta(), withinPercentage(1));
    assertThat(run("used", study).numbers()).isEqualTo(usual.numbers());
    assertThat(run("usual", study, "precision=0.1").numbers()).isEqualTo(usual.numbers());
  }

  /** The windows keep one planner for every study that they open. */
  @Test
  void aPlannerDoesNotLendAQuickBetaToAStudyWithoutAPrecision() {
    Function<String, Scenario> with =
        set ->
            Study.load(
                    Path.of("src/testdata/small.json"),
                    List.of("population.households=1000", "transmission.re=1.6", set))
                .scenarios()
                .get(0);
    Planner planner = Planner.local();

    assertThat(planner.calibrate(with.apply("precision=0.1")).measuredRe()).isNull();
    assertThat(planner.calibrate(with.apply("replicates=2")).measuredRe())
        .isCloseTo(1.6, withinPercentage(0.5));
  }

  /** The epidemic dies out in the lockdown in most runs, and returns in a few. */
  @Test
  void aLockdownThatEndsWithFewCasesLeftIsNotSteady() {
    String lockdown = "transmission.factor={'points':[[8,0.02],[%d,1]]}";

    assertThat(replicates(run("short", "precision=0.3", "days=90", lockdown.replace("%d", "10"))))
        .containsExactly(12);
    assertThat(
            replicates(
                run(
                    "long",
                    "precision=0.3",
                    "days=120",
                    "replicates=20",
                    lockdown.replace("%d", "100"))))
        .containsExactly(20);
  }

  @Test
  void theTornadoHasTheReplicatesThatItIsPairedWith() {
    Runs runs =
        run(
            "out",
            "precision=0.2",
            "uncertainty={'draws':2,'parameters':{'vaccination.uptake':{'values':[0.02,0.9]}}}");

    assertThat(replicates(runs)).containsExactly(20);
    assertThat(runs.cautions()).anyMatch(text -> text.contains("raise uncertainty.draws"));
  }

  /**
   * One first case often comes to nothing, and three seldom do. The truth is the mean of a pool.
   */
  @ParameterizedTest
  @CsvSource({"0.001, 0.03", "0.003, 0.08", "0.05, 0.05"})
  void intervalsHoldTheTruthWhetherOrNotChanceDecidesTheOutbreak(double exposed, double beta) {
    Scenario scenario =
        Runs.study(
                Runs.SMALL, "initial.exposed=" + exposed, "days=60", "economics.deliveryCost=3000")
            .scenarios()
            .get(0);
    Map<String, List<RunRecord>> pool = new TrialRuns(Planner.local()).of(scenario, beta, 1000);
    Sample all =
        new Comparison(scenario, "full", 900, name -> RunRecord.totalsOf(pool.get(name)))
            .sample(Measure.NMB);
    Random random = new Random(1);
    int held = 0;
    for (int study = 0; study < 400; study++) {
      int[] drawn = random.ints(202, 0, 1000).toArray();
      for (int count = Precision.FEWEST; ; count = Precision.batchAfter(count)) {
        int[] first = Arrays.copyOf(drawn, count);
        Sample benefit =
            new Sample(
                all.strategies(),
                name -> Arrays.stream(first).mapToDouble(i -> all.values(name)[i]).toArray());
        Supplier<Outbreaks> outbreaks =
            () ->
                Outbreaks.among(
                    scenario, name -> Arrays.stream(first).mapToObj(pool.get(name)::get).toList());
        if (count == drawn.length || new Precision(0.1).mayStop(benefit, outbreaks)) {
          Estimate found = benefit.estimate("1/2");
          held += Math.abs(found.mean() - all.mean("1/2")) <= found.margin() ? 1 : 0;
          break;
        }
      }
    }

    assertThat(held / 400.0).isBetween(0.9, 0.99);
  }
}
