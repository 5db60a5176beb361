package org.aliquot.events;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.aliquot.study.BadInputException;
import org.aliquot.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What an output folder holds.
 *
 * @param version of the release that simulated it
 * @param study the resolved study, as JSON
 * @param repriced the {@code --set} values that the tables were last priced with
 * @param logsIn the folder that has the logs, relative to this one
 */
public record Manifest(
    String version,
    LogLevel log,
    String study,
    List<Input> inputs,
    List<Simulated> scenarios,
    List<String> repriced,
    String logsIn) {
  static final String HERE = ".";

  /** A data file that the study read. */
  public record Input(String file, String sha256) {
    public static Input of(Path file) {
      try (DigestInputStream in =
          new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
        in.transferTo(OutputStream.nullOutputStream());
        return new Input(
            file.toAbsolutePath().toString(),
            HexFormat.of().formatHex(in.getMessageDigest().digest()));
      } catch (IOException e) {
        throw BadInputException.unreadable(file, e);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every JDK has SHA-256", e);
      }
    }
  }

  /**
   * How one scenario was run.
   *
   * @param measuredRe null when there was no case to measure it on
   * @param logs the folder of each strategy's logs
   */
  public record Simulated(
      int scenario,
      Map<String, String> labels,
      double beta,
      @Nullable Double measuredRe,
      int people,
      Map<String, String> logs) {
    public String logsOf(String strategy) {
      return requireNonNull(logs.get(strategy));
    }
  }

  /** The manifest of a study that this release is about to simulate. */
  public static Manifest of(
      Study study, LogLevel log, List<Input> inputs, List<Simulated> scenarios) {
    return new Manifest(Product.version(), log, study.toJson(), inputs, scenarios, List.of(), HERE);
  }

  Manifest priced(List<String> sets, String logsFolder) {
    return new Manifest(version, log, study, inputs, scenarios, sets, logsFolder);
  }

  /** Whether the two agree in all but their descriptions and numbers of replicates. */
  boolean isSameStudyAs(Manifest other) {
    return digests().equals(other.digests()) && ManifestJson.sameStudy(study, other.study);
  }

  int replicates() {
    return Study.fromJson(study, ManifestJson.FILE).replicates();
  }

  private List<String> digests() {
    return inputs.stream().map(Input::sha256).toList();
  }
}
