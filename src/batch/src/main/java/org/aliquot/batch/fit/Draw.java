package org.aliquot.batch.fit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.aliquot.model.Trajectory;
import org.aliquot.study.fit.Observed;

/**
 * One replicate's luck, with a trajectory that is fitted to it.
 *
 * @param earlier the infections up to day 0, among the people that the study represents
 * @param re by day, from day 0 to the last that was fitted
 * @param chain the two halves of its chain after the warm-up; none in a draw of an earlier release
 * @param shortfall the share of its renewal model's infections that the community did not reach
 */
public record Draw(
    int replicate,
    Trajectory trajectory,
    List<Double> earlier,
    List<Double> re,
    Map<Observed.Kind, Reporting> reporting,
    double shortfall,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Half> chain)
    implements Serializable {
  /**
   * How one series is reported in a draw.
   *
   * @param share that is reported, where that is fitted; else 1
   * @param dispersion the SD of a week's reports as a share of them, beyond a Poisson's
   */
  public record Reporting(double share, double dispersion) implements Serializable {
    static final Reporting USUAL = new Reporting(1, 0.1);
  }

  /** The moments of the log density, and then of each parameter, over half of a chain. */
  public record Half(List<Double> means, List<Double> variances) implements Serializable {}

  Reporting reportingOf(Observed.Kind kind) {
    return reporting.getOrDefault(kind, Reporting.USUAL);
  }
}
