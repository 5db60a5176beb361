package org.aliquot.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** A fault in what the user gave. The message names the file, the place and the cause. */
@Api
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Gives back a number that counts from 1, unless it is beyond {@code most}. */
  @Api.Internal
  public static int checkCount(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new BadInputException(
          String.format(Locale.ROOT, "%s is %d; allowed: from 1 to %,d", name, value, most));
    }
    return value;
  }

  /** Says in plain words why a file that the user named cannot be read. */
  @Api.Internal
  public static BadInputException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "no permission to read it";
    } else if (Files.isDirectory(file)) {
      reason = "this is a folder, not a file";
    } else if (cause instanceof EOFException) {
      reason = "the file is cut short";
    } else {
      reason = "cannot be read (" + cause.getMessage() + ")";
    }
    return new BadInputException(file + ": " + reason, cause);
  }
}
