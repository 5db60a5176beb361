package org.aliquot.input;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Compares names as people do. */
public final class Names {
  private Names() {}

  /** A name without its case, accents, spaces and punctuation. */
  public static String plain(String name) {
    return StringUtils.stripAccents(name)
        .toLowerCase(Locale.ROOT)
        .replace("&", "and")
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
  }
}
