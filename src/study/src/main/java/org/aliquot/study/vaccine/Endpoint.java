package org.aliquot.study.vaccine;

import java.util.Locale;

/** What a trial measures a vaccine's efficacy against. */
public enum Endpoint {
  INFECTION,
  SYMPTOMS,
  ADMISSION,
  DEATH;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its figure as it stands in a step of a curve. */
  public double in(Protection protection) {
    return switch (this) {
      case INFECTION -> protection.infection();
      case SYMPTOMS -> protection.symptoms();
      case ADMISSION -> protection.admission();
      case DEATH -> protection.death();
    };
  }

  /** The share of the risk that is taken away among all who have this protection. */
  public double overall(Protection protection) {
    double infection = protection.infection();
    return this == INFECTION ? infection : infection + (1 - infection) * in(protection);
  }
}
