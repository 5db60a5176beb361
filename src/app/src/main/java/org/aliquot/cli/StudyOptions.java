package org.aliquot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aliquot.study.BadInputException;
import org.aliquot.study.Study;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file and the changes to it. */
final class StudyOptions {
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "A study file, such as params/primary.json.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description =
          "Changes a value of the study, as in --set transmission.re=1.5. The value is JSON or bare"
              + " text. May be repeated.")
  List<String> sets = new ArrayList<>();

  Study load() {
    return Study.load(file, sets);
  }

  /** Refuses a number given for an option unless it is from 1 to {@code most}. */
  static int counting(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw new BadInputException(
          String.format(Locale.ROOT, "%s is %d; allowed: from 1 to %,d", option, value, most));
    }
    return value;
  }
}
