package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.TableLimits;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.time.Series;
import org.jspecify.annotations.Nullable;

/**
 * One dose of the vaccination schedule. Lists are by age group.
 *
 * @param afterDays the least number of days since the dose before it
 * @param completion the share of those who had the dose before it who ever come for this one
 * @param efficacyAgainst by a variant's name, what takes the place of {@code efficacy} and of that
 *     variant's escape
 * @param responses what its titre leaves of the efficacy, by fraction below 1; none without {@code
 *     doseResponse}
 * @param supply the share of the population a day that could be served at full dose; without one,
 *     this dose is set aside with the dose before it
 */
public record Dose(
    String name,
    List<Double> fraction,
    List<Integer> afterDays,
    List<Double> completion,
    int onsetDays,
    EfficacyIs efficacyIs,
    ProtectionCurve efficacy,
    Map<String, ProtectionCurve> efficacyAgainst,
    List<Double> efficacyByAge,
    int headStartDays,
    double efficacyScale,
    @Nullable Double halfLifeDays,
    Map<Double, DoseResponse> responses,
    @Nullable Series supply,
    @Nullable Given given)
    implements Serializable {

  /** A share of the population that had the dose before the run. */
  public record Given(double share, int daysAgo) implements Serializable {
    public int day() {
      return 1 - daysAgo;
    }
  }

  /** Whether anyone gets less than a full dose. */
  public boolean isReduced() {
    return Collections.min(fraction) < 1;
  }

  /** The fractions that are smaller than any with a measured titre. */
  public Stream<Double> extrapolated() {
    return responses.entrySet().stream()
        .filter(one -> one.getValue().extrapolated())
        .map(Map.Entry::getKey);
  }

  /** As a full dose, without what only a fraction loses. */
  public Dose inFull() {
    return inFull(afterDays, supply, given);
  }

  private Dose inFull(List<Integer> interval, @Nullable Series source, @Nullable Given history) {
    List<Double> full = Collections.nCopies(fraction.size(), 1.0);
    return new Dose(
        name,
        full,
        interval,
        completion,
        onsetDays,
        efficacyIs,
        efficacy,
        efficacyAgainst,
        efficacyByAge,
        0,
        1,
        null,
        Map.of(),
        source,
        history);
  }

  /** As a dose that is no longer given. */
  Dose withdrawn() {
    return inFull(Collections.nCopies(fraction.size(), TableLimits.DAYS_AWAY), Series.NONE, null);
  }

  public boolean isWithdrawn() {
    return Collections.min(afterDays) == TableLimits.DAYS_AWAY;
  }

  /** Whether nobody of an age group comes for it. The longest interval outlasts any run. */
  public boolean isNeverTaken(int group) {
    return completion.get(group) == 0 || afterDays.get(group) == TableLimits.DAYS_AWAY;
  }

  /** What it does for someone of an age group, so many days after it was given. */
  public Protection protection(int group, Variant variant, int daysSince) {
    int sinceOnset = daysSince - onsetDays;
    if (sinceOnset < 0) {
      return Protection.NONE;
    }
    double scale = efficacyByAge.get(group);
    if (fraction.get(group) < 1) {
      scale *= efficacyScale;
      scale *= halfLifeDays == null ? 1 : StrictMath.pow(0.5, sinceOnset / halfLifeDays);
    }
    Protection stated = curve(group, variant).after(sinceOnset + headStart(group)).times(scale);
    return efficacyIs
        .amongInfected(stated)
        .escaped(efficacyAgainst.containsKey(variant.name()) ? 0 : variant.escape());
  }

  private ProtectionCurve curve(int group, Variant variant) {
    DoseResponse response = responses.get(fraction.get(group));
    return response == null
        ? efficacyAgainst.getOrDefault(variant.name(), efficacy)
        : response.efficacyAgainst().getOrDefault(variant.name(), response.efficacy());
  }

  /** Each curve that is stated for a full dose. */
  public Stream<ProtectionCurve> curves() {
    return Stream.concat(Stream.of(efficacy), efficacyAgainst.values().stream());
  }

  private int headStart(int group) {
    return fraction.get(group) < 1 ? headStartDays : 0;
  }

  /** The days after it is given on which it takes effect, or reaches another step of its curve. */
  public IntStream stepDays(int group, Variant variant) {
    IntStream later =
        curve(group, variant).steps().stream()
            .mapToInt(step -> step.fromDay() - headStart(group))
            .filter(sinceOnset -> sinceOnset > 0);
    return IntStream.concat(IntStream.of(0), later).map(sinceOnset -> onsetDays + sinceOnset);
  }

  /** The days after it is given on which its curve has its first step. */
  public int beginsAfter(int group, Variant variant) {
    int first =
        curve(group, variant).steps().stream()
            .mapToInt(ProtectionCurve.Step::fromDay)
            .min()
            .orElse(0);
    return onsetDays + Math.max(0, first - headStart(group));
  }

  /** Whether its protection also falls between those days. */
  public boolean decays(int group) {
    return halfLifeDays != null && fraction.get(group) < 1;
  }

  /** The first age group that it protects as it does this one. */
  public int firstGroupLike(int group) {
    int first = 0;
    while (!fraction.get(first).equals(fraction.get(group))
        || !efficacyByAge.get(first).equals(efficacyByAge.get(group))) {
      first++;
    }
    return first;
  }
}
