package org.aliquot.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.aliquot.events.Layer;
import org.aliquot.model.community.Link;
import org.aliquot.model.disease.Exposure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExposuresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, COMMUNITY, true, 0",
    "19999999, 19999999, HOUSEHOLD, true, 15",
    "0, 0, COMMUNITY, false, 0",
    "19999999, 7, COMMUNITY, false, 15",
    "-1, 7, , false, 3"
  })
  void anExposureComesBackAsItWentIn(
      int source, int target, Layer layer, boolean isOverLink, int variant) {
    Exposures day = new Exposures();
    for (int i = 0; i < 40; i++) {
      day.add(
          source,
          Link.to(target, layer == null ? Layer.COMMUNITY : layer),
          isOverLink,
          variant,
          i / 64.0);
    }

    assertThat(day.copy().get(33))
        .isEqualTo(new Exposure(source, target, layer, variant, 33 / 64.0));
    assertThat(day.isOverLink(33)).isEqualTo(isOverLink);
  }
}
