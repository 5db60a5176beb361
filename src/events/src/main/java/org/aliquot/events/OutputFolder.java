package org.aliquot.events;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.WholeFile;
import org.jspecify.annotations.Nullable;

/** A folder that results are written to, and the rules for when what it holds may be replaced. */
public final class OutputFolder implements AutoCloseable {

  /** What a file manager leaves in a folder that its owner sees as empty, and a cut first write. */
  private static final Set<String> CLUTTER =
      Set.of(
          FolderLock.FILE,
          ".DS_Store",
          "Thumbs.db",
          "desktop.ini",
          ManifestJson.FILE + WholeFile.UNFINISHED);

  private final Path path;

  private @Nullable FolderLock lock;

  /** From its first use until it is closed, no other process can write to the folder. */
  public OutputFolder(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /**
   * Refuses unless the planned results may be written here, and changes nothing.
   *
   * @return what is here already, if the planned runs go on from it
   */
  public Optional<Recording> checkFor(Manifest planned, boolean force) {
    Manifest held = held().orElse(null);
    if (held == null) {
      return Optional.empty();
    }
    Optional<String> obstacle =
        held.differenceFrom(planned).or(() -> obstacleToGoingOn(held, planned));
    if (obstacle.isPresent() && !force) {
      throw occupied(obstacle.get());
    }
    return obstacle.isPresent() ? Optional.empty() : Optional.of(Recording.open(path));
  }

  private static Optional<String> obstacleToGoingOn(Manifest held, Manifest planned) {
    if (!held.logsIn().equals(Manifest.HERE)) {
      return Optional.of("tables that were priced from another folder");
    }
    if (!held.shard().equals(planned.shard())) {
      return Optional.of(
          (held.shard().equals(Shard.ALL) ? "the whole" : "shard " + held.shard())
              + " of this study");
    }
    return held.replicates() > planned.replicates()
        ? Optional.of("more replicates of this study (" + held.replicates() + ")")
        : Optional.empty();
  }

  /** Begins these results. The logs that they go on from are kept, and any others cleared out. */
  public Logs begin(Manifest manifest, boolean force) {
    claim();
    // Another process may have been here since the first check.
    if (checkFor(manifest, force)
        .filter(earlier -> earlier.manifest().hasSameRunsAs(manifest))
        .isPresent()) {
      results().delete();
      deleteLogs(name -> name.endsWith(WholeFile.UNFINISHED));
    } else {
      clear();
    }
    ManifestJson.write(manifest, path);
    Logs logs = new Logs(path);
    logs.tidy();
    return logs;
  }

  private void claim() {
    if (lock == null) {
      try {
        if (!Files.isDirectory(path)) {
          Files.createDirectories(path);
        }
      } catch (IOException e) {
        throw new BadInputException(
            path + ": the folder cannot be made (" + WholeFile.reason(e) + ")", e);
      }
      lock = new FolderLock(path);
    }
  }

  /**
   * Refuses a place that is not free or ours, or is in use. Call it before reading what will be
   * priced.
   */
  public void reserve() {
    var unused = held();
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** Makes this the folder for tables priced from {@code recording} with {@code sets}. */
  public void beginPricing(Recording recording, List<String> sets, boolean force) {
    claim();
    Manifest held = held().orElse(null);
    String logsIn = Manifest.HERE;
    if (held != null && isSame(recording.logsFolder())) {
      results().delete();
    } else {
      if (held != null && !force && !isSame(recording.folder())) {
        if (held.logsIn().equals(Manifest.HERE)) {
          throw occupied("the logs of another run");
        }
        if (!held.isSameStudyAs(recording.manifest()) || !held.repriced().equals(sets)) {
          throw occupied("the results of a different study, or of other prices");
        }
      }
      clear();
      logsIn =
          real(path)
              .relativize(real(recording.logsFolder()))
              .toString()
              .replace(File.separatorChar, '/');
    }
    ManifestJson.write(recording.manifest().priced(sets, logsIn), path);
  }

  public ResultFiles results() {
    return new ResultFiles(path);
  }

  /** The manifest of what is here, or none for a free place. Any other place is refused. */
  private Optional<Manifest> held() {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new BadInputException(
          path + ": results need a folder, and " + existing + " is not one");
    }
    if (!Files.isWritable(existing)) {
      throw new BadInputException(path + ": no permission to write in " + existing);
    }
    Optional<Manifest> held = ManifestJson.read(path);
    if (held.isEmpty() && Files.exists(path) && !isEmpty()) {
      throw new BadInputException(
          path
              + ": this folder holds files that are not Aliquot's results, so it is never"
              + " overwritten; choose another with --out");
    }
    if (held.isPresent() && lock == null) {
      claim();
      return held();
    }
    return held;
  }

  private boolean isEmpty() {
    try (Stream<Path> files = Files.list(path)) {
      return files.allMatch(file -> CLUTTER.contains(String.valueOf(file.getFileName())));
    } catch (IOException e) {
      throw BadInputException.unreadable(path, e);
    }
  }

  private BadInputException occupied(String contents) {
    return new BadInputException(
        path
            + ": this folder holds "
            + contents
            + "; choose another with --out, or replace them with --force");
  }

  boolean isSame(Path other) {
    return real(path).equals(real(other));
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
  }

  /** Leaves the manifest, which marks the folder as ours, and whatever the user put here. */
  private void clear() {
    results().delete();
    deleteLogs(name -> true);
  }

  private void deleteLogs(Predicate<String> chosen) {
    Path events = path.resolve(Logs.FOLDER);
    if (Files.isDirectory(events)) {
      // With "." a link to a scratch disk is entered, and stays.
      try (Stream<Path> files = Files.walk(events.resolve("."), 3)) {
        // Backwards, a folder comes after its contents.
        files
            .sorted(Comparator.reverseOrder())
            .filter(
                file ->
                    Logs.OWN_NAME
                        .asMatchPredicate()
                        .and(chosen)
                        .test(String.valueOf(file.getFileName())))
            .forEach(WholeFile::delete);
      } catch (IOException e) {
        throw BadInputException.unreadable(events, e);
      }
    }
  }
}
