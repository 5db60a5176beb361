package org.aliquot.model;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.input.Suggestion;
import org.aliquot.study.ExtensionSettings;
import org.aliquot.study.UnworkableSettingException;

/** Finds extensions on the class path. */
public final class ExtensionFinder {
  private ExtensionFinder() {}

  static Extension create(ExtensionSettings wanted) {
    List<Extension> all;
    try {
      all = ServiceLoader.load(Extension.class).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new UnworkableSettingException(
          wanted.path(),
          "an extension on the class path cannot be loaded (" + e.getMessage() + ")");
    }
    List<Extension> named = all.stream().filter(one -> one.name().equals(wanted.name())).toList();
    if (named.size() != 1) {
      throw new UnworkableSettingException(
          wanted.path(),
          named.isEmpty()
              ? "no extension on the class path has this name; "
                  + (all.isEmpty()
                      ? "add its jar to CLASSPATH, or to java's -cp"
                      : Suggestion.among(wanted.name(), all.stream().map(Extension::name).toList()))
              : "several classes have this name: "
                  + named.stream().map(one -> one.getClass().getName()).collect(joining(", ")));
    }
    return named.get(0);
  }

  /**
   * The jar that an extension comes from, or the class files of its package. Runs of other code
   * must not be mixed.
   */
  public static List<Path> codeOf(ExtensionSettings extension) {
    Class<?> type = create(extension).getClass();
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return List.of();
    }
    Path place = Path.of(URI.create(source.getLocation().toString().replace(" ", "%20")));
    if (!Files.isDirectory(place)) {
      return List.of(place);
    }
    try (Stream<Path> files = Files.list(place.resolve(type.getPackageName().replace('.', '/')))) {
      return files.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(place, e);
    }
  }
}
