package org.aliquot.gui.charts;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.aliquot.events.EventType;
import org.aliquot.gui.network.Colouring;
import org.aliquot.gui.view.ViewState;
import org.aliquot.mason.EventHistory;
import org.aliquot.mason.PairedRun;
import org.aliquot.model.State;
import org.aliquot.report.look.Palette;
import org.aliquot.study.Dose;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.RangeType;

/** The course of the run in six charts: together, and each with MASON's own controls. */
public final class Charts extends JTabbedPane {
  private final transient List<LiveChart> charts = new ArrayList<>();
  private final JPanel together = new JPanel(new GridLayout(2, 3));

  public Charts(ViewState viewState) {
    addTab("All", together);
    add("States", new LiveChart("People by state", "People, log scale", Charts::states));
    charts.get(0).useLogScale();
    add(
        "Infections",
        new LiveChart(
            "New infections",
            "A day",
            both(
                (run, day) ->
                    day == 0
                        ? Double.NaN
                        : (double)
                            (run.day(day).soFar(EventType.EXPOSED)
                                - run.day(day - 1).soFar(EventType.EXPOSED)))));
    add(
        "Re",
        new LiveChart(
            "Re by day of infection",
            "Infections by a case, 7-day mean",
            pairedRun -> {
              Reproduction re = new Reproduction(pairedRun.strategy(), pairedRun.lastDay());
              return List.of(
                  new LiveChart.Curve("Complete", Palette.BLUE, re::complete),
                  new LiveChart.Curve(
                      "Incomplete: cases still ill", Palette.ORANGE, true, re::incomplete));
            }));
    add(
        "Hospital",
        new LiveChart(
            "Hospital occupancy", "People", both((run, day) -> run.day(day).in(State.ADMITTED))));
    add(
        "Deaths",
        new LiveChart("Deaths", "So far", both((run, day) -> run.day(day).in(State.DEAD))));
    add("Coverage", new LiveChart("Coverage by dose", "% of people", Charts::coverage));
    followWhileShowing(this, viewState, () -> charts.forEach(chart -> chart.update(viewState)));
  }

  /** A hidden window costs a run nothing, and catches up when it is shown. */
  public static void followWhileShowing(
      JComponent component, ViewState viewState, Runnable update) {
    Runnable ifShowing =
        () -> {
          if (component.isShowing()) {
            update.run();
          }
        };
    viewState.onChange(ifShowing);
    component.addHierarchyListener(event -> ifShowing.run());
  }

  private void add(String tab, LiveChart chart) {
    charts.add(chart);
    ((NumberAxis) chart.chart().getXYPlot().getRangeAxis()).setRangeType(RangeType.POSITIVE);
    together.add(chart.panel());
    addTab(tab, chart.generator());
  }

  private static List<LiveChart.Curve> states(PairedRun pairedRun) {
    return IntStream.range(0, Colouring.STATES.size())
        .mapToObj(
            key -> {
              State[] states =
                  Stream.of(State.values())
                      .filter(state -> Colouring.keyOf(state) == key)
                      .toArray(State[]::new);
              Colouring.Key look = Colouring.STATES.get(key);
              return new LiveChart.Curve(
                  look.label(),
                  key == 0 ? Palette.MUTED : look.colour(),
                  day -> {
                    int people = pairedRun.strategy().day(day).in(states);
                    return people == 0 ? Double.NaN : people;
                  });
            })
        .toList();
  }

  private static Function<PairedRun, List<LiveChart.Curve>> both(
      ToDoubleBiFunction<EventHistory, Integer> value) {
    return pairedRun ->
        List.of(
            new LiveChart.Curve(
                pairedRun.choice().strategy(),
                Palette.BLUE,
                day -> value.applyAsDouble(pairedRun.strategy(), day)),
            new LiveChart.Curve(
                pairedRun.choice().study().comparator() + " (comparator)",
                Palette.ORANGE,
                day -> value.applyAsDouble(pairedRun.comparator(), day)));
  }

  private static List<LiveChart.Curve> coverage(PairedRun pairedRun) {
    EventHistory run = pairedRun.strategy();
    List<Dose> doses = run.doses();
    return IntStream.range(0, doses.size())
        .mapToObj(
            dose ->
                new LiveChart.Curve(
                    doses.get(dose).name(),
                    Palette.ramp(dose + 1, doses.size() + 1),
                    day -> 100.0 * run.day(day).withDose().get(dose) / run.community().size()))
        .toList();
  }
}
