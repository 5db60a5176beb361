package org.aliquot.study;

import java.io.Serializable;
import java.util.List;

/**
 * The natural history of an infection. Risks are by age group, each among those who reached the
 * stage before.
 */
public record Disease(
    MeanDays meanDays,
    Infectiousness infectiousness,
    List<Double> symptomRisk,
    List<Double> admissionRisk,
    List<Double> deathRisk,
    ProtectionCurve immunity)
    implements Serializable {

  public record MeanDays(
      double latent,
      double presymptomatic,
      double symptomatic,
      double asymptomatic,
      double toAdmission,
      double toDischarge,
      double toDeath)
      implements Serializable {}

  /** Relative to a symptomatic case. */
  public record Infectiousness(double presymptomatic, double asymptomatic)
      implements Serializable {}

  private static final Range STAY = Range.from(1, 365);
  private static final Range RELATIVE = Range.from(0, 100);

  static Disease read(Field field, int groups) {
    Section section = field.section(Keys.DISEASE);
    Section relative = section.get("infectiousness").section(Keys.INFECTIOUSNESS);
    return new Disease(
        readMeanDays(section.get("meanDays")),
        new Infectiousness(
            relative.get("presymptomatic").number(RELATIVE),
            relative.get("asymptomatic").number(RELATIVE)),
        section.get("symptomRisk").perAge(groups, Range.SHARE),
        section.get("admissionRisk").perAge(groups, Range.SHARE),
        section.get("deathRisk").perAge(groups, Range.SHARE),
        ProtectionCurve.read(section.get("immunity")));
  }

  private static MeanDays readMeanDays(Field field) {
    Section days = field.section(Keys.MEAN_DAYS);
    return new MeanDays(
        days.get("latent").number(STAY),
        days.get("presymptomatic").number(STAY),
        days.get("symptomatic").number(STAY),
        days.get("asymptomatic").number(STAY),
        days.get("toAdmission").number(STAY),
        days.get("toDischarge").number(STAY),
        days.get("toDeath").number(STAY));
  }
}
