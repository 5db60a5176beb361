package org.aliquot.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import org.aliquot.events.Event;
import org.aliquot.events.folder.Corrections;
import org.aliquot.study.Study;
import org.junit.jupiter.api.Test;

/**
 * A study that uses no later key has the events that a release gave it, unless {@link Corrections}
 * says that it may not. The checksums were taken with those releases, for seeds 1, 2, 3 and so on.
 */
class ReleasedEventsTest {
  @Test
  void generatedStudiesHaveTheFirstReleasesEvents() throws IOException {
    assertKeepsEvents("event-checksums.txt", ReleasedEventsTest::ofThePapersKeys, 20);
  }

  @Test
  void generatedOutbreaksHaveTheSecondReleasesEvents() throws IOException {
    assertKeepsEvents("outbreak-checksums.txt", ReleasedEventsTest::ofAnOutbreak, 60);
  }

  static List<String> ofThePapersKeys(int seed) {
    List<String> sets = new ArrayList<>(RandomStudies.sets(seed, seed % 2 == 0));
    sets.add("vaccination.capacity=" + (seed % 3 == 0 ? "0.02" : "null"));
    sets.add("vaccination.wastage=0." + seed % 4);
    return sets;
  }

  /** Most have lasting immunity, so that fewer of them have two sources of protection. */
  static List<String> ofAnOutbreak(int seed) {
    List<String> sets = new ArrayList<>(RandomStudies.outbreak(seed));
    if (seed % 4 > 0) {
      sets.add("disease.immunity=[{\"fromDay\":0,\"infection\":1,\"symptoms\":1}]");
    }
    if (seed % 5 == 0) {
      sets.add("vaccination.doses.*.halfLifeDays=30");
    }
    return sets;
  }

  private static void assertKeepsEvents(String file, IntFunction<List<String>> sets, int fewest)
      throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/testdata/format-1", file));
    int unreached = 0;
    for (int seed = 1; seed <= released.size(); seed++) {
      if (!Corrections.mayChange(Study.load(Fixture.SMALL, sets.apply(seed)), 2)) {
        unreached++;
        assertThat(checksum(sets.apply(seed))).as("seed " + seed).isEqualTo(released.get(seed - 1));
      }
    }
    assertThat(unreached).as("studies that no correction reaches").isGreaterThan(fewest);
  }

  static String checksum(List<String> sets) {
    CRC32 sum = new CRC32();
    for (Event event : Fixture.of("full", sets).events(1)) {
      String line =
          event.day()
              + " "
              + event.type()
              + " "
              + event.person()
              + " "
              + event.source()
              + " "
              + event.dose()
              + " "
              + event.expected().deaths();
      sum.update(line.getBytes(UTF_8));
    }
    return Long.toHexString(sum.getValue());
  }
}
