package org.aliquot.study.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.Scenario;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.Origin;
import org.aliquot.study.keys.StudyKeys;
import org.aliquot.study.keys.UncertaintyKeys;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.MathArrays;

/** An uncertain value of a study: a path with a distribution, or with samples. */
public final class Parameter {
  /** Few enough that another release of a library draws the same values. */
  private static final int SIGNIFICANT_DIGITS = 8;

  private final String path;
  private final Field field;
  private final boolean multiplies;
  private final String source;
  private final double[] samples;
  private final Distribution distribution;

  Parameter(String path, Field field) {
    this.path = path;
    this.field = field;
    boolean hasValues = field.mapping().get("values") != null;
    Section section = (hasValues ? UncertaintyKeys.VALUES : UncertaintyKeys.PARAMETER).read(field);
    multiplies = section.value("multiply", Boolean.class);
    source = section.value("source", String.class);
    samples =
        section.find("values").stream()
            .flatMap(f -> f.list(2, Limits.SAMPLES).stream())
            .mapToDouble(f -> f.number(Range.SIGNED))
            .toArray();
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    distribution =
        samples.length == 0
            ? Distribution.read(section)
            : new Distribution(
                Digits.count(samples.length, "sample"), p -> sorted[(int) (p * sorted.length)]);
  }

  public String path() {
    return path;
  }

  /** Whether its values are factors on the study's. */
  public boolean multiplies() {
    return multiplies;
  }

  public String description() {
    return (multiplies ? "a factor: " : "") + distribution.description();
  }

  /** Where the distribution comes from; "assumed" unless the study says. */
  public String source() {
    return source;
  }

  /** The 2.5th percentile. */
  public double low() {
    return quantile(DistributionKind.TAIL);
  }

  /** The 97.5th percentile. */
  public double high() {
    return quantile(1 - DistributionKind.TAIL);
  }

  double quantile(double share) {
    return tidy(distribution.quantile().applyAsDouble(share));
  }

  /** How many samples it was given; 0 for a distribution. */
  int samples() {
    return samples.length;
  }

  /**
   * Samples are thinned evenly, so rows stay together. A distribution gives a Latin hypercube that
   * no other parameter alters.
   */
  double[] draw(int draws, long seed) {
    if (samples.length > 0) {
      return IntStream.range(0, draws)
          .mapToDouble(draw -> tidy(samples[(int) ((long) draw * samples.length / draws)]))
          .toArray();
    }
    RandomGenerator random =
        new MersenneTwister(new int[] {(int) seed, (int) (seed >> 32), path.hashCode()});
    int[] strata = MathArrays.natural(draws);
    MathArrays.shuffle(strata, random);
    return Arrays.stream(strata)
        .mapToDouble(stratum -> quantile((stratum + random.nextDouble()) / draws))
        .toArray();
  }

  /**
   * Other values, in no order. Samples are shuffled alike for all parameters, so rows stay
   * together. A distribution keeps within its first draws, since a value beyond them might be
   * refused.
   */
  double[] drawAgain(int draws, long seed) {
    if (samples.length > 0) {
      int[] rows = MathArrays.natural(samples.length);
      MathArrays.shuffle(rows, new MersenneTwister(seed));
      return Arrays.stream(rows).limit(draws).mapToDouble(row -> tidy(samples[row])).toArray();
    }
    DoubleSummaryStatistics first = Arrays.stream(draw(draws, seed)).summaryStatistics();
    return Arrays.stream(draw(draws, ~seed))
        .map(value -> Math.max(first.getMin(), Math.min(first.getMax(), value)))
        .toArray();
  }

  /** Whether its two ends make any difference to what is simulated or priced. */
  public boolean isReadIn(Scenario scenario) {
    DoubleFunction<Scenario> at = in(scenario);
    return low() == high() || !at.apply(low()).effect().equals(at.apply(high()).effect());
  }

  private double tidy(double value) {
    return StudyKeys.takesWholeNumbers(path) && !multiplies
        ? Math.rint(value)
        : Digits.rounded(value, SIGNIFICANT_DIGITS);
  }

  /** Messages about the value say that it is {@code which}, such as "draw 7". */
  Assignment at(double value, String which) {
    Origin origin = field.node().origin();
    Origin own = new Origin(origin.place() + ", " + which, origin.folder());
    return new Assignment(path, Node.Scalar.of(value, own), multiplies);
  }

  /** A scenario at any value of this parameter alone, as a draw would change it. */
  public DoubleFunction<Scenario> in(Scenario scenario) {
    DrawnScenario drawn = new DrawnScenario(scenario, Map.of(this, List.of(low(), high())));
    return value -> drawn.with(List.of(at(value, "at " + Digits.few(value, 4))));
  }

  BadInputException refuse(String reason) {
    return field.refuse(reason);
  }
}
