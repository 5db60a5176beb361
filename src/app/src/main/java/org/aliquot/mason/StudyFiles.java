package org.aliquot.mason;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aliquot.input.WholeFile;
import org.aliquot.study.Study;

/** Where a study comes from and goes to, other than a file that the user names. */
public final class StudyFiles {
  private static final List<String> PRIMARY =
      List.of("models/india-community.json", "models/india-primary.json", "params/primary.json");

  private StudyFiles() {}

  /** The primary study, from inside the jar. */
  public static Study bundled() {
    List<String> texts = new ArrayList<>();
    for (String name : PRIMARY) {
      try (InputStream in = requireNonNull(StudyFiles.class.getResourceAsStream(name))) {
        texts.add(new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Study.fromLayers(texts, "the bundled study");
  }

  /** Writes a study as one file that stands alone. */
  public static void save(Study study, Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    String json =
        study
            .withFiles(
                data -> {
                  Path absolute = Path.of(data.toString()).toAbsolutePath().normalize();
                  return absolute.startsWith(folder) ? folder.relativize(absolute) : absolute;
                })
            .toJson();
    WholeFile.write(
        file,
        out ->
            out.write(
                (((ObjectNode) Edits.parse(json)).without("data").toPrettyString() + "\n")
                    .getBytes(UTF_8)));
  }
}
