package org.aliquot.events;

import java.util.Locale;
import org.aliquot.input.Api;

/** Where two people meet. */
@Api
public enum Layer {
  COMMUNITY,
  HOUSEHOLD;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The word for it in a log or a network file. */
  public String label() {
    return label;
  }
}
