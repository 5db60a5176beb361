package org.aliquot.events.folder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.aliquot.study.disease.Stay;
import org.junit.jupiter.api.Test;

class CacheKeyTest {
  private static String of(Object... values) {
    return CacheKey.of(3, List.of("digest"), values);
  }

  @Test
  void orderAndSpellingDoNotCount() throws JsonProcessingException {
    ObjectMapper json = new ObjectMapper();
    assertThat(of(json.readTree("{\"a\": 1, \"b\": [0.5, null]}")))
        .isEqualTo(of(json.readTree("{\"b\": [5e-1, null], \"a\": 1.0}")));
  }

  @Test
  void everyValueFileAndCorrectionCounts() {
    assertThat(
            List.of(
                of("a,b"),
                of("a", "b"),
                of("b", "a"),
                of(List.of("a", "b")),
                of("1"),
                of(1.0),
                of(Math.nextUp(1.0)),
                of(new Stay(3, null)),
                of(new Stay(3, 0.0)),
                CacheKey.of(3, List.of("other"), "a,b"),
                CacheKey.of(4, List.of("digest"), "a,b")))
        .doesNotHaveDuplicates();
  }
}
