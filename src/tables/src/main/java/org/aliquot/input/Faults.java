package org.aliquot.input;

import java.io.UncheckedIOException;

/** How a failure is put to the user. */
public final class Faults {
  private Faults() {}

  /** Whether its message says all that is needed, with no stack trace. */
  public static boolean isPlain(Throwable fault) {
    return fault instanceof BadInputException || fault instanceof UncheckedIOException;
  }

  public static String describe(Throwable fault) {
    return isPlain(fault) ? String.valueOf(fault.getMessage()) : fault.toString();
  }

  public static int exitCode(Throwable fault) {
    return fault instanceof BadInputException ? 2 : 1;
  }
}
