package org.aliquot.tables;

import java.util.LinkedHashSet;
import java.util.Set;
import org.aliquot.input.BadInputException;

/** What the user should learn of how a table was read. Each is kept once, in order. */
public final class Remarks {
  /** What was chosen among its rows or columns. */
  public final Set<String> choices = new LinkedHashSet<>();

  public final Set<String> cautions = new LinkedHashSet<>();

  /** What may be the cause, if the table is refused. */
  public final Set<String> hints = new LinkedHashSet<>();

  public BadInputException refuse(String place, String reason) {
    StringBuilder message = new StringBuilder(place + ": " + reason);
    hints.stream()
        .filter(hint -> !reason.contains(hint))
        .forEach(hint -> message.append(". The sheet has ").append(hint));
    return new BadInputException(message.toString());
  }
}
