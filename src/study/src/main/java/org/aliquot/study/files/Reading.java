package org.aliquot.study.files;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What was understood from a file, for its user to check.
 *
 * @param cautions what is probably wrong with it, if anything
 */
public record Reading(String path, String file, String note, List<String> cautions)
    implements Serializable {
  /** Each caution as a sentence of its own. */
  public Stream<String> warnings() {
    return cautions.stream().map(caution -> file + " (" + path + "): " + caution + ".");
  }
}
