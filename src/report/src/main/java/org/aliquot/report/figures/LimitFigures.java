package org.aliquot.report.figures;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.RolloutCurves;
import org.aliquot.events.Limit;
import org.aliquot.input.Digits;
import org.aliquot.report.Conclusions;
import org.aliquot.report.ScenarioView;
import org.aliquot.report.look.Palette;
import org.aliquot.report.text.Unit;
import org.aliquot.study.Settings;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;

/** What held each strategy's programme back, and how its stock stood. */
public final class LimitFigures {
  private static final int ROW_HEIGHT = 30;
  private static final int AXIS_HEIGHT = 60;
  private static final double THICKNESS = 0.7;

  /** As {@link Limit}, but a programme that has closed its doors does not lack people. */
  private enum Cause {
    VACCINE("vaccine", Palette.INK),
    CLINICS("clinics", new Color(0x8FA3BF)),
    PEOPLE("people who are willing and due", new Color(0xE8D5A0)),
    ENDED("first doses have ended", new Color(0xECEEF1));

    final String label;
    final int rgb;

    Cause(String label, Color colour) {
      this.label = label;
      rgb = colour.getRGB();
    }
  }

  private final ScenarioView view;
  private final StrategyStyles styles;
  private final Schedules schedules;
  private final int dose;

  /** For each strategy that has any: what most of its runs met on each day that has a limit. */
  private final Map<String, SortedMap<Integer, Cause>> causes = new LinkedHashMap<>();

  public LimitFigures(ScenarioView view, StrategyStyles styles) {
    this.view = view;
    this.styles = styles;
    schedules = new Schedules(view, styles);
    dose = schedules.contested();
    for (String strategy : styles.names()) {
      for (int day = 1;
          dose < schedules.of(strategy).size() && day <= view.settings().days();
          day++) {
        noteCause(strategy, day);
      }
    }
  }

  private RolloutCurves rollout(String strategy) {
    return view.findings().curvesOf(strategy).rollout();
  }

  private void noteCause(String strategy, int day) {
    ToDoubleFunction<Limit> share = limit -> rollout(strategy).share(dose, limit, day);
    Limit usual = Collections.max(List.of(Limit.values()), Comparator.comparingDouble(share));
    if (share.applyAsDouble(usual) > 0) {
      boolean ended =
          usual == Limit.PEOPLE
              && dose == 0
              && day > view.settings(strategy).programmeOn(day).until();
      causes
          .computeIfAbsent(strategy, first -> new TreeMap<>())
          .put(day, ended ? Cause.ENDED : Cause.valueOf(usual.name()));
    }
  }

