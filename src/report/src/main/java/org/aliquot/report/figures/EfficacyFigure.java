package org.aliquot.report.figures;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aliquot.report.Conclusions;
import org.aliquot.report.ScenarioView;
import org.aliquot.report.look.Palette;
import org.aliquot.study.Limits;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.vaccine.Endpoint;
import org.aliquot.study.vaccine.FollowedSchedule;
import org.aliquot.study.vaccine.Protection;
import org.jfree.chart.plot.XYPlot;

/** The protection of someone who follows each strategy's schedule, as the simulation has it. */
public final class EfficacyFigure {
  private static final Ellipse2D DOSE = new Ellipse2D.Double(-3, -3, 6, 6);

  /** A strategy's first programme, or one that a later step begins on the day {@code from}. */
  private record Line(String strategy, int from, boolean isLater) {}

  /** By day since the first dose. */
  private record Course(List<Integer> doseDays, List<Protection> protection) {}

  private final ScenarioView view;
  private final StrategyStyles styles;
  private final Map<Line, FollowedSchedule> schedules = new LinkedHashMap<>();

  public EfficacyFigure(ScenarioView view, StrategyStyles styles) {
    this.view = view;
    this.styles = styles;
    for (String strategy : styles.names()) {
      Settings settings = view.settings(strategy);
      boolean isLater = false;
      for (var period : settings.programmes().periods(settings.strategiesFrom(), Limits.DAYS)) {
        if (period.value().active()) {
          schedules.put(
              new Line(strategy, period.first(), isLater),
              new FollowedSchedule(settings, period.value()));
          isLater = true;
        }
      }
    }
  }

  /**
   * For the oldest who are served, and for the next age group and each variant that differ. None
   * where no strategy gives doses.
   */
  public List<Figure> all() {
    List<Integer> groups =
        schedules.values().stream()
            .flatMap(one -> one.groups().stream())
            .sorted()
            .distinct()
            .toList();
    if (groups.isEmpty()) {
      return List.of();
    }
    int oldest = groups.get(groups.size() - 1);
    Map<Line, Course> first = byStrategy(oldest, 0);
    int younger =
        groups.stream().filter(group -> !byStrategy(group, 0).equals(first)).reduce(-1, Math::max);
    List<Variant> variants = view.settings().allVariants();
    int[] differing =
        IntStream.range(1, variants.size())
            .filter(variant -> !byStrategy(oldest, variant).equals(first))
            .toArray();
    String ages = younger < 0 ? "" : ages(oldest);
    String original = differing.length == 0 ? "" : against(variants.get(0));
    List<Figure> figures = new ArrayList<>(List.of(figure("efficacy", ages + original, first)));
    if (younger >= 0) {
      figures.add(figure("efficacy-younger", ages(younger) + original, byStrategy(younger, 0)));
    }
    for (int variant : differing) {
      figures.add(
          figure(
              "efficacy-variant-" + variant,
              ages + against(variants.get(variant)),
              byStrategy(oldest, variant)));
    }
    return figures;
  }

  private String ages(int group) {
    return ", at ages " + view.settings().population().ageGroups().get(group).label();
  }

  private static String against(Variant variant) {
    return ", against " + Schedules.quoted(variant.name());
  }

  private Map<Line, Course> byStrategy(int group, int variant) {
    Map<Line, Course> courses = new LinkedHashMap<>();
    Variant against = view.settings().allVariants().get(variant);
    schedules.forEach(
        (line, schedule) -> {
          if (schedule.groups().contains(group)) {
            int last = schedule.lastDay();
            courses.put(
                line,
                new Course(
                    IntStream.of(schedule.doseDays(group))
                        .filter(day -> day <= last)
                        .boxed()
                        .toList(),
                    IntStream.rangeClosed(0, last)
                        .mapToObj(day -> schedule.on(day, group, variant, Limits.DOSES))
                        .map(
                            stated ->
                                view.settings(line.strategy())
                                    .diseaseOn(line.from())
                                    .realised(group, against.severity(), stated))
                        .toList()));
          }
        });
    return courses;
  }

  private Figure figure(String name, String whom, Map<Line, Course> courses) {
    // Strategies whose doses protect alike share one line.
    Map<Course, List<Line>> alike = new LinkedHashMap<>();
    courses.forEach(
        (strategy, own) -> alike.computeIfAbsent(own, first -> new ArrayList<>()).add(strategy));
    int last = Math.max(1, schedules.values().iterator().next().lastDay());
    List<XYPlot> panels = new ArrayList<>();
    for (Endpoint endpoint : Endpoint.values()) {
      XYPlot panel =
          Plots.plot(
              Plots.axis("Against " + endpoint.label() + ", by day", -0.02 * last, last), null);
      alike.forEach((course, strategies) -> draw(panel, course, endpoint, strategies.get(0)));
      panels.add(panel);
    }
    return view.figure(
        name,
        "Protection of someone who follows the schedule" + whom,
        "Days count from their first dose, and a dot marks each dose. They have each one as soon as"
            + " it is due, and are never infected. Figures are overall, so protection against"
            + " illness includes that against infection. Lines that coincide hide each other.",
        Figure.FULL,
        Schedules.PANEL_HEIGHT,
        Plots.withLegend(
            Plots.sideBySide(Plots.axis("% of risk taken away", -3, 103), panels),
            alike.values().stream()
                .map(
                    group -> Plots.key(label(group), colour(group.get(0)), stroke(group.get(0))))));
  }

  private void draw(XYPlot panel, Course course, Endpoint endpoint, Line line) {
    double[] percent =
        course.protection().stream().mapToDouble(one -> 100 * endpoint.overall(one)).toArray();
    double[] days = IntStream.range(0, percent.length).asDoubleStream().toArray();
    Plots.line(panel, days, percent, colour(line), stroke(line));
    for (int day : course.doseDays()) {
      Plots.dot(panel, day, percent[day], DOSE, Palette.PAPER, colour(line));
    }
  }

  private Color colour(Line line) {
    return styles.colour(line.strategy());
  }

  private static Stroke stroke(Line line) {
    return line.isLater() ? Plots.DASHED : Plots.LINE;
  }

  private String label(List<Line> group) {
    return Plots.shortened(
        group.stream()
            .map(
                line ->
                    Conclusions.marked(
                            styles.label(line.strategy()),
                            view.scenario().strategy(line.strategy()))
                        + (line.isLater() ? " from day " + line.from() : ""))
            .collect(joining(", ")),
        420);
  }
}
