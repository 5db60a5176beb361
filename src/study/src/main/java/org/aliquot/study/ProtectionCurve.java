package org.aliquot.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.aliquot.input.Limits;

/** Protection by days since it began: none before the first step, then each holds to the next. */
public record ProtectionCurve(List<Step> steps) implements Serializable {
  public record Step(int fromDay, Protection protection) implements Serializable {}

  static ProtectionCurve read(Field field) {
    List<Step> steps = new ArrayList<>();
    for (Field item : field.list()) {
      Section step = item.section(Keys.STEP);
      int fromDay = step.get("fromDay").whole(0, Limits.DAYS_AWAY);
      if (!steps.isEmpty() && fromDay <= steps.get(steps.size() - 1).fromDay()) {
        throw step.get("fromDay").refuse("each step must begin later than the one before it");
      }
      double infection = step.get("infection").number(Range.SHARE);
      double symptoms = step.get("symptoms").number(Range.SHARE);
      double admission = step.find("admission").map(f -> f.number(Range.SHARE)).orElse(symptoms);
      double death = step.find("death").map(f -> f.number(Range.SHARE)).orElse(admission);
      steps.add(new Step(fromDay, new Protection(infection, symptoms, admission, death)));
    }
    return new ProtectionCurve(List.copyOf(steps));
  }

  public Protection after(int days) {
    Protection current = Protection.NONE;
    for (int i = 0; i < steps.size() && steps.get(i).fromDay() <= days; i++) {
      current = steps.get(i).protection();
    }
    return current;
  }
}
