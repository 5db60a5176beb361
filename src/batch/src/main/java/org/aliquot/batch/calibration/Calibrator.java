package org.aliquot.batch.calibration;

import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.batch.Progress;
import org.aliquot.batch.workers.Workers;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.model.disease.NextGeneration;
import org.aliquot.study.Limits;
import org.aliquot.study.Settings;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.disease.Transmissibility;

/** Finds the beta at which the first cases cause as many infections as a study asks for. */
public final class Calibrator {
  private static final int FEWEST_RUNS = 100;
  private static final int MOST_RUNS = 1_000;

  /** This many cases pin Re down to about half a per cent. */
  private static final int CASES_WANTED = 40_000;

  /** A rough search, on this share of the runs, finds where the full one should look. */
  private static final double ROUGH_SHARE = 0.08;

  private static final double FIRST_GUESS = 0.02;
  private static final double TOLERANCE = 0.002;

  /** As close as Re is measured. It halves the time that many draws take. */
  private static final double DRAW_TOLERANCE = 0.005;

  /** The most, as a share, that a quick calibration moves beta without measuring again. */
  private static final double LONGEST_STEP = 0.04;

  private record Guess(double beta, double elasticity) {}

  private final Settings settings;
  private final Community community;
  private final Workers workers;
  private final Progress progress;
  private final int initialCases;
  private final int runs;

