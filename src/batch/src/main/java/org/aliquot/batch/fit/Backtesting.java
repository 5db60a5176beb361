package org.aliquot.batch.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aliquot.events.folder.Backtest;
import org.aliquot.events.folder.FitRecord;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.fit.Fit;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.Origin;

/** A study's scenarios as they would have been fitted in earlier weeks. */
public final class Backtesting {
  private static final String OPTION = "--backtest";
  private static final int WEEK = 7;

  /** As far ahead as the forecast hubs score. */
  private static final int HORIZONS = 4;

  private final List<Scenario> earlier = new ArrayList<>();

  /** It refuses more weeks than the reports have, before anything is fitted. */
  public Backtesting(Study study, int weeks) {
    for (Scenario scenario : study.scenarios()) {
      Fit fit = scenario.base().fit().orElseThrow();
      int most = fit.series().stream().mapToInt(one -> mostWeeks(one, fit.until())).min().orElse(0);
      if (weeks < 1 || weeks > most) {
        throw new BadInputException(
            OPTION
                + " is "
                + weeks
                + "; "
                + (most == 0
                    ? "a backtest needs three weeks of counts or more in each series"
                    : "allowed: 1 to "
                        + most
                        + ", which leaves two weeks of counts in each series"));
      }
      for (int back = weeks; back >= 1; back--) {
        Assignment until =
            new Assignment(
                "fit.until", Node.Scalar.of(fit.until() - WEEK * back, new Origin(OPTION, "")));
        earlier.add(scenario.everywhereWith(setup -> List.of(until), true));
      }
    }
  }

  private static int mostWeeks(Observed series, int until) {
    return (int)
        IntStream.iterate(until - WEEK, day -> day >= 1, day -> day - WEEK)
            .takeWhile(
                day ->
                    series.within(1, day).total() > 0 && Forecasts.flat(series, day, 1).isPresent())
            .count();
  }

  /** Reports that are still coming in are no outcome to be judged by. */
  private static int lastCompleteDay(Observed series, LocalDate start) {
    List<Observed.Count> kept = Reports.of(series, start).observed().counts();
    return kept.get(kept.size() - 1).last();
  }

  /** Each forecast whose outcome is known. {@code fitter} fits one of the earlier scenarios. */
  public List<Backtest> run(Function<Scenario, FitRecord> fitter) {
    List<Backtest> tests = new ArrayList<>();
    for (Scenario scenario : earlier) {
      FitRecord record = fitter.apply(scenario);
      for (Observed series : scenario.base().fit().orElseThrow().series()) {
        int complete = lastCompleteDay(series, scenario.base().settings().start());
        record.forecasts().stream()
            .filter(
                one ->
                    one.measure().equals(series.kind().label())
                        && one.horizon() <= HORIZONS
                        && one.lastDay() <= complete
                        && !Double.isNaN(one.observed()))
            .forEach(
                one ->
                    tests.add(
                        new Backtest(
                            scenario.number(),
                            one,
                            Forecasts.flat(series, record.until(), one.horizon()).orElseThrow())));
      }
    }
    return tests;
  }
}
