package org.aliquot.events;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.aliquot.study.AgeRange;
import org.aliquot.study.BadInputException;

/** The event logs of an output folder, each held to the checksum that it was written with. */
public final class Logs {
  static final String FOLDER = "events";
  private static final String CHECKSUMS = FOLDER + "/checksums.csv";

  /** The names of all that is ever written under {@link #FOLDER}. */
  static final Pattern OWN_NAME =
      Pattern.compile(
          "scenario-\\d+|strategy-\\d+|(replicate-\\d+\\.csv\\.gz|checksums\\.csv)(\\.part)?");

  private final Path root;

  /** The CRC-32 of each log's text. Its gzipped bytes may differ from one JDK to another. */
  private final Map<String, Long> checksums = new ConcurrentHashMap<>();

  Logs(Path root) {
    this.root = root;
  }

  /** Where a strategy's logs go. Numbers count from 1; a name could be anything. */
  public static String folderOf(int scenario, int strategy) {
    return FOLDER + "/scenario-" + scenario + "/strategy-" + strategy;
  }

  public static String nameOf(String folder, int replicate) {
    return folder + "/replicate-" + replicate + ".csv.gz";
  }

  /** Writes one log. Several threads may each write another. */
  public void write(String name, PackedLog log) {
    WholeFile.write(root.resolve(name), log::writeTo);
    checksums.put(name, log.checksum());
  }

  /** Whether the log of this name was written with the same text as {@code log}. */
  public boolean matches(String name, PackedLog log) {
    return Long.valueOf(log.checksum()).equals(checksums.get(name));
  }

  /** Records that all the logs are written. */
  public void seal() {
    WholeFile.write(
        root.resolve(CHECKSUMS),
        file ->
            CsvWriter.write(
                file,
                out -> {
                  out.header(List.of("log", "crc32"));
                  new TreeMap<>(checksums)
                      .forEach((name, crc) -> out.text(name).number(crc.longValue()).endRow());
                }));
  }

  static Logs open(Path root) {
    Logs logs = new Logs(root);
    Path file = root.resolve(CHECKSUMS);
    try (InputStream in = Files.newInputStream(file);
        CsvRows rows = new CsvRows(in)) {
      int log = rows.column("log");
      int crc = rows.column("crc32");
      while (rows.next()) {
        logs.checksums.put(rows.cell(log), Long.parseLong(rows.cell(crc)));
      }
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          file + ": no such file, so the logs are unfinished or gone; run the study again", e);
    } catch (IOException | NumberFormatException e) {
      throw new BadInputException(file + ": the file is damaged; run the study again", e);
    }
    return logs;
  }

  /** Adds up the log of each replicate in a folder. Of several bad ones, the first is refused. */
  public List<RunTotals> readAll(String folder, int replicates, List<AgeRange> ageGroups) {
    List<CompletableFuture<RunTotals>> reading =
        IntStream.rangeClosed(1, replicates)
            .parallel()
            .mapToObj(
                replicate ->
                    CompletableFuture.supplyAsync(
                        () -> read(nameOf(folder, replicate), ageGroups), Runnable::run))
            .toList();
    try {
      return reading.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof BadInputException refusal ? refusal : e;
    }
  }

  private RunTotals read(String name, List<AgeRange> ageGroups) {
    Path file = root.resolve(name);
    Long written = checksums.get(name);
    if (written == null) {
      throw refuse(file, "is not listed in " + root.resolve(CHECKSUMS));
    }
    CRC32 checksum = new CRC32();
    try (InputStream zipped = Files.newInputStream(file);
        InputStream in = new CheckedInputStream(new GZIPInputStream(zipped, 8192), checksum)) {
      RunTotals totals = LogReader.totals(in, ageGroups);
      if (checksum.getValue() != written) {
        throw refuse(file, "is not as it was written: it was cut, edited or replaced");
      }
      return totals;
    } catch (NoSuchFileException e) {
      throw refuse(file, "is missing");
    } catch (AccessDeniedException e) {
      throw BadInputException.unreadable(file, e);
    } catch (EOFException e) {
      throw refuse(file, "is cut short");
    } catch (IOException e) {
      throw refuse(file, "is damaged");
    }
  }

  private static BadInputException refuse(Path log, String fault) {
    return new BadInputException(log + ": this log " + fault + "; run the study again");
  }
}
