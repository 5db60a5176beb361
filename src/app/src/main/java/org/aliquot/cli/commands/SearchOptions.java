package org.aliquot.cli.commands;

import org.aliquot.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How soon a search may judge. */
final class SearchOptions {
  @Option(
      names = "--first-look",
      paramLabel = "N",
      description =
          "Replicates that every value or candidate gets before it is judged. Raise it where rare"
              + " outcomes matter. Default: 4, or 20 with draws, or 200 where chance decides the"
              + " outbreaks.")
  private @Nullable Integer firstLook;

  @Nullable Integer firstLook() {
    if (firstLook != null && firstLook < 2) {
      throw new BadInputException("--first-look is " + firstLook + "; allowed: 2 or more");
    }
    return firstLook;
  }
}
