package org.aliquot.events.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.WholeFile;

/** All that a folder holds, at any depth. A folder that is not there holds nothing. */
final class FolderTree {
  private FolderTree() {}

  /** Relative to the folder, with each folder after what is in it. */
  static List<Path> contentsFirst(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    // With "." a link to a scratch disk is entered, and stays.
    Path inside = folder.resolve(".");
    try (Stream<Path> files = Files.walk(inside)) {
      return files.skip(1).map(inside::relativize).sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
  }

  static void delete(Path folder) {
    contentsFirst(folder).forEach(file -> WholeFile.delete(folder.resolve(file)));
    WholeFile.delete(folder);
  }

  /** File by file, so that what else is in {@code to} stays. */
  static void move(Path from, Path to) {
    for (Path file : contentsFirst(from)) {
      Path target = to.resolve(file);
      try {
        if (Files.isRegularFile(from.resolve(file))) {
          Path folder = requireNonNull(target.getParent());
          if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
          }
          Files.move(from.resolve(file), target, StandardCopyOption.REPLACE_EXISTING);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(
            target + ": cannot be written (" + WholeFile.reason(e) + ")", e);
      }
    }
    delete(from);
  }
}
