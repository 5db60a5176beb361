package org.aliquot.input;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A pipe can be read only once, so what comes through it is kept in a file until we exit. */
public final class Pipes {
  private static final Map<Path, Path> COPIES = new ConcurrentHashMap<>();

  private Pipes() {}

  /** Whether it is a name such as /dev/stdin, which says nothing of a folder. */
  public static boolean isDescriptor(Path file) {
    return file.toString().matches("/dev/stdin|/dev/fd/\\d+|/proc/[^/]+/fd/\\d+");
  }

  /** The file itself, unless it is a pipe. */
  public static Path rereadable(Path file) {
    return Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)
        ? file
        : COPIES.computeIfAbsent(file.toAbsolutePath().normalize(), first -> copy(file));
  }

  private static Path copy(Path pipe) {
    // The streams of java.nio ask for their position, which a pipe does not have.
    try (InputStream in = new FileInputStream(pipe.toFile())) {
      Path copy = Files.createTempFile("aliquot-", "-" + pipe.getFileName());
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          size += read;
          if (size > TableLimits.TABLE_BYTES) {
            throw new BadInputException(
                pipe + ": larger than the limit of " + (TableLimits.TABLE_BYTES >> 20) + " MB");
          }
          out.write(buffer, 0, read);
        }
      }
      return copy;
    } catch (IOException e) {
      throw BadInputException.unreadable(pipe, e);
    }
  }

  /** The name that the user gave, for messages. */
  public static Path nameOf(Path file) {
    return COPIES.entrySet().stream()
        .filter(one -> one.getValue().equals(file))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(file);
  }
}
