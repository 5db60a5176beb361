package org.aliquot.input;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a study names. It is not opened until it is needed, so that recorded results can be
 * priced without it.
 */
public final class InputFile implements Serializable {
  private static final long serialVersionUID = 1;

  private final String path;
  private final String namedAt;

  public InputFile(Path path, String namedAt) {
    this.path = path.toString();
    this.namedAt = namedAt;
  }

  /** A file that is named on the command line. */
  public static InputFile of(Path path, String argument) {
    return new InputFile(path, argument + " is " + path);
  }

  /** The file's path, or a refusal that says which key named it. */
  public Path existing() {
    Path file = Pipes.rereadable(Path.of(path));
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(namedAt + "; there is no file " + file);
    }
    // Through a symbolic link ".." may lead elsewhere, and then the tidier name would be wrong.
    Path tidy = file.normalize();
    try {
      return Files.exists(tidy) && Files.isSameFile(tidy, file) ? tidy : file;
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputFile file && path.equals(file.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path;
  }
}
