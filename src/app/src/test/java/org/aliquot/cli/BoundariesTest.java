package org.aliquot.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: study, model, event log, economics. */
class BoundariesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.aliquot");

  @ParameterizedTest
  @CsvSource({
    "input, input",
    "country, input country",
    "study, input country study",
    "geo, input study geo",
    "events, input study events",
    "model, input country study geo events model",
    "batch, input study geo events model batch",
    "economics, input study geo events economics"
  })
  void aModuleUsesOnlyThoseBeforeIt(String module, String allowed) {
    Set<String> used =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().equals("org.aliquot." + module))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getPackageName())
            .filter(name -> name.startsWith("org.aliquot."))
            .map(name -> name.substring("org.aliquot.".length()))
            .collect(toSet());
    assertThat(used).containsExactlyInAnyOrder(allowed.split(" ", -1));
  }
}
