package org.aliquot.study.vaccine;

/** Whom a dose's figures against symptoms, admission and death are stated for. */
public enum EfficacyIs {
  /** Those who are infected all the same. The model works on this scale. */
  AMONG_INFECTED,
  /** All who are vaccinated, as trials and studies of effectiveness report them. */
  OVERALL;

  /** An overall figure below that against infection adds nothing among the infected. */
  public Protection amongInfected(Protection stated) {
    return this == AMONG_INFECTED
        ? stated
        : new Protection(
            stated.infection(),
            beyond(stated.infection(), stated.symptoms()),
            beyond(stated.infection(), stated.admission()),
            beyond(stated.infection(), stated.death()),
            stated.transmission());
  }

  private static double beyond(double infection, double overall) {
    // A stated 100% holds for those whom a variant infects all the same.
    if (overall == 1) {
      return 1;
    }
    return overall <= infection ? 0 : 1 - (1 - overall) / (1 - infection);
  }

  /** The reverse of {@link #amongInfected}. */
  Protection stated(Protection amongInfected) {
    return this == AMONG_INFECTED
        ? amongInfected
        : new Protection(
            amongInfected.infection(),
            Endpoint.SYMPTOMS.overall(amongInfected),
            Endpoint.ADMISSION.overall(amongInfected),
            Endpoint.DEATH.overall(amongInfected),
            amongInfected.transmission());
  }
}
