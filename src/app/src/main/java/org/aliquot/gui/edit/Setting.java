package org.aliquot.gui.edit;

import java.util.List;
import org.aliquot.mason.Edits;
import org.aliquot.mason.Selection;

/**
 * One value of a study, as a form shows it.
 *
 * @param fallback what the study means when it gives no value
 */
record Setting(
    String label, String path, String fallback, String unit, String help, Control control) {
  sealed interface Control {}

  record Text() implements Control {}

  record Tick() implements Control {}

  record Choice(List<String> options) implements Control {}

  /** A text field that takes any value, and a slider over the usual ones. */
  record Slide(double min, double max, double step) implements Control {}

  static final Control TEXT = new Text();
  static final Control TICK = new Tick();
  static final Control SHARE = new Slide(0, 1, 0.01);

  String valueIn(Selection run) {
    return run.setup().valueAt(path).map(json -> Grid.text(Edits.parse(json))).orElse(fallback);
  }
}
