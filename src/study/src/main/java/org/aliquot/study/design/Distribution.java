package org.aliquot.study.design;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aliquot.input.Digits;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.Types;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.exception.MathRuntimeException;

/** A distribution as a study states it, with the value below which each share of it lies. */
record Distribution(String description, DoubleUnaryOperator quantile) {
  private static final double EXTREME = 1e-9;

  static Distribution read(Section section) {
    Field name = section.get("distribution");
    Node spelt =
        new NodeMaker(name.node().origin())
            .text(name.text().toLowerCase(Locale.ROOT).replace("-", ""));
    DistributionKind kind =
        Types.choice(DistributionKind.class).read(new Field(name.path(), spelt));
    section.refuseBoth("mean", "interval");
    section.refuseBoth("sd", "interval");
    boolean hasEnds = kind == DistributionKind.UNIFORM || kind == DistributionKind.TRIANGULAR;
    boolean byEnds =
        hasEnds && !section.has("interval") && !section.has("mean") && !section.has("sd");
    if (section.has("mode") && !(byEnds && kind == DistributionKind.TRIANGULAR)) {
      throw section.get("mode").refuse("it goes only with a triangular distribution's min and max");
    }
    try {
      return byEnds
          ? byEnds(kind, section)
          : (section.has("interval")
                  ? byInterval(kind, section.get("interval"))
                  : byMoments(kind, section))
              .cut(section);
    } catch (MathRuntimeException e) {
      throw name.refuse(
          "none of this kind fits these numbers: they are too far apart, or too close");
    }
  }

  private static Distribution byMoments(DistributionKind kind, Section section) {
    double mean = section.get("mean").number(kind.support());
    double sd = section.get("sd").number(Range.AMOUNT);
    if (kind == DistributionKind.BETA && sd * sd >= mean * (1 - mean)) {
      String most = show(Math.sqrt(mean * (1 - mean)));
      throw section.get("sd").refuse("a beta distribution with this mean has an SD below " + most);
    }
    return new Distribution(
        kind + ", mean " + show(mean) + ", SD " + show(sd),
        sd == 0 ? p -> mean : kind.withMoments(mean, sd));
  }

  private static Distribution byInterval(DistributionKind kind, Field interval) {
    double low = interval.list(2, 2).get(0).number(kind.support());
    double high = interval.list().get(1).number(kind.support());
    if (low > high) {
      throw interval.refuse("the lower end comes first");
    }
    return new Distribution(
        kind + ", 95% from " + show(low) + " to " + show(high),
        low == high ? p -> low : kind.withInterval(low, high));
  }

  private static Distribution byEnds(DistributionKind kind, Section section) {
    double min = section.get("min").number(Range.SIGNED);
    double max = section.get("max").number(Range.from(min, Range.SIGNED.max()));
    String text = kind + ", from " + show(min) + " to " + show(max);
    double mode =
        section.find("mode").map(f -> f.number(Range.from(min, max))).orElse((min + max) / 2);
    return kind == DistributionKind.UNIFORM || min == max
        ? new Distribution(text, p -> min + p * (max - min))
        : new Distribution(
            text + ", most likely " + show(mode),
            new TriangularDistribution(min, mode, max)::inverseCumulativeProbability);
  }

  /** Without what lies below {@code min} or above {@code max}. */
  private Distribution cut(Section section) {
    Optional<Double> min = section.find("min").map(f -> f.number(Range.SIGNED));
    Optional<Double> max = section.find("max").map(f -> f.number(Range.SIGNED));
    if (min.isEmpty() && max.isEmpty()) {
      return this;
    }
    double from = min.map(this::shareBelow).orElse(0.0);
    double to = max.map(this::shareBelow).orElse(1.0);
    if (to - from < 0.01) {
      throw section
          .get(min.isPresent() ? "min" : "max")
          .refuse("that cuts off nearly all of the distribution");
    }
    return new Distribution(
        description
            + min.map(end -> ", at least " + show(end)).orElse("")
            + max.map(end -> ", at most " + show(end)).orElse(""),
        p -> quantile.applyAsDouble(from + p * (to - from)));
  }

  private double shareBelow(double value) {
    if (value <= quantile.applyAsDouble(EXTREME)) {
      return 0;
    }
    return value >= quantile.applyAsDouble(1 - EXTREME)
        ? 1
        : DistributionKind.root(p -> quantile.applyAsDouble(p) - value, EXTREME, 1 - EXTREME);
  }

  private static String show(double value) {
    return Digits.few(value, 6);
  }
}
