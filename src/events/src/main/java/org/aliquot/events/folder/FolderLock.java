package org.aliquot.events.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.aliquot.input.BadInputException;
import org.aliquot.input.WholeFile;

/** Keeps other processes out of a folder. The system lets go of it however this one ends. */
final class FolderLock {
  /** It is never deleted: two processes could then each lock a file of this name. */
  static final String FILE = ".lock";

  /** On POSIX, closing a second channel to the file would release the first one's lock. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) {
    try {
      file = folder.toRealPath().resolve(FILE);
      if (HELD_HERE.contains(file)) {
        throw inUse(folder);
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw inUse(folder);
      }
      HELD_HERE.add(file);
    } catch (IOException e) {
      throw new UncheckedIOException(
          folder
              + ": cannot be locked ("
              + WholeFile.reason(e)
              + "); choose a folder on another disk with --out",
          e);
    }
  }

  private static BadInputException inUse(Path folder) {
    return new BadInputException(
        folder
            + ": another Aliquot is writing to this folder; wait for it, or choose another with"
            + " --out");
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
