package org.aliquot.study.people;

import java.io.Serializable;
import java.util.List;

/**
 * People who differ from others of their age.
 *
 * @param share of each age group
 * @param activity a factor on their community contacts
 * @param admissionRisk a factor on that risk
 */
public record RiskGroup(String name, List<Double> share, double activity, double admissionRisk)
    implements Serializable {
  /** Those who are in no group. They are number 0, and a study's groups follow. */
  public static final RiskGroup OTHERS = new RiskGroup("others", List.of(), 1, 1);
}
