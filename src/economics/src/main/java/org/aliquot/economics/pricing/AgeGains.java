package org.aliquot.economics.pricing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.aliquot.events.log.RunTotals;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;

/** What each strategy averts in each age group, against the comparator. */
public final class AgeGains {
  public static final List<Measure> MEASURES =
      List.of(Measure.YLL_AVERTED, Measure.DEATHS_AVERTED, Measure.ADMISSIONS_AVERTED);

  private record Key(String strategy, int group, Measure measure) {}

  private final Map<Key, Estimate> estimates = new HashMap<>();

  public AgeGains(
      Scenario scenario, String comparator, int people, Function<String, List<RunTotals>> logs) {
    for (int group = 0;
        group < scenario.base().settings().population().ageGroups().size();
        group++) {
      List<Valuation> others =
          value(scenario.strategy(comparator), people, logs.apply(comparator), group);
      for (String strategy : scenario.strategies().keySet()) {
        List<Valuation> own =
            value(scenario.strategy(strategy), people, logs.apply(strategy), group);
        for (Measure measure : MEASURES) {
          estimates.put(new Key(strategy, group, measure), Estimate.of(measure.of(own, others)));
        }
      }
    }
  }

  private static List<Valuation> value(Setup setup, int people, List<RunTotals> runs, int group) {
    RunPricer pricer = new RunPricer(setup, people);
    return runs.stream().map(run -> pricer.value(run, group)).toList();
  }

  public Estimate of(String strategy, int group, Measure measure) {
    return requireNonNull(estimates.get(new Key(strategy, group, measure)));
  }
}
