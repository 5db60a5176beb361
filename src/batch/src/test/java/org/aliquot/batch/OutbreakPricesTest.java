package org.aliquot.batch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.aliquot.input.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of an outbreak, from a study's file to its prices. */
class OutbreakPricesTest {

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"src/testdata/waves", "src/testdata/published-efficacy"})
  void agreesWithAnIndependentImplementation(String study) throws IOException {
    References.assertAgrees(
        Runs.of(temp, study + ".json", "replicates=30"), Path.of(study + ".expected.jsonl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "population.mixing=1.5 | population.mixing",
        "disease.susceptibility=[1,2] | disease.susceptibility",
        "disease.dispersion=0 | disease.dispersion",
        "initial.group=nurses | allowed: core",
        "variants.later.escape=2 | escape",
        "transmission.communityFactor={'points':[[1,-1]]} | transmission.communityFactor",
        "population.riskGroups=[{'name':'a','share':0.6},{'name':'core','share':0.6}] | two groups",
        "economics.beds.deathRiskWithout=null | deathRiskWithout"
      })
  void aBadValueIsNamed(String set, String message) {
    assertThatThrownBy(() -> Runs.record(temp, "src/testdata/outbreak.json", set))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
