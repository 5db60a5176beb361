package org.aliquot.economics;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.study.Parameter;
import org.aliquot.study.Variation;

/** What the uncertain parameters do to one scenario's answer. */
public final class Sensitivity {
  static final List<Measure> MEASURES = List.of(Measure.NMB, Measure.COST, Measure.QALYS_GAINED);

  /** A variation with its price. One that needs no runs has all of its scenario's. */
  record Priced(Variation variation, Map<Measure, Sample> samples) {
    static Priced of(Variation variation, Comparison comparison) {
      return new Priced(
          variation, MEASURES.stream().collect(toMap(measure -> measure, comparison::sample)));
    }

    Sample sample(Measure measure) {
      return requireNonNull(samples.get(measure));
    }
  }

  /**
   * The net benefit with one parameter at an end of its 95% interval.
   *
   * @param benefit the scenario's own mean, plus the change in each pair of runs
   */
  public record End(double value, Sample benefit) {
    /** Over the best of the others; below zero if it is not best. */
    public double leadOf(String strategy) {
      return benefit.mean(strategy)
          - benefit.strategies().stream()
              .filter(other -> !other.equals(strategy))
              .mapToDouble(benefit::mean)
              .max()
              .orElse(0);
    }
  }

  /** What one parameter does. {@code evppi} is what it would be worth to know it. */
  public record Influence(Parameter parameter, double evppi, End low, End high) {}

  private final Map<Measure, Sample> means = new EnumMap<>(Measure.class);
  private final double shareWithoutRuns;
  private final List<double[]> values;
  private final Sample benefit;
  private final Plane plane;
  private final Verdict verdict;
  private final List<Influence> influences = new ArrayList<>();
  private final Comparison scenario;
  private final Sample stated;

  /** {@code variations} are in the order of {@link Study#variationsOf}. */
  Sensitivity(List<Parameter> parameters, Comparison scenario, List<Priced> variations) {
    this.scenario = scenario;
    stated = scenario.sample(Measure.NMB);
    List<Priced> draws = variations.stream().filter(one -> one.variation().isDraw()).toList();
    shareWithoutRuns =
        (double) draws.stream().filter(draw -> !draw.variation().needsRuns()).count()
            / draws.size();
    for (Measure measure : MEASURES) {
      means.put(
          measure,
          new Sample(
              stated.strategies(),
              strategy ->
                  draws.stream()
                      .mapToDouble(draw -> draw.sample(measure).mean(strategy))
                      .toArray()));
    }
    values =
        IntStream.range(0, parameters.size())
            .mapToObj(
                i -> draws.stream().mapToDouble(draw -> draw.variation().values().get(i)).toArray())
            .toList();
    benefit = denoised(Measure.NMB, draws);
    plane = new Plane(denoised(Measure.COST, draws), denoised(Measure.QALYS_GAINED, draws));
    Verdict raw = Verdict.of(raw(Measure.NMB));
    verdict =
        new Verdict(
            raw.best(),
            raw.rival(),
            raw.lead().withSharedError(sharedError(stated.lead(raw.best(), raw.rival()))));
    double evpi = evpi().mean();
    for (int i = 0; i < parameters.size(); i++) {
      influences.add(
          new Influence(
              parameters.get(i),
              Math.min(evpi, evppi(benefit, values.get(i))),
              end(variations.get(draws.size() + 2 * i)),
              end(variations.get(draws.size() + 2 * i + 1))));
    }
  }

  /** Draws that change only prices all have the error of the scenario's own runs. */
  private double sharedError(Estimate ofStated) {
    return shareWithoutRuns == 0 ? 0 : ofStated.se() * shareWithoutRuns;
  }

  /** By the regression method of Strong, Oakley and Brennan (2014). */
  static double evppi(Sample benefit, double[] parameter) {
    Regression given = Regression.of(benefit.matrix(), List.of(parameter));
    return given.terms() == 1 ? 0 : Sample.of(benefit.strategies(), given.fitted()).regret().mean();
  }

  private End end(Priced changed) {
    Sample own = changed.sample(Measure.NMB);
    return new End(
        changed.variation().values().get(0),
        !changed.variation().needsRuns()
            ? own
            : new Sample(
                own.strategies(),
                strategy ->
                    IntStream.range(0, own.size())
                        .mapToDouble(
                            i ->
                                stated.mean(strategy)
                                    + (own.values(strategy)[i] - stated.values(strategy)[i]))
                        .toArray()));
  }

  /** The mean of each draw's runs. */
  Sample raw(Measure measure) {
    return requireNonNull(means.get(measure));
  }

  private Sample denoised(Measure measure, List<Priced> draws) {
    return Denoising.of(
        raw(measure),
        draws.stream()
            .filter(draw -> draw.variation().needsRuns())
            .map(draw -> draw.sample(measure))
            .toList(),
        values);
  }

  List<Double> valuesIn(int draw) {
    return values.stream().map(parameter -> parameter[draw]).toList();
  }

  /** In each draw, without the simulation's noise. */
  public Sample benefit() {
    return benefit;
  }

  /**
   * Over the draws. Its spread is without the simulation's noise, and its standard error with it.
   */
  public Estimate estimate(Measure measure, String strategy) {
    Estimate clean =
        (measure == Measure.NMB ? benefit : measure == Measure.COST ? plane.cost() : plane.effect())
            .estimate(strategy);
    double se =
        raw(measure)
            .estimate(strategy)
            .withSharedError(sharedError(scenario.estimate(measure, strategy)))
            .se();
    return new Estimate(
        clean.mean(), se, clean.sd(), clean.median(), clean.q025(), clean.q975(), clean.count());
  }

  public Plane plane() {
    return plane;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** What it would be worth to know every parameter before choosing. */
  public Estimate evpi() {
    return benefit.regret();
  }

  public List<Influence> influences() {
    return Collections.unmodifiableList(influences);
  }
}
