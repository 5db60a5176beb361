package org.aliquot.batch.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aliquot.batch.Planner;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.LocalWorkers;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private final Planner planner = new Planner(LocalWorkers.onAllCores(), Progress.SILENT);

  private static Scenario scenario(String... sets) {
    return Study.load(Path.of("src/testdata/small.json"), List.of(sets)).scenarios().get(0);
  }

  /** In pairs, a case whose one day of shedding is followed by a sure recovery infects 1 − e^−β. */
  private static Scenario pairs(String target) {
    return scenario(
        target,
        "transmission.householdWeight=1",
        "transmission.measuredIn=naive",
        "population.households=5000",
        "population.householdSizes=[0,1]",
        "population.contacts=[[0,0,0],[0,0,0],[0,0,0]]",
        "initial.exposed=0.05",
        "disease.symptomRisk=0",
        "disease.meanDays.asymptomatic=1",
        "disease.infectiousness.asymptomatic=1");
  }

  @Test
  void betaMatchesAClosedForm() {
    // A twentieth of the partners are first cases themselves.
    assertThat(planner.calibrate(pairs("transmission.re=0.5")).beta())
        .isCloseTo(-Math.log(1 - 0.5 / 0.95), withinPercentage(3));
    assertThat(planner.calibrate(pairs("transmission.beta=1")).measuredRe())
        .isCloseTo(0.95 * (1 - Math.exp(-1)), withinPercentage(1.5));
  }

  @Test
  void anReOutOfReachSaysHowHighItGoes() {
    assertThatThrownBy(() -> planner.calibrate(pairs("transmission.re=2")))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(".*transmission.re is 2; that is out of reach.* 0\\.9[45]");
  }

  @Test
  void startingImmunityCountsUnlessNaiveAndDosesFromDayOneNever() {
    Calibration initial = planner.calibrate(scenario("transmission.re=1.5"));
    assertThat(initial.measuredRe()).isCloseTo(1.5, withinPercentage(0.5));
    assertThat(
            planner
                .calibrate(scenario("transmission.re=1.5", "transmission.measuredIn=naive"))
                .beta())
        .isLessThan(0.9 * initial.beta());
    assertThat(
            planner.calibrate(
                scenario(
                    "transmission.re=1.5",
                    "vaccination.doses.first.supply.points=[[-20,0.006],[1,0.5]]")))
        .isEqualTo(initial);
  }

  @Property(tries = 200, seed = "1")
  void theSearchHitsAnyTargetBelowThePlateau(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.exp(random.nextDouble(-8, 1));
    DoubleUnaryOperator re = beta -> 10 * beta / (beta + scale);
    double target = random.nextDouble(0.01, 9.5);
    double beta =
        new BetaSearch(re, target, 0.002).solveFrom(0.02, random.nextDouble()).orElseThrow();
    assertThat(re.applyAsDouble(beta)).isCloseTo(target, withinPercentage(0.21));
    assertThat(new BetaSearch(re, 10.1, 0.002).solveFrom(0.02, 1)).isEmpty();
  }

  @Test
  void betaDoesNotDependOnWhereTheFirstCasesAre() {
    String map = "population.regions.file=src/testdata/regions.geojson";
    String local = "population.localContacts=0.95";
    assertThat(
            new Planner(LocalWorkers.onAllCores(), Progress.SILENT)
                .calibrate(scenario("transmission.re=1.5", map, local, "initial.region=Hills")))
        .isEqualTo(planner.calibrate(scenario("transmission.re=1.5", map, local)));
  }
}
