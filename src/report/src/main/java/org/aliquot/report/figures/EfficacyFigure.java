package org.aliquot.report.figures;

import static java.util.stream.Collectors.joining;

import java.awt.Stroke;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.report.Conclusions;
import org.aliquot.report.ScenarioView;
import org.aliquot.report.look.Palette;
import org.aliquot.study.Protection;
import org.aliquot.study.Variant;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;

/** How well and how long each dose protects. */
public final class EfficacyFigure {
  /** A risk, and the share of it that is taken away among all who are vaccinated. */
  private record Risk(String name, Stroke stroke, ToDoubleFunction<Protection> amongInfected) {
    double percent(Protection protection) {
      return 100
          * (1 - (1 - protection.infection()) * (1 - amongInfected.applyAsDouble(protection)));
    }
  }

  private static final List<Risk> RISKS =
      List.of(
          new Risk("infection", Plots.LINE, protection -> 0),
          new Risk("symptoms", Plots.DASHED, Protection::symptoms),
          new Risk("admission", Plots.DOTTED, Protection::admission));

  private final ScenarioView view;
  private final StrategyStyles styles;
  private final Schedules schedules;

  public EfficacyFigure(ScenarioView view, StrategyStyles styles) {
    this.view = view;
    this.styles = styles;
    schedules = new Schedules(view, styles);
  }

  /** None where no strategy gives doses, and for two age groups where those differ most. */
  public List<Figure> all() {
    List<AgeRange> groups = view.settings().population().ageGroups();
    int oldest = groups.size() - 1;
    Map<String, List<List<Protection>>> ofOldest = byStrategy(oldest);
    if (ofOldest.isEmpty()) {
      return List.of();
    }
    for (int group = oldest - 1; group >= 0; group--) {
      if (!byStrategy(group).equals(ofOldest)) {
        return List.of(
            figure("efficacy", " at ages " + groups.get(oldest).label(), ofOldest),
            figure("efficacy-younger", " at ages " + groups.get(group).label(), byStrategy(group)));
      }
    }
    return List.of(figure("efficacy", "", ofOldest));
  }

  /** For each strategy that gives doses: by dose, and days since it. */
  private Map<String, List<List<Protection>>> byStrategy(int group) {
    Map<String, List<List<Protection>>> curves = new LinkedHashMap<>();
    for (String strategy : styles.names()) {
      if (view.settings(strategy).vaccination().active()) {
        curves.put(
            strategy,
            schedules.names().stream().map(dose -> curve(strategy, dose, group)).toList());
      }
    }
    return curves;
  }

  private List<Protection> curve(String strategy, String name, int group) {
    int place = schedules.placeOf(name, strategy);
    return place < 0
        ? List.of()
        : IntStream.rangeClosed(0, view.settings().days())
            .mapToObj(
                days -> schedules.of(strategy).get(place).protection(group, Variant.ORIGINAL, days))
            .toList();
  }

  private Figure figure(String name, String ages, Map<String, List<List<Protection>>> curves) {
    // Strategies whose doses protect alike share one line.
    Map<List<List<Protection>>, List<String>> alike = new LinkedHashMap<>();
    curves.forEach(
        (strategy, own) -> alike.computeIfAbsent(own, first -> new ArrayList<>()).add(strategy));
    List<XYPlot> panels = new ArrayList<>();
    for (String dose : schedules.names()) {
      XYPlot panel = Plots.plot(view.dayAxis("Days since " + Schedules.quoted(dose)), null);
      alike.forEach(
          (own, strategies) -> drawRisks(panel, own.get(panels.size()), strategies.get(0)));
      panels.add(panel);
    }
    Stream<LegendItem> keys =
        Stream.concat(
            alike.values().stream()
                .map(group -> new LegendItem(label(group), styles.colour(group.get(0)))),
            RISKS.stream()
                .map(risk -> Plots.key("against " + risk.name(), Palette.INK, risk.stroke())));
    return view.figure(
        name,
        "Efficacy of each dose" + ages,
        "Among all who get the dose, so protection against symptoms and admission includes that"
            + " against infection. Lines that coincide hide each other.",
        Figure.FULL,
        Schedules.PANEL_HEIGHT,
        Plots.withLegend(
            Plots.sideBySide(Plots.axis("% of risk taken away", -2, 102), panels), keys));
  }

  private void drawRisks(XYPlot panel, List<Protection> curve, String strategy) {
    for (Risk risk : curve.isEmpty() ? List.<Risk>of() : RISKS) {
      double[] percent = curve.stream().mapToDouble(risk::percent).toArray();
      Plots.line(panel, view.days(), percent, styles.colour(strategy), risk.stroke());
    }
  }

  private String label(List<String> group) {
    return Plots.shortened(
        group.stream()
            .map(
                strategy ->
                    Conclusions.marked(styles.label(strategy), view.scenario().strategy(strategy)))
            .collect(joining(", ")),
        420);
  }
}
