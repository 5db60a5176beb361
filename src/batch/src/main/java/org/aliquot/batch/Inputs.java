package org.aliquot.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aliquot.events.Product;
import org.aliquot.events.folder.CacheKey;
import org.aliquot.events.folder.Manifest;
import org.aliquot.geo.RegionMap;
import org.aliquot.input.InputFile;
import org.aliquot.model.ExtensionFinder;
import org.aliquot.study.ExtensionSettings;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;

/** The data files and the extensions' code behind a study. Each is read once. */
final class Inputs {
  private final Map<Path, Manifest.Input> digests = new HashMap<>();
  private final Map<String, List<Path>> code = new HashMap<>();

  List<Manifest.Input> behind(Study study) {
    Stream<Path> extensions =
        study.setups().flatMap(setup -> codeOf(setup, setup.settings())).distinct();
    return digested(study.inputs(), extensions).toList();
  }

  /**
   * Of values that depend on these settings of a setup. Its other tables are in them as numbers.
   */
  String keyOf(Setup setup, Settings settings, Object... values) {
    List<Path> files = settings.population().files().stream().map(InputFile::existing).toList();
    return CacheKey.of(
        Product.RESULTS,
        digested(files, codeOf(setup, settings)).map(Manifest.Input::sha256).toList(),
        settings,
        List.of(values));
  }

  private Stream<Path> codeOf(Setup setup, Settings settings) {
    return settings.allExtensions().stream().flatMap(one -> codeOf(setup, one).stream());
  }

  private List<Path> codeOf(Setup setup, ExtensionSettings extension) {
    return code.computeIfAbsent(
        extension.name(), first -> setup.explaining(() -> ExtensionFinder.codeOf(extension)));
  }

  private Stream<Manifest.Input> digested(List<Path> data, Stream<Path> extensions) {
    Stream<Path> companions = data.stream().map(RegionMap::companionsOf).flatMap(List::stream);
    return Stream.of(data.stream(), companions, extensions)
        .flatMap(files -> files)
        .map(file -> digests.computeIfAbsent(file, Manifest.Input::of));
  }
}
