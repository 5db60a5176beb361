package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.stream.DoubleStream;

/**
 * How much of each risk is taken away, from 0 to 1. All but the first apply among those infected.
 *
 * @param transmission of their infectiousness
 */
public record Protection(
    double infection, double symptoms, double admission, double death, double transmission)
    implements Serializable {
  public static final Protection NONE = new Protection(0, 0, 0, 0, 0);

  /**
   * What two sources give together: against each risk, whichever leaves less of it overall. The
   * higher of each column would join one's protection against infection to the other's against
   * illness, and give more than either does.
   */
  public Protection best(Protection other) {
    if (covers(other)) {
      return this;
    }
    if (other.covers(this)) {
      return other;
    }
    if (other.infection > infection) {
      return other.best(this);
    }
    double moreInfected = infection == 1 ? 1 : (1 - other.infection) / (1 - infection);
    return new Protection(
        infection,
        better(symptoms, other.symptoms, moreInfected),
        better(admission, other.admission, moreInfected),
        better(death, other.death, moreInfected),
        better(transmission, other.transmission, moreInfected));
  }

  /** The other source lets so many times more people be infected, which counts against it. */
  private static double better(double own, double other, double moreInfected) {
    return Math.max(own, other - (moreInfected - 1) * (1 - other));
  }

  /** Whether it is at least as good in every column. */
  public boolean covers(Protection other) {
    return infection >= other.infection
        && symptoms >= other.symptoms
        && admission >= other.admission
        && death >= other.death
        && transmission >= other.transmission;
  }

  /** Against the risk that it does most for. */
  public double highest() {
    return DoubleStream.of(infection, symptoms, admission, death, transmission).max().orElseThrow();
  }

  public Protection withInfection(double other) {
    return new Protection(other, symptoms, admission, death, transmission);
  }

  /** Against a variant that takes this share off the protection against infection. */
  public Protection escaped(double escape) {
    return escape == 0 ? this : withInfection(infection * (1 - escape));
  }

  Protection times(double scale) {
    return new Protection(
        infection * scale,
        symptoms * scale,
        admission * scale,
        death * scale,
        transmission * scale);
  }
}
