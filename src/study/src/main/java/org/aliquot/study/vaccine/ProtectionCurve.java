package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.List;

/** Protection by days since it began: none before the first step, then each holds to the next. */
public record ProtectionCurve(List<Step> steps) implements Serializable {
  public record Step(int fromDay, Protection protection) implements Serializable {}

  public Protection after(int days) {
    Protection current = Protection.NONE;
    for (int i = 0; i < steps.size() && steps.get(i).fromDay() <= days; i++) {
      current = steps.get(i).protection();
    }
    return current;
  }
}
