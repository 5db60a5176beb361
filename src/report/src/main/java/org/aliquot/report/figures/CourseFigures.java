package org.aliquot.report.figures;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.report.Conclusions;
import org.aliquot.report.ScenarioView;
import org.aliquot.report.look.Palette;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.Protection;
import org.hipparchus.util.MathArrays;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** Figures over time: the epidemic, the rollout, and how long a dose protects. */
public record CourseFigures(ScenarioView view, StrategyStyles styles) {
  private static final int MOST_PANELS = 4;
  private static final int PANEL_HEIGHT = 220;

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

  private double[] days() {
    return IntStream.rangeClosed(0, view.settings().days()).asDoubleStream().toArray();
  }

  private NumberAxis dayAxis(String label) {
    return Plots.axis(label, 0, view.settings().days());
  }

  public Figure epidemic() {
    BiFunction<String, ToDoubleFunction<Estimate>, double[]> curve =
        (name, part) ->
            view.findings().curvesOf(name).infections().stream()
                .mapToDouble(day -> 1e5 * part.applyAsDouble(day))
                .toArray();
    double highest =
        styles.names().stream()
            .flatMapToDouble(
                name -> Arrays.stream(curve.apply(name, day -> Math.max(day.mean(), day.q975()))))
            .max()
            .orElseThrow();
    XYPlot plot =
        Plots.plot(
            dayAxis("Day; day 1 is " + view.settings().start()),
            Plots.axis("Infections a day per 100,000", 0, Math.max(1, 1.05 * highest)));
    for (String name : styles.names()) {
      Plots.band(
          plot,
          days(),
          curve.apply(name, Estimate::q025),
          curve.apply(name, Estimate::q975),
          styles.colour(name));
      Plots.line(plot, days(), curve.apply(name, Estimate::mean), styles.colour(name), Plots.LINE);
    }
    return view.figure(
        "epidemic",
        "The epidemic",
        "Means, with bands that hold the middle 95% of replicates.",
        Figure.HALF,
        Figure.USUAL_HEIGHT,
        Plots.withLegend(plot, styles.lineKeys()));
  }

  private Programme programme(String strategy) {
    return view.scenario().strategy(strategy).settings().vaccination();
  }

  private Optional<Dose> dose(String strategy, String name) {
    return programme(strategy).doses().stream()
        .filter(dose -> dose.name().equals(name))
        .findFirst();
  }

  /** Of a long schedule, the last: they are the ones that a run is likeliest to be about. */
  public List<String> doseNames() {
    List<String> all =
        styles.names().stream()
            .flatMap(strategy -> programme(strategy).doses().stream())
            .map(Dose::name)
            .distinct()
            .toList();
    return all.subList(Math.max(0, all.size() - MOST_PANELS), all.size());
  }

  public Figure coverage() {
    List<XYPlot> panels = new ArrayList<>();
    for (String name : doseNames()) {
      XYPlot panel =
          Plots.plot(
              dayAxis("Dose " + Conclusions.quoted(Plots.shortened(name, 100)) + ", by day"), null);
      for (String strategy : styles.names()) {
        int dose = dose(strategy, name).map(programme(strategy).doses()::indexOf).orElse(-1);
        if (dose >= 0) {
          double[] had = view.findings().curvesOf(strategy).coverage().get(dose);
          Plots.line(
              panel, days(), MathArrays.scale(100, had), styles.colour(strategy), Plots.LINE);
        }
      }
      panels.add(panel);
    }
    return view.figure(
        "coverage",
        "Coverage of each dose",
        "The share of everyone who has had the dose, those before day 1 included. Where a line"
            + " levels off, the supply or the eligible people have run out.",
        Figure.FULL,
        PANEL_HEIGHT,
        Plots.withLegend(
            Plots.sideBySide(Plots.axis("% of people", -2, 102), panels), styles.lineKeys()));
  }

  /** Strategies whose doses protect alike share one line. */
  public List<List<String>> alike() {
    return List.copyOf(
        styles.names().stream()
            .filter(strategy -> programme(strategy).active())
            .collect(
                groupingBy(
                    strategy ->
                        doseNames().stream()
                            .map(name -> dose(strategy, name).map(this::protection))
                            .toList(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private List<Protection> protection(Dose dose) {
    return IntStream.rangeClosed(0, view.settings().days())
        .mapToObj(days -> dose.protection(1, 1 + days))
        .toList();
  }

  public Figure efficacy() {
    List<List<String>> groups = alike();
    List<XYPlot> panels = new ArrayList<>();
    for (String name : doseNames()) {
      XYPlot panel =
          Plots.plot(dayAxis("Days since " + Conclusions.quoted(Plots.shortened(name, 100))), null);
      for (List<String> group : groups) {
        dose(group.get(0), name).ifPresent(dose -> drawRisks(panel, dose, group.get(0)));
      }
      panels.add(panel);
    }
    Stream<LegendItem> keys =
        Stream.concat(
            groups.stream().map(group -> new LegendItem(label(group), styles.colour(group.get(0)))),
            RISKS.stream()
                .map(risk -> Plots.key("against " + risk.name(), Palette.INK, risk.stroke())));
    return view.figure(
        "efficacy",
        "Efficacy of each dose",
        "Among all who get the dose, so protection against symptoms and admission includes that"
            + " against infection. Lines that coincide hide each other.",
        Figure.FULL,
        PANEL_HEIGHT,
        Plots.withLegend(
            Plots.sideBySide(Plots.axis("% of risk taken away", -2, 102), panels), keys));
  }

  private void drawRisks(XYPlot panel, Dose dose, String strategy) {
    for (Risk risk : RISKS) {
      double[] percent = protection(dose).stream().mapToDouble(risk::percent).toArray();
      Plots.line(panel, days(), percent, styles.colour(strategy), risk.stroke());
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
