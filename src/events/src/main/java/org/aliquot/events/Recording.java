package org.aliquot.events;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.aliquot.study.BadInputException;
import org.aliquot.study.Study;

/**
 * A finished simulation, opened for reading.
 *
 * @param logsFolder {@code folder} itself, unless that holds only tables priced from another's logs
 */
public record Recording(Path folder, Manifest manifest, Study study, Path logsFolder, Logs logs) {
  public static Recording open(Path folder) {
    Manifest manifest = manifestOf(folder);
    Path file = folder.resolve(ManifestJson.FILE);
    Path logsFolder = folder;
    if (!manifest.logsIn().equals(Manifest.HERE)) {
      logsFolder = folder.resolve(manifest.logsIn());
      Manifest simulated = manifestOf(logsFolder);
      if (!simulated.isSameStudyAs(manifest)
          || !simulated.scenarios().equals(manifest.scenarios())) {
        throw new BadInputException(
            file + ": its logs were in " + logsFolder + ", which now holds a different study");
      }
    }
    Study study = Study.fromJson(manifest.study(), file.toString());
    if (!describes(manifest, study)) {
      throw new BadInputException(
          file + ": the file is damaged: its scenarios are not its study's");
    }
    return new Recording(folder, manifest, study, logsFolder, Logs.open(logsFolder));
  }

  private static Manifest manifestOf(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder
              + (Files.exists(folder)
                  ? ": this is a file; give the folder that \"aliquot run\" wrote"
                  : ": no such folder"));
    }
    return ManifestJson.read(folder)
        .orElseThrow(
            () ->
                new BadInputException(
                    folder
                        + ": not an output folder: it has no "
                        + ManifestJson.FILE
                        + " of Aliquot's"));
  }

  private static boolean describes(Manifest manifest, Study study) {
    return manifest.scenarios().size() == study.scenarios().size()
        && manifest.scenarios().stream()
            .allMatch(
                one ->
                    one.people() > 0 && one.logs().keySet().equals(Set.copyOf(study.strategies())));
  }
}
