package org.aliquot.gui.network;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import org.aliquot.report.look.Palette;

/** Draws dots and lines: into pixels for speed, or as shapes for a PDF. */
public interface DotCanvas {
  void dot(double x, double y, double radius, Color colour);

  /** A line whose opacity changes from one end to the other. */
  void line(
      double fromX,
      double fromY,
      double toX,
      double toY,
      Color colour,
      double fromOpacity,
      double toOpacity);

  static DotCanvas ofShapes(Graphics2D g) {
    g.setStroke(new BasicStroke(0.7f));
    return new DotCanvas() {
      @Override
      public void dot(double x, double y, double radius, Color colour) {
        g.setColor(colour);
        g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
      }

      @Override
      public void line(
          double fromX,
          double fromY,
          double toX,
          double toY,
          Color colour,
          double fromOpacity,
          double toOpacity) {
        // A PDF's gradient has no opacity, so it is drawn in steps.
        int steps = 5;
        double dx = (toX - fromX) / steps;
        double dy = (toY - fromY) / steps;
        for (int i = 0; i < steps; i++) {
          g.setColor(
              Palette.faded(colour, fromOpacity + (toOpacity - fromOpacity) * (i + 0.5) / steps));
          g.draw(
              new Line2D.Double(
                  fromX + i * dx, fromY + i * dy, fromX + (i + 1) * dx, fromY + (i + 1) * dy));
        }
      }
    };
  }
}
