package org.aliquot.model.community;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aliquot.model.Fixture;
import org.aliquot.study.Study;
import org.aliquot.study.design.Variation;
import org.junit.jupiter.api.Test;

class CensusAgesTest {
  private static final String CENSUS = "population.ageShares.file=src/testdata/census.csv";

  private static long from(int age, Community community) {
    return IntStream.range(0, community.size())
        .filter(person -> community.ageOf(person) >= age)
        .count();
  }

  /** Of 900 people the census has 2% from 80, and 7% from 70. */
  @Property(tries = 10, seed = "1")
  void agesWithinAGroupFollowTheCensus(@ForAll int seed) {
    Community community = Fixture.of(CENSUS, "seed=" + seed).community();
    assertThat(Stream.of(60, 70, 80).map(age -> from(age, community)))
        .containsExactly(180L, 63L, 18L);
  }

  @Test
  void aFinerCensusChangesNoLink() {
    assertThat(Fixture.of(CENSUS).community().links())
        .isDeepEqualTo(Fixture.of().community().links());
  }

  @Test
  void aDrawThatMultipliesAFilesNumbersKeepsTheCensus() {
    Study study =
        Study.load(
            Path.of("src/testdata/small.json"),
            List.of(
                CENSUS,
                "uncertainty.parameters.population.ageShares={\"values\":[1,2],\"multiply\":true}"));
    assertThat(study.variationsOf(study.scenarios().get(0))).noneMatch(Variation::needsRuns);
  }
}
