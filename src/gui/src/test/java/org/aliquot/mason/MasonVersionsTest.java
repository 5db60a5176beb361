package org.aliquot.mason;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.model.Epidemic;
import org.junit.jupiter.api.Test;
import sim.display.Display2D;
import sim.engine.MakesSimState;

/** One jar runs on MASON 18 to 22 as long as it avoids what changed between them. */
class MasonVersionsTest {
  private static final Pattern CHANGED =
      Pattern.compile(
          String.join(
              "|",
              "sim\\.engine\\.Schedule\\.scheduleRepeating\\(.*",
              "sim\\..*\\.ContinuousPortrayal2D\\.(setFrame\\(.*|setAxes\\(.*|getWrapper\\(java.lang.Object\\))",
              "sim\\..*\\.Continuous2D\\.discretization",
              "sim\\..*\\.Display2D\\.detatchAll\\(\\)",
              "sim\\..*\\.TabbedInspector\\.(tabs|inspectors)",
              "sim\\..*\\.(EdgeDrawInfo2D|StableDouble2D)\\.<init>.*",
              "sim\\..*\\.AbstractContinousDistribution"));

  private static final class Offender extends Display2D {
    Offender() {
      super(1, 1, null);
      detatchAll();
    }
  }

  private static List<String> changedUses(JavaClasses classes) {
    return classes.stream()
        .flatMap(
            type ->
                Stream.concat(
                    // Resolved, since a call through a subclass is named after the subclass.
                    type.getAccessesFromSelf().stream()
                        .map(
                            access ->
                                access
                                    .getTarget()
                                    .resolveMember()
                                    .map(JavaMember::getFullName)
                                    .orElse(access.getTarget().getFullName())),
                    type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getName())))
        .filter(CHANGED.asMatchPredicate())
        .distinct()
        .toList();
  }

  @Test
  void theProductAvoidsAllOfIt() {
    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(
                location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.aliquot");
    assertThat(product.contain(Dosing.class) && product.contain(Epidemic.class)).isTrue();
    assertThat(changedUses(product)).isEmpty();
    assertThat(product.stream().filter(type -> type.isAssignableTo(MakesSimState.class)))
        .as("later versions add a method to this interface")
        .isNotEmpty()
        .allMatch(type -> type.tryGetMethod("getConstructors").isPresent());
    assertThat(changedUses(new ClassFileImporter().importClasses(Offender.class)))
        .containsExactly("sim.display.Display2D.detatchAll()");
  }
}
