package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.report.Tables;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public files as they are downloaded. The totals were worked out with pandas and GDAL. */
class PublishedFilesTest {
  private static final String DATA = "../shared/data/";
  private static final String MISTRY = "mistry/India_country_level_";
  private static final String STATES =
      "population.regions={'file':'@boundaries/india_state.%s','population':{'file':'@boundaries/population_india_census2011.csv'},'rename':{'Andaman"
          + " & Nicobar Island':'Andaman and Nicobar Islands','Arunanchal Pradesh':'Arunachal"
          + " Pradesh','NCT of Delhi':'Delhi','Telengana':'Telangana','Ladakh':'Jammu and"
          + " Kashmir','Dadara & Nagar Havelli':'Dadra and Nagar Haveli and Daman and Diu','Daman &"
          + " Diu':'Dadra and Nagar Haveli and Daman and Diu'}}";
  @TempDir Path temp;

  @BeforeEach
  void needTheFiles() {
    assumeTrue(
        Files.isDirectory(Path.of(DATA)), "the published files are not beside this checkout");
  }

  private static List<String> options(String... sets) {
    return Stream.of(sets).map(set -> Ran.set(set.replace("@", DATA))).toList();
  }

  private static String check(String... sets) {
    return Ran.aliquot("check", Ran.SMALL, options(sets)).succeeded().out();
  }

  /** Those of Mistry's by setting are 1.0000, 0.9919, 0.2695 and 0.3829 before their weights. */
  @ParameterizedTest
  @CsvSource({
    MISTRY + "F_community_setting_18, 2.79",
    MISTRY + "F_household_setting_18, 4.08",
    MISTRY + "F_school_setting_18, 3.08",
    MISTRY + "F_work_setting_18, 3.09",
    MISTRY + "M_overall_contact_matrix_18, 13.03",
    MISTRY + "M_overall_contact_matrix_85, 13.03",
    "prem/contacts_matrix_all, 15.07",
    "prem/contacts_matrix_community, 5.86",
    "prem/contacts_matrix_home, 5.78",
    "prem/contacts_matrix_school, 1.93",
    "prem/contacts_matrix_work, 1.50"
  })
  void aMatrixKeepsItsMeanContacts(String file, String mean) {
    assertThat(
            check(
                "population.ageShares.file=@" + MISTRY + "age_distribution_85.csv",
                "population.contacts={'file':'@" + file + ".csv','includesHouseholds':false}"))
        .contains("mean contacts " + mean)
        .doesNotContain(".csv (population.contacts):");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          population.ageShares.file | mistry/India_country_level_age_distribution_18.csv | total 1,210,854,977
          population.ageShares.file | mistry/India_country_level_age_distribution_85.csv | total 1,210,854,977
          population.ageShares.file | prem/age_distribution.csv | total 1,444,436,202
          economics.lifeExpectancy.file | life-tables/life_expectancy_all.csv | at birth 70.3
          economics.lifeExpectancy.file | life-tables/nigeria_deaths.csv | at birth 52.8
          vaccination.doses.first.supply.file | series/India.csv | 1,004,092,762 in all
          vaccination.doses.second.supply.file | series/India.csv | 861,965,139 in all
          vaccination.doses.first.supply.file | series/Nigeria.csv | 25,654,988 in all
          vaccination.doses.second.supply.file | series/Nigeria.csv | 14,905,142 in all
          initial.recovered.when.file | series/case_time_series.csv | 32,767,597 in all
          population.network.file | networks/G_weighted_hospital.graphml | 1,139 links among 75 people
          population.network.file | networks/primaryschool.csv.gz | 8,317 links among 242 people
          population.regions.file | boundaries/Chandigarh_Wards.geojson | total 955,546
          """)
  void aFileHasItsTotal(String path, String file, String total) {
    assertThat(check("population.represents=1400000000", path + "=@" + file)).contains(total);
  }

  @Test
  void theSchoolsListOfPeopleHasNoAges() {
    assertThat(
            check(
                "population.network={'contacts':'@networks/primaryschool.csv.gz','people':'@networks/primaryschool_metadata.txt'}"))
        .contains("242 rows", "ages drawn from ageShares");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "zip"})
  void theStatesAreJoinedToTheCensus(String ending) {
    assertThat(check(STATES.formatted(ending)))
        .contains("36 shapes in 35 regions", "total 1,210,568,111");
  }

  @ParameterizedTest
  @CsvSource({"India, Kerala, 35", "Chandigarh, 5, 27"})
  void aStudyOfThoseFilesRuns(String place, String first, int regions) {
    Ran.aliquot(
            "run",
            "params/primary.json",
            "--out",
            temp,
            "--replicates=2",
            options(
                "transmission.beta=0.02",
                "start=2021-07-11",
                "population.households=3000",
                "population.localContacts=0.9",
                "initial.region=" + first,
                "initial.exposed=0.002",
                "population.ageShares.file=@" + MISTRY + "age_distribution_85.csv",
                "population.contacts={'file':'@prem/contacts_matrix_all.csv','includesHouseholds':true}",
                "economics.lifeExpectancy.file=@life-tables/life_expectancy_all.csv",
                "vaccination.doses.*.supply={'file':'@series/India.csv'}",
                "initial.recovered={'share':0.2,'when':{'file':'@series/case_time_series.csv'}}",
                place.equals("India")
                    ? STATES.formatted("zip")
                    : "population.regions.file=@boundaries/Chandigarh_Wards.geojson"))
        .succeeded();
    double[] people = Tables.column(temp.resolve("regions.csv"), "people", "strategy=none");
    double[] population = Tables.column(temp.resolve("regions.csv"), "population", "strategy=none");
    assertThat(people)
        .hasSize(regions)
        .containsExactly(MathArrays.normalizeArray(population, StatUtils.sum(people)), within(7.0));
  }
}
