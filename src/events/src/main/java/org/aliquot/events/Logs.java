package org.aliquot.events;

import java.util.zip.CRC32;
import java.util.function.Consumer;
import java.nio.file.Path;
import java.util.TreeMap;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.aliquot.study.BadInputException;
import java.nio.file.AccessDeniedException;
import java.util.zip.CheckedOutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.aliquot.study.AgeRange;
import java.nio.file.Files;
import java.util.concurrent.ConcurrentHashMap;
import java.io.EOFException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CheckedInputStream;
import java.util.regex.Pattern;
import java.nio.file.NoSuchFileException;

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
  public void write(String name, Consumer<CsvWriter> rows) {
    CRC32 checksum = new CRC32();
    WholeFile.write(
        root.resolve(name),
        file -> {
          try (OutputStream out = new CheckedOutputStream(new GZIPOutputStream(file, 8192), checksum)) {
            CsvWriter.write(out, rows);
          }
        });
    checksums.put(name, checksum.getValue());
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
                  new TreeMap<>(checksums).forEach((name, crc) -> out.text(name).number(crc.longValue()).endRow());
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

  /** Adds up one log. Several threads may read at once. */
  public RunTotals read(String name, List<AgeRange> ageGroups) {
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
