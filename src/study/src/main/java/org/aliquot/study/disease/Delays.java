package org.aliquot.study.disease;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** The chance that each thing happens so many days after an infection, from day 0 to a last. */
public record Delays(Disease disease, int lastDay) {
  public double[] toOnset() {
    return then(chances(disease.stays().latent()), chances(disease.stays().presymptomatic()));
  }

  public double[] toAdmission() {
    return then(toOnset(), chances(disease.stays().toAdmission()));
  }

  public double[] toDeath() {
    return then(toAdmission(), chances(disease.stays().toDeath()));
  }

  /**
   * The generation time: the share of what a case sheds that falls on each day. Age groups count
   * alike.
   */
  public double[] toTransmission() {
    Disease.Stays stays = disease.stays();
    double ill = disease.symptomRisk().stream().mapToDouble(risk -> risk).average().orElseThrow();
    double admitted =
        IntStream.range(0, disease.symptomRisk().size())
            .mapToDouble(age -> disease.symptomRisk().get(age) * disease.admissionRisk().get(age))
            .average()
            .orElseThrow();
    double[] early = during(chances(stays.latent()), stays.presymptomatic());
    double[] silent = during(chances(stays.latent()), stays.asymptomatic());
    double[] mild = during(toOnset(), stays.symptomatic());
    double[] severe = during(toOnset(), stays.toAdmission());
    double[] shed = new double[lastDay + 1];
    Disease.Infectiousness level = disease.infectiousness();
    Arrays.setAll(
        shed,
        day ->
            ill * level.presymptomatic() * early[day]
                + (1 - ill) * level.asymptomatic() * silent[day]
                + (ill - admitted) * mild[day]
                + admitted * severe[day]);
    double all =
        ill * level.presymptomatic() * stays.presymptomatic().mean()
            + (1 - ill) * level.asymptomatic() * stays.asymptomatic().mean()
            + (ill - admitted) * stays.symptomatic().mean()
            + admitted * stays.toAdmission().mean();
    return MathArrays.scale(all == 0 ? 0 : 1 / all, shed);
  }

  /** The chance of being in a stay on each day, if the one before ends as {@code begins} says. */
  private double[] during(double[] begins, Stay stay) {
    double[] chances = chances(stay);
    double[] still = new double[lastDay + 1];
    double left = 1;
    for (int day = 1; day <= lastDay; day++) {
      still[day] = Math.max(0, left);
      left -= chances[day];
    }
    return then(begins, still);
  }

  private double[] chances(Stay stay) {
    return Arrays.copyOf(stay.chances(), lastDay + 1);
  }

  /** Amounts by day, each put off by a delay. What falls after their last day is left out. */
  public static double[] then(double[] amounts, double[] delay) {
    double[] later = new double[amounts.length];
    for (int day = 0; day < amounts.length; day++) {
      double amount = amounts[day];
      int end = amount == 0 ? day : Math.min(amounts.length, day + delay.length);
      for (int to = day; to < end; to++) {
        later[to] += amount * delay[to - day];
      }
    }
    return later;
  }
}
