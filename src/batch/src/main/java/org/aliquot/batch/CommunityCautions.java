package org.aliquot.batch;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.geo.Region;
import org.aliquot.input.Digits;
import org.aliquot.model.community.Community;
import org.aliquot.study.Programme;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.Transmissibility;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.caution.StudyCautions;

/** The cautions that show once a scenario has its people. */
public final class CommunityCautions {
  /** First cases who are more of the community than this infect each other's contacts. */
  private static final double MOST_MEASURED = 0.05;

  private static final double WIDEST_RATIO = 1.5;

  private CommunityCautions() {}

  public static List<Caution> about(Scenario scenario, Community community) {
    return Stream.of(
            community.readings().stream().flatMap(StudyCautions::of),
            emptyTiers(scenario, community),
            guessedTiers(scenario, community),
            representsOthers(scenario.base(), community),
            tooSmallForRe(scenario.base().settings(), community.size()))
        .flatMap(some -> some)
        .toList();
  }

  private static Stream<Programme> programmesOf(Scenario scenario) {
    return Stream.concat(
            Stream.of(scenario.base().settings().past().vaccination()),
            scenario.strategies().values().stream()
                .map(setup -> setup.settings().vaccination())
                .filter(Programme::active))
        .distinct();
  }

  private static Stream<Caution> emptyTiers(Scenario scenario, Community community) {
    BitSet ages = new BitSet();
    IntStream.range(0, community.size()).forEach(person -> ages.set(community.ageOf(person)));
    return programmesOf(scenario)
        .flatMap(
            programme ->
                IntStream.range(0, programme.priority().size())
                    .filter(tier -> ages.stream().noneMatch(age -> programme.tierOf(age) == tier))
                    .mapToObj(tier -> programme.priority().get(tier).ages().label()))
        .distinct()
        .map(
            tier ->
                new Caution(
                    "empty tier " + tier,
                    String.format(
                        "The tier of ages %s is empty: nobody in the simulated community falls in"
                            + " it, and the oldest is %s. Check its ages, give population.ageShares"
                            + " a census with finer bands, or simulate more people.",
                        tier, ages.length() - 1)));
  }

  private static Stream<Caution> guessedTiers(Scenario scenario, Community community) {
    return scenario
        .base()
        .settings()
        .population()
        .openBand()
        .filter(band -> community.hasDrawnAges())
        .stream()
        .flatMap(
            band ->
                programmesOf(scenario)
                    .flatMap(programme -> programme.priority().stream())
                    .map(Programme.Tier::ages)
                    .filter(
                        tier ->
                            tier.youngest() > band.youngest()
                                || (band.contains(tier.oldest())
                                    && tier.oldest() < band.youngest() + band.span() - 1))
                    .map(
                        tier ->
                            new Caution(
                                "guessed tier " + tier.label(),
                                String.format(
                                    "The tier of ages %s cuts the open age group %s, whose people"
                                        + " are spread evenly over %s years, so its size is a"
                                        + " guess. Give population.ageShares a census with finer"
                                        + " bands.",
                                    tier.label(), band.label(), band.span()))));
  }

  private static Stream<Caution> representsOthers(Setup setup, Community community) {
    double represents = setup.represents(community.size());
    Map<String, Double> totals = new LinkedHashMap<>();
    totals.put("census", setup.settings().population().census().total());
    community
        .householdMap()
        .ifPresent(
            map -> totals.put("map", map.regions().stream().mapToDouble(Region::population).sum()));
    return totals.entrySet().stream()
        .filter(
            total ->
                setup.valueAt("population.represents").isPresent()
                    && countsOthers(total.getValue(), represents))
        .map(
            total ->
                new Caution(
                    "represents " + total.getKey(),
                    String.format(
                        "Results are scaled to %s people, but the %s has %s. If"
                            + " population.represents comes from another country's study, set it;"
                            + " if the %s is in thousands, say so in its heading.",
                        Digits.few(represents, 12),
                        total.getKey(),
                        Digits.few(Math.rint(total.getValue()), 12),
                        total.getKey())));
  }

  /** Shares, per cent, a standard population and thousands say nothing against it. */
  private static boolean countsOthers(double total, double represents) {
    DoublePredicate isAbout =
        people -> Math.max(people / represents, represents / people) <= WIDEST_RATIO;
    boolean isStandard =
        DoubleStream.of(1e3, 1e5).anyMatch(round -> Math.abs(total / round - 1) < 0.002);
    boolean inThousands = isAbout.test(1000 * total) && (total < 1e5 || total != Math.rint(total));
    return total > 102 && !isStandard && !inThousands && !isAbout.test(total);
  }

  private static Stream<Caution> tooSmallForRe(Settings settings, int people) {
    int cases =
        Math.min(
            people,
            Math.max(settings.transmission().infectors(), settings.initial().cases(people)));
    if (!(settings.transmission().target() instanceof Transmissibility.Re)
        || cases <= Math.ceil(MOST_MEASURED * people)) {
      return Stream.empty();
    }
    return Stream.of(
        new Caution(
            "too small for Re",
            String.format(
                Locale.ROOT,
                "The community is too small to measure Re: its first %,d cases are %.0f%% of its"
                    + " %,d people. They use up each other's contacts, so beta comes out too high."
                    + " %s, or give transmission.beta.",
                cases,
                100.0 * cases / people,
                people,
                cases > settings.initial().cases(people)
                    ? "Simulate more people, lower transmission.infectors"
                    : "Lower initial.exposed")));
  }
}
