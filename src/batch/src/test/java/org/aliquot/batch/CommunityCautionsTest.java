package org.aliquot.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.model.community.Community;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sound study's three age groups have 30, 50 and 20% of its people. */
class CommunityCautionsTest {
  private static final String YOUNG = "population.ageGroups=['0-4','5-59','60+']";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          population.contacts=[[4,0,0],[0,4,1],[0,5,3]] | ages 60+ have 6.75 contacts in place of 8.00 (16% fewer) and ages 18-59 have 5.50 contacts in place of 5.00 (10% more)
          population.contacts=[[4,0,0],[0,4,1],[0,0,0]] | ages 60+ have 1.25 contacts in place of 0.00
          population.contacts=[[0,5,0],[0,0,2],[7.5,0,0]] | ages 0-17 have 5.00 contacts, of which 2.50 move to other ages
          population.contacts=[[4,5,2],[3,4,2],[3,5,3]] |
          YOUNG days=730 disease.admissionRisk=[0.5,0.01,0.01] | about 40% of those aged 0-4 would leave
          YOUNG days=730 disease.admissionRisk=[0,0.1,0.1] vaccination.priority=[{'ages':'0-4'}] | those aged 0-4
          YOUNG days=730 disease.admissionRisk=[0,0.1,0.1] |
          YOUNG days=365 disease.admissionRisk=[0.5,0.01,0.01] |
          days=3650 | 50% of those aged 60+
          """)
  void aRewrittenMatrixAndAnOutgrownAgeGroupEarnOne(String sets, String caution) {
    Scenario scenario =
        Study.load(
                Path.of("src/testdata/sound.json"),
                List.of(sets.replace("YOUNG", YOUNG).replace('\'', '"').split(" ", -1)))
            .scenarios()
            .get(0);
    Settings settings = scenario.base().settings();
    List<Caution> cautions =
        CommunityCautions.about(scenario, Community.of(settings.population(), settings.seed()));
    assertThat(cautions)
        .hasSize(caution == null ? 0 : 1)
        .allSatisfy(one -> assertThat(one.text()).contains(caution));
  }
}
