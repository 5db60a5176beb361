package org.aliquot.events.folder;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aliquot.events.log.PackedLog;
import org.aliquot.input.BadInputException;
import org.aliquot.input.TableLimits;
import org.aliquot.input.TextFile;
import org.aliquot.input.WholeFile;

/** Joins the shards of a study into one output folder. The shards are left as they are. */
public final class Merge {
  private static final int MOST_LISTED = 20;

  private Merge() {}

  public static Recording into(OutputFolder folder, List<Path> folders, boolean force) {
    List<Recording> shards = folders.stream().map(Recording::open).toList();
    Recording first = shards.get(0);
    for (Recording shard : shards) {
      checkBelongs(shard, first);
      if (Files.exists(folder.path()) && folder.isSame(shard.folder())) {
        throw new BadInputException(
            folder.path() + ": this is one of the shards; give --out another folder");
      }
    }
    checkAllThere(shards);
    shards.forEach(Recording::checkFinished);
    Manifest whole =
        first
            .manifest()
            .whole()
            .stoppedAt(
                one ->
                    shards.stream()
                        .mapToInt(
                            shard ->
                                shard.manifest().scenarios().get(one.scenario() - 1).replicates())
                        .max()
                        .orElseThrow());
    folder.checkFor(whole, force);
    // Read twice, so that nothing is written or replaced for a merge that cannot end.
    shards.forEach(shard -> copy(shard, (name, log) -> {}));
    Recording merged = folder.begin(whole, first.study(), force);
    Logs logs = merged.logs();
    for (Recording shard :
        shards.stream()
            .collect(toMap(shard -> shard.manifest().shard(), shard -> shard, (one, twice) -> one))
            .values()) {
      copy(shard, logs::write);
    }
    for (String name :
        whole.scenarios().stream().flatMap(Manifest.Simulated::companions).collect(toSet())) {
      byte[] bytes = TextFile.bytes(first.logsFolder().resolve(name), TableLimits.ARCHIVE_BYTES);
      WholeFile.write(merged.logsFolder().resolve(name), out -> out.write(bytes));
    }
    logs.tidy();
    return merged;
  }

  private static void copy(Recording shard, BiConsumer<String, PackedLog> to) {
    for (RunName run : shard.runs()) {
      Path file = shard.logsFolder().resolve(run.log());
      Optional<PackedLog> log = shard.logs().whole(run.log());
      to.accept(run.log(), log.orElseThrow(() -> Logs.refuse(file, "is missing or damaged")));
    }
  }

  private static void checkBelongs(Recording shard, Recording first) {
    Optional<String> difference =
        shard.manifest().differenceFrom(first.manifest()).or(() -> differenceInRuns(shard, first));
    if (difference.isPresent()) {
      throw new BadInputException(
          String.format(
              "%s: it does not belong with %s, since it holds %s",
              shard.folder(), first.folder(), difference.get()));
    }
  }

  private static Optional<String> differenceInRuns(Recording shard, Recording first) {
    if (shard.study().replicates() != first.study().replicates()) {
      return Optional.of(shard.study().replicates() + " replicates");
    }
    if (!shard.study().precision().equals(first.study().precision())) {
      return Optional.of("runs to another precision");
    }
    if (shard.manifest().shard().of() != first.manifest().shard().of()) {
      return Optional.of("shard " + shard.manifest().shard());
    }
    return shard.manifest().hasSameRunsAs(first.manifest())
        ? Optional.empty()
        : Optional.of("runs at another beta");
  }

  private static void checkAllThere(List<Recording> shards) {
    Set<Shard> given = shards.stream().map(shard -> shard.manifest().shard()).collect(toSet());
    int of = shards.get(0).manifest().shard().of();
    List<String> missing =
        IntStream.rangeClosed(1, of)
            .mapToObj(number -> new Shard(number, of))
            .filter(shard -> !given.contains(shard))
            .map(Shard::toString)
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "missing shards: "
              + missing.stream().limit(MOST_LISTED).collect(joining(", "))
              + (missing.size() > MOST_LISTED
                  ? " and " + (missing.size() - MOST_LISTED) + " more"
                  : ""));
    }
  }
}
