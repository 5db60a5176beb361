package org.aliquot.gui.view;

import com.lowagie.text.pdf.PdfGraphics2D;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.aliquot.economics.Measure;
import org.aliquot.economics.Unit;
import org.aliquot.events.EventType;
import org.aliquot.look.Palette;
import org.aliquot.mason.EventHistory;
import org.aliquot.mason.PairedRun;
import org.aliquot.study.Economics;
import org.aliquot.study.Setup;

/** The comparator and the strategy on the same luck, and the running difference between them. */
public final class SideBySide extends JPanel {
  private final JCheckBox byState = new JCheckBox("Colour by state");
  private final JLabel note = new JLabel();

  public SideBySide(ViewState viewing) {
    super(new BorderLayout());
    JPanel maps = new JPanel(new GridLayout(1, 2));
    maps.add(new Side(viewing, true));
    maps.add(new Side(viewing, false));
    byState.addActionListener(event -> repaint());
    note.putClientProperty("html.disable", true);
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
    top.add(note);
    top.add(byState, BorderLayout.EAST);
    JPanel charts = new JPanel(new GridLayout(1, 3));
    charts.setPreferredSize(new Dimension(0, 190));
    charts.add(difference(viewing, Measure.COST, "Extra cost", Palette.VERMILION));
    charts.add(difference(viewing, Measure.YLL_AVERTED, "Life years saved", Palette.GREEN));
    charts.add(difference(viewing, Measure.NMB, "Net benefit", Palette.BLUE));
    add(top, BorderLayout.NORTH);
    add(maps);
    add(charts, BorderLayout.SOUTH);
    Charts.followWhileShowing(this, viewing, () -> note.setText(caveat(viewing.trial())));
  }

  private static String caveat(PairedRun trial) {
    Setup setup = trial.selection().setup();
    return Labels.format(
        "This is one replicate (number %d), %s. The charts are scaled to %,.0f people%s.",
        trial.selection().replicate(),
        setup.settings().paired() ? "both runs on the same luck" : "and the runs are not paired",
        setup.represents(trial.strategy().community().size()),
        setup.economics().estimator() == Economics.Estimator.EXPECTED
            ? ", and count each infection's expected harm"
            : "");
  }

  private Component difference(ViewState viewing, Measure measure, String name, Color colour) {
    Function<PairedRun, Unit> unitOf =
        trial ->
            Unit.fitting(
                IntStream.rangeClosed(0, trial.lastDay())
                    .mapToDouble(day -> trial.difference(measure, day)));
    LiveChart chart =
        new LiveChart(
            name,
            "",
            trial -> {
              double size = unitOf.apply(trial).size();
              return List.of(
                  new LiveChart.Curve(name, colour, day -> trial.difference(measure, day) / size));
            });
    Charts.followWhileShowing(
        this,
        viewing,
        () -> {
          PairedRun trial = viewing.trial();
          Unit unit = unitOf.apply(trial);
          String units =
              unit.of(
                  measure == Measure.YLL_AVERTED
                      ? "years"
                      : trial.selection().setup().economics().currency());
          chart
              .chart()
              .setTitle(
                  name
                      + ": "
                      + unit.format(trial.difference(measure, viewing.day()))
                      + " "
                      + units);
          chart.generator().setYAxisLabel(units);
          chart.update(viewing);
        });
    return chart.panel();
  }

  private final class Side extends LivePicture {
    private final boolean isComparator;
    private final transient CommunityPicture picture;

    Side(ViewState viewing, boolean isComparator) {
      super(viewing);
      this.isComparator = isComparator;
      picture = new CommunityPicture(viewing, 2);
    }

    @Override
    void draw(Graphics2D g, Rectangle area) {
      Snapshot here = isComparator ? viewing.comparator() : viewing.strategy();
      Colouring colouring =
          byState.isSelected()
              ? Colouring.byState(here)
              : isComparator
                  ? Colouring.onlyIn(here, viewing.strategy(), "prevented so far", Palette.BLUE)
                  : Colouring.onlyIn(
                      here, viewing.comparator(), "caused so far", Palette.VERMILION);
      EventHistory.Day today = here.run().day(here.day());
      picture.fit(area, area);
      picture.paint(
          g,
          new CommunityPicture.Scene(
              here,
              colouring,
              false,
              (isComparator ? "Comparator: " : "Strategy: ") + here.run().selection().strategy(),
              Labels.format(
                  "day %d  ·  %,d infections  ·  %,d deaths  ·  %,d doses",
                  here.day(),
                  today.soFar(EventType.EXPOSED),
                  today.soFar(EventType.DIED),
                  today.soFar(EventType.VACCINATED))),
          g instanceof PdfGraphics2D);
    }

    @Override
    int personAt(Point point) {
      return picture.personAt(point);
    }
  }
}