  public Calibrator(Settings scenario, Community community, Workers workers, Progress progress) {
    settings = scenario.forCalibration();
    this.community = community;
    this.workers = workers;
    this.progress = progress;
    initialCases = settings.initial().cases(community.size());
    // An outbreak from few cases may die out before it has infected the whole cohort.
    runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, CASES_WANTED / Math.max(1, initialCases)));
  }

  /**
   * If it is {@code quick}, Re is measured in full only once, and a small miss is mended along the
   * slope. What that leaves is far less than the error of measuring Re.
   */
  public Calibration calibrate(boolean quick) {
    if (!needsSearch()) {
      double beta = knownBeta();
      return new Calibration(
          beta,
          initialCases == 0
              ? null
              : measure(beta, Math.min(FEWEST_RUNS, 1 + CASES_WANTED / initialCases)));
    }
    BetaSearch full = search(runs, TOLERANCE);
    Guess guess = quick ? guessFrom(fromNextGeneration()) : guess();
    double miss = wantedRe() / full.reAt(guess.beta());
    if (quick && Math.abs(StrictMath.log(miss)) < LONGEST_STEP * guess.elasticity()) {
      return new Calibration(guess.beta() * StrictMath.pow(miss, 1 / guess.elasticity()), null);
    }
    return solve(full, quick ? guess() : guess);
  }

  /** Where R0 would be the Re that is wanted, if it rose in proportion to beta. */
  private double fromNextGeneration() {
    double r0 = new NextGeneration(community, settings).r0At(FIRST_GUESS);
    return r0 > 0 ? Math.min(Limits.BETA, FIRST_GUESS * wantedRe() / r0) : FIRST_GUESS;
  }

  /**
   * For one of many draws. A given beta is taken without measuring its Re.
   *
   * @param curve the Re at each beta that was measured in this setting, for any target; it is added
   *     to
   */
  public Calibration calibrateNear(Calibration near, Map<Double, Double> curve) {
    if (!needsSearch()) {
      return new Calibration(knownBeta(), null);
    }
    BetaSearch full =
        new BetaSearch(
            beta -> curve.computeIfAbsent(beta, first -> measure(beta, runs)),
            wantedRe(),
            DRAW_TOLERANCE);
    Double re = near.measuredRe();
    return solve(
        full,
        guessOn(curve, full)
            .orElseGet(
                () ->
                    re == null || re == 0
                        ? guess()
                        : guessFrom(Math.min(Limits.BETA, near.beta() * wantedRe() / re))));
  }

  /** Between the nearest measurements on either side of the target, if there are such. */
  private Optional<Guess> guessOn(Map<Double, Double> curve, BetaSearch search) {
    NavigableMap<Double, Double> betaByRe = new TreeMap<>();
    curve.forEach((beta, re) -> betaByRe.merge(re, beta, Math::min));
    Map.Entry<Double, Double> below = betaByRe.floorEntry(wantedRe());
    Map.Entry<Double, Double> above = betaByRe.higherEntry(wantedRe());
    if (below == null
        || above == null
        || below.getKey() == 0
        || below.getValue() >= above.getValue()) {
      return Optional.empty();
    }
    double elasticity = search.elasticity(below.getValue(), above.getValue());
    return Optional.of(
        new Guess(
            Stream.of(below, above)
                .filter(
                    point -> Math.abs(point.getKey() - wantedRe()) <= DRAW_TOLERANCE * wantedRe())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(
                    below.getValue() * StrictMath.pow(wantedRe() / below.getKey(), 1 / elasticity)),
            elasticity));
  }

  private Calibration solve(BetaSearch full, Guess guess) {
    double beta =
        full.solveFrom(guess.beta(), guess.elasticity())
            .orElseThrow(() -> outOfReach(full.reAt(full.best())));
    return new Calibration(beta, full.reAt(beta));
  }

  /**
   * Within a few per cent, in a small part of the time. It too refuses an Re that is out of reach.
   */
  public double roughBeta() {
    return needsSearch() ? guess().beta() : knownBeta();
  }

  private boolean needsSearch() {
    return settings.transmission().target() instanceof Transmissibility.Re;
  }

  /** As it is given, or as it follows from R0. */
  private double knownBeta() {
    return settings.transmission().target() instanceof Transmissibility.R0 r0
        ? new NextGeneration(community, settings).betaFor(r0.value())
        : ((Transmissibility.Beta) settings.transmission().target()).value();
  }

  private Guess guess() {
    return guessFrom(FIRST_GUESS);
  }

  private Guess guessFrom(double first) {
    if (initialCases == 0) {
      throw new UnworkableSettingException(
          "initial.exposed",
          "Re is measured on the first cases, so there must be some; or give transmission.beta");
    }
    BetaSearch rough = search((int) (runs * ROUGH_SHARE), 0.01);
    OptionalDouble beta = rough.solveFrom(first, 1);
    if (beta.isPresent()) {
      return new Guess(
          beta.getAsDouble(), rough.elasticity(beta.getAsDouble(), beta.getAsDouble() * 1.15));
    }
    double highest = measure(rough.best(), runs);
    if (highest < wantedRe()) {
      throw outOfReach(highest);
    }
    return new Guess(rough.best(), 0);
  }

  private double wantedRe() {
    return ((Transmissibility.Re) settings.transmission().target()).value();
  }

  private BetaSearch search(int sample, double tolerance) {
    return new BetaSearch(beta -> measure(beta, sample), wantedRe(), tolerance);
  }

  /** Every beta meets the same luck, so that Re is a steady function of it. */
  private double measure(double beta, int sample) {
    LongAdder cases = new LongAdder();
    LongAdder offspring = new LongAdder();
    workers.perform(
        community,
        IntStream.rangeClosed(1, sample)
            .mapToObj(
                replicate -> new Cohort.Follow(new Run(settings, beta, replicate, "calibration")))
            .toList(),
        (count, task) -> {
          cases.add(count.cases());
          offspring.add(count.offspring());
        });
    double re = offspring.doubleValue() / cases.doubleValue();
    progress.measured(beta, re);
    return re;
  }

  private static UnworkableSettingException outOfReach(double highest) {
    return new UnworkableSettingException(
        "transmission.re",
        String.format(
            Locale.ROOT,
            "that is out of reach: in this community Re goes up to about %.2f",
            Math.floor(highest * 100) / 100));
  }
}
