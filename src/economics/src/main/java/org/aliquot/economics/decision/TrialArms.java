package org.aliquot.economics.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.design.Parameter;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.FollowedSchedule;
import org.aliquot.study.vaccine.Programme;
import org.hipparchus.util.FastMath;

/**
 * A trial of one dose as a fraction against full doses. Each arm has the protection against
 * infection that the model gives it, on the day on which full doses protect best.
 *
 * @param drawn the scenario at each value of the parameter
 * @param step of the strategy, from 0
 * @param place of that dose in the strategy's schedule
 */
record TrialArms(DoubleFunction<Scenario> drawn, String strategy, int step, int place) {
  /** Of the last strategy, and its last dose, whose protection the parameter moves. */
  static TrialArms of(Parameter parameter, Scenario scenario) {
    DoubleFunction<Scenario> drawn = parameter.in(scenario);
    List<TrialArms> all = new ArrayList<>();
    scenario
        .strategies()
        .forEach(
            (name, setup) -> {
              List<Setup> steps = setup.steps().values();
              for (int step = 0; step < steps.size(); step++) {
                int doses = steps.get(step).settings().vaccination().doses().size();
                for (int place = 0; place < doses; place++) {
                  all.add(new TrialArms(drawn, name, step, place));
                }
              }
            });
    all.removeIf(
        arms ->
            !parameter.path().endsWith(".efficacyScale")
                || !(arms.risk(parameter.low(), false) > arms.risk(parameter.high(), false)));
    if (all.isEmpty()) {
      throw new BadInputException(
          "a trial of two arms measures the efficacyScale of a fraction that protects against"
              + " infection, and "
              + parameter.path()
              + " is not that");
    }
    return all.get(all.size() - 1);
  }

  /** The trial is taken to meet the last variant that arrives. */
  private static int variant(Settings settings) {
    return IntStream.range(1, settings.allVariants().size())
        .filter(one -> settings.allVariants().get(one).imports().isEverPositive(settings.days()))
        .max()
        .orElse(0);
  }

  static String variantInWords(Settings settings) {
    return settings.variants().isEmpty()
        ? ""
        : " with " + Caution.quoted(settings.allVariants().get(variant(settings)).name());
  }

  /**
   * For each value, the log ratio of the arms' risks after the transform that stabilises its
   * variance. With n in each arm that variance is (1/p₁ + 1/p₀) ÷ n, and after it 1 ÷ n.
   */
  double[] stabilisedLogRatios(double[] values, double attackRate) {
    double full = attackRate * risk(values[0], true);
    return Arrays.stream(values)
        .map(
            value ->
                full == 0
                    ? 0
                    : 2
                        * Math.sqrt(full)
                        * FastMath.asinh(Math.sqrt(attackRate * risk(value, false) / full)))
        .toArray();
  }

  /** Relative to the unvaccinated, among the ages that get this dose as a fraction; NaN if none. */
  private double risk(double value, boolean inFull) {
    List<Setup> steps = drawn.apply(value).strategy(strategy).steps().values();
    Settings settings = steps.get(Math.min(step, steps.size() - 1)).settings();
    Programme programme = settings.vaccination();
    if (!programme.active()) {
      return Double.NaN;
    }
    Dose dose = programme.doses().get(place);
    FollowedSchedule full = new FollowedSchedule(settings, programme.inFull());
    FollowedSchedule arm = inFull ? full : new FollowedSchedule(settings, programme);
    List<Double> shares = settings.population().ageShares();
    int variant = variant(settings);
    double risk = 0;
    double people = 0;
    for (int group : arm.groups()) {
      if (dose.fraction().get(group) < 1 && place < arm.doseDays(group).length) {
        int day =
            dose.inFull()
                .stepDays(group, settings.allVariants().get(variant))
                .map(since -> full.doseDays(group)[place] + since)
                .reduce(
                    (best, later) ->
                        full.on(later, group, variant, place + 1).infection()
                                > full.on(best, group, variant, place + 1).infection()
                            ? later
                            : best)
                .orElseThrow();
        double share = shares.isEmpty() ? 1 : shares.get(group);
        risk += share * (1 - arm.on(day, group, variant, place + 1).infection());
        people += share;
      }
    }
    return risk / people;
  }
}
