package org.aliquot.study.keys;

import static org.aliquot.study.format.Key.key;
import static org.aliquot.study.format.Types.AMOUNT;
import static org.aliquot.study.format.Types.FLAG;
import static org.aliquot.study.format.Types.NAME;
import static org.aliquot.study.format.Types.TABLE_FILE;
import static org.aliquot.study.format.Types.TEXT;
import static org.aliquot.study.format.Types.number;
import static org.aliquot.study.format.Types.object;
import static org.aliquot.study.format.Types.oneOf;
import static org.aliquot.study.format.Types.whole;

import org.aliquot.study.Limits;
import org.aliquot.study.design.Uncertainty;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.ValueType;

/** The keys under {@code uncertainty}. A {@code Distribution} narrows their ranges by its kind. */
public final class UncertaintyKeys {
  private static final ValueType<Double> NUMBER = number(Range.SIGNED);

  public static final ValueType<Section> VALUES =
      object(
          key(
              "values",
              NUMBER.list(),
              "Samples, drawn row by row together with those of other paths."),
          key("multiply", FLAG, "Whether a draw is a factor on the study's value.")
              .byDefault("false"),
          key("source", NAME, "Where this comes from, for the report.").byDefault("\"assumed\""));

  public static final ValueType<Section> PARAMETER =
      object(
          VALUES,
          key(
              "distribution",
              oneOf("beta", "gamma", "lognormal", "log-normal", "normal", "uniform", "triangular"),
              "Its kind."),
          key("mean", NUMBER, "With sd."),
          key("sd", AMOUNT, "The standard deviation."),
          key("interval", NUMBER.list(), "In place of mean and sd: the ends of the middle 95%."),
          key("min", NUMBER, "The least value."),
          key("mode", NUMBER, "The peak of a triangular distribution."),
          key("max", NUMBER, "The greatest value."));

  static final ValueType<Section> UNCERTAINTY =
      object(
          key(
                  "draws",
                  whole(Uncertainty.FEWEST_DRAWS, Limits.DRAWS),
                  "At most as many as there are samples.")
              .byDefault("200"),
          // The noise of a draw is known only from two runs or more.
          key("replicates", whole(2, Limits.REPLICATES), "Runs of each strategy in a draw.")
              .byDefault("2"),
          key(
              "parameters",
              PARAMETER.or(FileKeys.SAMPLES).named(),
              "Paths, each with a distribution or samples."),
          key(
              "file",
              TEXT.or(TABLE_FILE),
              "A table of posterior samples, whose columns are headed by paths."));

  private UncertaintyKeys() {}
}
