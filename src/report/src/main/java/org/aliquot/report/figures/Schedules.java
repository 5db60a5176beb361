package org.aliquot.report.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.report.Conclusions;
import org.aliquot.report.ScenarioView;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;

/** The doses of the strategies that the figures show, by name. */
record Schedules(ScenarioView view, StrategyStyles styles) {
  static final int PANEL_HEIGHT = 220;
  private static final int MOST_PANELS = 4;

  List<Dose> of(String strategy) {
    return view.settings(strategy).vaccination().doses();
  }

  /** Its place in a strategy's schedule, or -1. */
  int placeOf(String dose, String strategy) {
    return of(strategy).stream().map(Dose::name).toList().indexOf(dose);
  }

  /** Of a long schedule, the last: they are the ones that a run is likeliest to be about. */
  List<String> names() {
    List<String> all =
        styles.names().stream()
            .flatMap(strategy -> of(strategy).stream())
            .map(Dose::name)
            .distinct()
            .toList();
    return all.subList(Math.max(0, all.size() - MOST_PANELS), all.size());
  }

  /** The first dose that some strategy reduces, or else the first of all. */
  int contested() {
    return styles.names().stream()
        .flatMap(strategy -> view.settings(strategy).programmes().values().stream())
        .map(Programme::doses)
        .flatMapToInt(
            doses -> IntStream.range(0, doses.size()).filter(i -> doses.get(i).isReduced()))
        .min()
        .orElse(0);
  }

  static String quoted(String dose) {
    return Conclusions.quoted(Plots.shortened(dose, 100));
  }
}
