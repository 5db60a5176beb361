package org.aliquot.economics;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.events.Manifest;
import org.aliquot.study.Scenario;

/** The strategies of one scenario, measured against each other replicate by replicate. */
public final class Comparison {
  private final Scenario scenario;
  private final Manifest.Simulated simulated;
  private final String comparator;
  private final Map<String, List<PricedRun>> runs;
  private final Map<String, Double> pBest;

  /** The runs of each strategy are in the order of their replicates. */
  Comparison(
      Scenario scenario,
      Manifest.Simulated simulated,
      String comparator,
      Map<String, List<PricedRun>> runs) {
    this.scenario = scenario;
    this.simulated = simulated;
    this.comparator = comparator;
    this.runs = runs;
    Map<String, double[]> benefits = new LinkedHashMap<>();
    runs.keySet()
        .forEach(
            strategy -> benefits.put(strategy, differences(Measure.NMB, strategy, comparator)));
    pBest = shareOfWins(benefits);
  }

  /** The share of replicates in which each is highest. Ties share the credit equally. */
  static Map<String, Double> shareOfWins(Map<String, double[]> benefits) {
    int replicates = benefits.values().iterator().next().length;
    Map<String, Double> wins = new LinkedHashMap<>();
    for (int i = 0; i < replicates; i++) {
      int replicate = i;
      double highest =
          benefits.values().stream().mapToDouble(all -> all[replicate]).max().orElseThrow();
      long tied = benefits.values().stream().filter(all -> all[replicate] == highest).count();
      benefits.forEach(
          (strategy, all) ->
              wins.merge(strategy, all[replicate] == highest ? 1.0 / tied : 0, Double::sum));
    }
    wins.replaceAll((strategy, count) -> count / replicates);
    return wins;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Manifest.Simulated simulated() {
    return simulated;
  }

  public Estimate estimate(Measure measure, String strategy) {
    return Estimate.of(differences(measure, strategy, comparator));
  }

  /** How much more net benefit one strategy has than another. */
  public Estimate lead(String strategy, String over) {
    return Estimate.of(differences(Measure.NMB, strategy, over));
  }

  public double pBest(String strategy) {
    return requireNonNull(pBest.get(strategy));
  }

  /** The strategies with the highest {@code p_best}, which is the papers' rule; mostly one. */
  public List<String> optimal() {
    double highest = Collections.max(pBest.values());
    // Thirds of a win need not add up to the same last digit.
    return byMeanBenefit().stream().filter(strategy -> pBest(strategy) > highest - 1e-12).toList();
  }

  /** The highest first. */
  public List<String> byMeanBenefit() {
    Map<String, Double> means =
        runs.keySet().stream()
            .collect(toMap(name -> name, name -> estimate(Measure.NMB, name).mean()));
    return runs.keySet().stream()
        .sorted(Comparator.comparing(name -> -requireNonNull(means.get(name))))
        .toList();
  }

  List<PricedRun> runs(String strategy) {
    return requireNonNull(runs.get(strategy));
  }

  private double[] differences(Measure measure, String strategy, String from) {
    List<PricedRun> own = runs(strategy);
    List<PricedRun> others = runs(from);
    return IntStream.range(0, own.size())
        .mapToDouble(i -> measure.of(own.get(i).valuation(), others.get(i).valuation()))
        .toArray();
  }
}
