package org.aliquot.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.aliquot.study.ExtensionSettings;
import org.junit.jupiter.api.Test;

class ExtensionFinderTest {
  @Test
  void anExtensionThatIsInNoJarIsKnownByItsClassFiles() {
    assertThat(ExtensionFinder.codeOf(new ExtensionSettings("tester", "{}")))
        .anyMatch(file -> file.endsWith("Tester.class"));
  }
}
