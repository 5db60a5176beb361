package org.aliquot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.aliquot.report.Tables;

/** The manual's own examples, so that tests run what readers see. */
public final class Manual {
  private Manual() {}

  /** The fenced blocks of a page that are in this language. */
  public static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Tables.text(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
