package org.aliquot.economics;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.economics.decision.Optimum;
import org.aliquot.economics.decision.Stress;
import org.aliquot.economics.decision.TrialValue;
import org.aliquot.events.Product;
import org.aliquot.events.folder.Corrections;
import org.aliquot.events.folder.ResultFiles;
import org.aliquot.input.BadInputException;
import org.aliquot.input.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * What {@code optimise}, {@code stress} and {@code evsi} have found of a folder's results. It is
 * kept with them, and holds as long as their study and prices do.
 *
 * @param study a fingerprint of that study, as it was priced
 */
public record Analyses(
    int format,
    String study,
    @Nullable Optimum optimum,
    List<Stress> stresses,
    List<TrialValue> trials) {
  private static final int FORMAT = 1;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  /** Those in a folder, if they are of these results; else none. */
  public static Analyses keptIn(Path folder, Results results) {
    Analyses none =
        new Analyses(FORMAT, fingerprint(results, results.release()), null, List.of(), List.of());
    Path file = folder.resolve(ResultFiles.ANALYSES);
    if (!Files.exists(file)) {
      return none;
    }
    try {
      Analyses kept = JSON.readValue(Files.readAllBytes(file), Analyses.class);
      if (kept.format != FORMAT) {
        throw new BadInputException(
            file
                + ": format is "
                + kept.format
                + "; this release of Aliquot reads format "
                + FORMAT);
      }
      return kept.holdFor(results)
          ? new Analyses(FORMAT, none.study, kept.optimum, kept.stresses, kept.trials)
          : none;
    } catch (IOException e) {
      throw new BadInputException(
          file + ": the file is damaged; delete it, and give the command that made it again", e);
    }
  }

  private static String fingerprint(Results results, int release) {
    return Product.fingerprintUnder(release, List.of(results.study().toJson()));
  }

  /** Those of an earlier release hold for its own runs, and for any that no correction reaches. */
  private boolean holdFor(Results results) {
    return IntStream.rangeClosed(1, Product.RESULTS)
        .filter(release -> study.equals(fingerprint(results, release)))
        .anyMatch(
            release ->
                release == results.release() || !Corrections.mayChange(results.study(), release));
  }

  public Analyses with(Optimum found) {
    return new Analyses(format, study, found, stresses, trials);
  }

  public Analyses withStresses(List<Stress> found) {
    return new Analyses(format, study, optimum, found, trials);
  }

  /** In place of any of the same parameter. */
  public Analyses withTrials(List<TrialValue> found) {
    return new Analyses(
        format,
        study,
        optimum,
        stresses,
        Stream.concat(
                trials.stream().filter(old -> !old.parameter().equals(found.get(0).parameter())),
                found.stream())
            .toList());
  }

  public void write(ResultFiles files) {
    if (optimum != null || !stresses.isEmpty() || !trials.isEmpty()) {
      WholeFile.write(
          files.folder().resolve(ResultFiles.ANALYSES),
          out -> out.write(JSON.writeValueAsBytes(this)));
    }
  }
}
