package org.aliquot.gui.edit;

import org.aliquot.mason.Edits;
import org.aliquot.mason.RunChoice;
import org.aliquot.study.format.Key;

/**
 * One value of a study, as a form shows it.
 *
 * @param fallback what the study means when it gives no value
 */
record Setting(String path, Key.Shown shown, String fallback, String help) {
  String valueIn(RunChoice run) {
    return run.setup().valueAt(path).map(json -> Grid.text(Edits.parse(json))).orElse(fallback);
  }
}
