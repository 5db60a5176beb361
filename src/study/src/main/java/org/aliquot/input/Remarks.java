package org.aliquot.input;

import java.util.LinkedHashSet;
import java.util.Set;

/** What the user should learn of how a table was read. Each is kept once, in order. */
final class Remarks {
  /** What was chosen among its rows or columns. */
  final Set<String> choices = new LinkedHashSet<>();

  final Set<String> cautions = new LinkedHashSet<>();

  /** What may be the cause, if the table is refused. */
  final Set<String> hints = new LinkedHashSet<>();

  BadInputException refuse(String place, String reason) {
    StringBuilder message = new StringBuilder(place + ": " + reason);
    hints.stream()
        .filter(hint -> !reason.contains(hint))
        .forEach(hint -> message.append(". The sheet has ").append(hint));
    return new BadInputException(message.toString());
  }
}
