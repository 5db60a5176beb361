package org.aliquot.study;

import java.io.Serializable;

/** How much of each risk is taken away, from 0 to 1. The last three apply among those infected. */
public record Protection(double infection, double symptoms, double admission, double death)
    implements Serializable {
  public static final Protection NONE = new Protection(0, 0, 0, 0);

  /** The higher of the two for each risk. */
  public Protection max(Protection other) {
    if (covers(other)) {
      return this;
    }
    return other.covers(this)
        ? other
        : new Protection(
            Math.max(infection, other.infection),
            Math.max(symptoms, other.symptoms),
            Math.max(admission, other.admission),
            Math.max(death, other.death));
  }

  private boolean covers(Protection other) {
    return infection >= other.infection
        && symptoms >= other.symptoms
        && admission >= other.admission
        && death >= other.death;
  }

  Protection times(double scale) {
    return new Protection(infection * scale, symptoms * scale, admission * scale, death * scale);
  }
}