  /** How long vaccine was the limit under each strategy; empty where that is not known of any. */
  public Optional<String> summary() {
    List<String> parts = new ArrayList<>();
    causes.forEach(
        (strategy, days) ->
            parts.add(
                Digits.count(Collections.frequency(days.values(), Cause.VACCINE), "day")
                    + " under "
                    + Conclusions.quoted(strategy)));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A smaller dose reaches more people only while vaccine is the limit. Of the "
                + Digits.count(view.settings().days(), "day")
                + ", vaccine"
                + ofDose()
                + " is the limit on "
                + String.join(", ", parts)
                + ".");
  }

  /** Doses with supplies of their own have limits of their own. */
  private String ofDose() {
    return causes.keySet().stream()
        .filter(strategy -> !view.settings(strategy).hasStock())
        .map(schedules::of)
        .filter(doses -> doses.stream().filter(one -> one.supply() != null).count() > 1)
        .map(doses -> " for dose " + Conclusions.quoted(doses.get(dose).name()))
        .findFirst()
        .orElse("");
  }

  public List<Figure> all() {
    List<String> stocked =
        styles.names().stream().filter(strategy -> view.settings(strategy).hasStock()).toList();
    List<Figure> figures = new ArrayList<>(causes.isEmpty() ? List.of() : List.of(limits()));
    if (!stocked.isEmpty()) {
      figures.add(stock(stocked));
    }
    return figures;
  }

  private Figure limits() {
    List<String> strategies = List.copyOf(causes.keySet());
    XYPlot plot =
        Plots.rows(
            view.dayAxis(), Plots.names(strategies.stream().map(styles::label).toList(), true));
    plot.setDomainGridlinesVisible(false);
    causes.forEach((strategy, days) -> drawRow(plot, strategies.indexOf(strategy), days));
    Stream<LegendItem> keys =
        causes.values().stream()
            .flatMap(days -> days.values().stream())
            .distinct()
            .sorted()
            .map(cause -> new LegendItem(cause.label, new Color(cause.rgb)));
    return view.figure(
        "limit",
        "What is the limit" + ofDose() + " on each day",
        "In most replicates."
            + (causes.values().stream().allMatch(days -> days.size() == view.settings().days())
                ? ""
                : " A day is blank where no programme runs, or where an extension gives doses"
                    + " beside a daily supply."),
        Figure.FULL,
        AXIS_HEIGHT + ROW_HEIGHT * strategies.size(),
        Plots.withLegend(plot, keys));
  }

  private static void drawRow(XYPlot plot, int row, SortedMap<Integer, Cause> days) {
    int from = 0;
    for (Map.Entry<Integer, Cause> one : days.entrySet()) {
      int day = one.getKey();
      from = days.get(day - 1) == one.getValue() ? from : day - 1;
      if (days.get(day + 1) != one.getValue()) {
        Plots.bar(plot, from, day, row, THICKNESS, new Color(one.getValue().rgb));
      }
    }
  }

  private Figure stock(List<String> strategies) {
    double people = view.scenario().base().represents(view.findings().simulated().people());
    Map<String, Function<RolloutCurves, double[]>> parts = new LinkedHashMap<>();
    parts.put("Free to use, by day", RolloutCurves::left);
    if (strategies.stream().anyMatch(strategy -> StatUtils.max(rollout(strategy).reserved()) > 0)) {
      parts.put("Set aside for later doses, by day", RolloutCurves::reserved);
    }
    double highest =
        people
            * strategies.stream()
                .map(this::rollout)
                .flatMap(runs -> Stream.of(runs.left(), runs.reserved()))
                .mapToDouble(StatUtils::max)
                .max()
                .orElseThrow();
    Unit unit = Unit.fitting(DoubleStream.of(highest));
    List<XYPlot> panels = new ArrayList<>();
    for (Map.Entry<String, Function<RolloutCurves, double[]>> part : parts.entrySet()) {
      XYPlot panel = Plots.plot(view.dayAxis(part.getKey()), null);
      for (String strategy : strategies) {
        double[] doses =
            MathArrays.scale(people / unit.size(), part.getValue().apply(rollout(strategy)));
        int days = daysWithStock(strategy) + 1;
        Plots.line(
            panel,
            Arrays.copyOf(view.days(), days),
            Arrays.copyOf(doses, days),
            styles.colour(strategy),
            Plots.LINE);
      }
      panels.add(panel);
    }
    return view.figure(
        "stock",
        "The stock",
        "At the end of each day. Means over the replicates.",
        Figure.FULL,
        Schedules.PANEL_HEIGHT,
        Plots.withLegend(
            Plots.sideBySide(
                Plots.axis(unit.after("Full doses"), DoubleStream.of(highest / unit.size())),
                panels),
            strategies.stream()
                .map(
                    strategy ->
                        Plots.key(styles.label(strategy), styles.colour(strategy), Plots.LINE))));
  }

  private int daysWithStock(String strategy) {
    Settings settings = view.settings(strategy);
    return settings.programmes().periods(1, settings.days()).stream()
        .filter(period -> period.value().givesFromStock())
        .mapToInt(period -> period.last())
        .max()
        .orElse(0);
  }
}
