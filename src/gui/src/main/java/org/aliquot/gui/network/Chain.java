package org.aliquot.gui.network;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.gui.view.Captions;
import org.aliquot.gui.view.Infection;
import org.aliquot.gui.view.Labels;
import org.aliquot.gui.view.LivePicture;
import org.aliquot.gui.view.ViewState;
import org.aliquot.model.State;
import org.aliquot.report.look.Palette;

/** The ancestors and descendants of the selected person's latest infection, on a time axis. */
public final class Chain extends LivePicture {
  private static final int AXIS_HEIGHT = 42;
  private static final double LABELS_FROM_ROW = 13;

  public Chain(ViewState viewState) {
    super(viewState);
  }

  @Override
  protected void draw(Graphics2D g, Rectangle area) {
    if (viewState.person() == ViewState.NOBODY) {
      Captions.title(g, area, "Click a person in the network", "");
      return;
    }
    Infection own = null;
    for (Infection infection : Infection.upTo(viewState.history(), viewState.day())) {
      if (infection.person() == viewState.person()) {
        own = infection;
      }
    }
    String name = viewState.nameOf(viewState.person());
    if (own == null) {
      Captions.title(g, area, name + " has not been infected in this run", viewState.dayText());
      return;
    }
    List<Infection> rows = own.kind();
    int descendants = rows.size() - 1;
    for (Infection earlier = own.source; earlier != null; earlier = earlier.source) {
      rows.add(0, earlier);
    }
    int top = Captions.TITLE_HEIGHT + 6;
    int height = area.height - top - AXIS_HEIGHT - Captions.LEGEND_HEIGHT;
    drawRows(g, rows, new Rectangle(80, top, area.width - 105, height));
    int ancestors = rows.size() - descendants - 1;
    String counts = Labels.format("  ·  %,d before them, %,d after", ancestors, descendants);
    Captions.title(g, area, "Chain of " + name, viewState.dayText() + counts);
    List<Captions.Entry> legend = Colouring.legendOfStates();
    legend.removeIf(entry -> List.of(Palette.FAINT, Palette.SKY).contains(entry.colour()));
    legend.add(Captions.line("Infected at home", Palette.GREEN));
    legend.add(Captions.line("Infected in the community", Palette.INK));
    Captions.legend(g, area, legend);
  }

  private void drawRows(Graphics2D g, List<Infection> rows, Rectangle plot) {
    int lastDay = Math.max(5, rows.stream().mapToInt(this::end).max().orElseThrow());
    IntToDoubleFunction x = day -> plot.x + (double) plot.width * day / lastDay;
    drawAxis(g, plot, lastDay, x);
    double height = Math.min(48, (double) plot.height / rows.size());
    Map<Infection, Double> ys = new HashMap<>();
    rows.forEach(row -> ys.put(row, plot.y + (ys.size() + 0.5) * height));
    double bar = Math.max(0.8, Math.min(11, 0.6 * height));
    for (Infection row : rows) {
      double y = requireNonNull(ys.get(row));
      for (int i = 0; i < row.course.size(); i++) {
        Event event = row.course.get(i);
        double from = x.applyAsDouble(event.day());
        g.setColor(Colouring.colourOf(requireNonNull(State.after(event.type()))));
        if (event.type() == EventType.DIED) {
          g.fill(new Rectangle2D.Double(from, y - bar / 2 - 2, 5, bar + 4));
        } else if (event.type() != EventType.RECOVERED) {
          int until = i + 1 < row.course.size() ? row.course.get(i + 1).day() : viewState.day();
          g.fill(new Rectangle2D.Double(from, y - bar / 2, x.applyAsDouble(until) - from, bar));
        }
      }
    }
    for (Infection row : rows) {
      double start = x.applyAsDouble(row.day());
      double y = requireNonNull(ys.get(row));
      if (row.source != null) {
        g.setColor(Palette.of(requireNonNull(row.exposure.layer())));
        g.setStroke(new BasicStroke((float) Math.max(0.4, bar / 6)));
        g.draw(new Line2D.Double(start, requireNonNull(ys.get(row.source)), start, y));
      }
      drawPerson(g, row.person(), start, y, Math.max(0.8, 0.55 * bar), Palette.ORANGE);
      if (height >= LABELS_FROM_ROW || row.person() == viewState.person()) {
        String id = viewState.community().idOf(row.person());
        g.setColor(row.person() == viewState.person() ? Palette.BLUE : Palette.MUTED);
        g.drawString(id, plot.x - 14 - g.getFontMetrics().stringWidth(id), (int) y + 4);
      }
    }
  }

  private int end(Infection infection) {
    Event last = infection.course.get(infection.course.size() - 1);
    return last.type() == EventType.RECOVERED || last.type() == EventType.DIED
        ? last.day()
        : viewState.day();
  }

  private static void drawAxis(Graphics2D g, Rectangle plot, int lastDay, IntToDoubleFunction x) {
    int step =
        IntStream.of(1, 2, 5, 10, 20, 50, 100, 200)
            .filter(days -> lastDay / days <= 12)
            .findFirst()
            .orElse(500);
    g.setFont(Palette.TEXT);
    for (int day = 0; day <= lastDay; day += step) {
      int at = (int) x.applyAsDouble(day);
      g.setColor(Palette.faded(Palette.FAINT, 0.6));
      g.drawLine(at, plot.y, at, plot.y + plot.height);
      g.setColor(Palette.MUTED);
      String label = Integer.toString(day);
      g.drawString(
          label, at - g.getFontMetrics().stringWidth(label) / 2, plot.y + plot.height + 16);
    }
    g.drawString("Day", (int) plot.getCenterX() - 10, plot.y + plot.height + 34);
  }
}
