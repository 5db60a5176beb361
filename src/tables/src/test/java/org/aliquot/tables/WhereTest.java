package org.aliquot.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest {
  @TempDir Path temp;

  /** The other value has one row, for a day that the wanted one lacks: just as a slip would. */
  private Table withOneRowOf(String wanted, String other) {
    Table table =
        Samples.csv(
            temp,
            "place,day,n / %1$s,1,5 / %1$s,2,6 / %2$s,3,7 / %1$s,4,8".formatted(wanted, other),
            "@place=" + wanted);
    assertThat(table.rows()).extracting(row -> row.number(2)).containsExactly(5.0, 6.0, 8.0);
    return table;
  }

  @ParameterizedTest
  @CsvSource({
    "Exampleland, Exampleland.",
    "Exampleland, Exampeland",
    "Côte d'Ivoire, Cote d Ivoire",
    "Viet Nam, Vietnam",
    "Kenya, Kenay",
    "Kenya, Kenya [1]",
    "Kenya, <b>Kenya</b>",
    "Kenya, Ｋｅｎｙａ",
    "Female, Femal",
    "2021, 2021*",
    "Kenya, ''"
  })
  void aSlipIsPointedOut(String wanted, String typed) {
    assertThat(withOneRowOf(wanted, typed).cautions())
        .singleElement()
        .asString()
        .contains("line 4 is left out", typed, wanted);
  }

  @ParameterizedTest
  @CsvSource({
    "Niger, Nigeria",
    "Iran, Iraq",
    "Zambia, Gambia",
    "Iceland, Ireland",
    "Austria, Australia",
    "Male, Female",
    "2020, 2021",
    "NER, NGA",
    "Region A, Region B",
    "Ward 1, Ward 11",
    "North East, North West",
    "Northeast, Northwest",
    "Northern, Southern",
    "Northern Region, Southern Region",
    "District II, District III",
    "vaccinated, unvaccinated",
    "dose 1-2, dose 12"
  })
  void anotherNameIsNoSlip(String wanted, String other) {
    assertThat(withOneRowOf(wanted, other).cautions()).isEmpty();
  }

  @Test
  void aLikeNameWithTheSameDaysIsAnotherPlace() {
    Table table =
        Samples.csv(temp, "place,day,n / Kisii,1,5 / Kisii,2,6 / Kisi,1,7", "@place=Kisii");
    assertThat(table.rows()).hasSize(2);
    assertThat(table.cautions()).isEmpty();
    assertThat(table.choices()).containsExactly("2 of the file's 3 rows, where place is Kisii");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          province,country,day,n / Hubei,China,1,5 / ,Italy,1,6 | Hubei | 1
          province,day,n / North,1,5 / ,1,50 / North,2,6 / ,2,60 | North | 2
          day,province,n / 1,North,5 / 1,,50 / 2,North,6 / 2,,60 | North | 2
          day,province,n / 1,North,5 / 2,,6 / 1,South,7 / 2,,8 | North | 2
          """)
  void aBlankIsFilledOnlyWhereItContinuesAGroup(String text, String wanted, int rows) {
    Table table = Samples.csv(temp, text, "@province=" + wanted);
    assertThat(table.rows()).hasSize(rows);
    assertThat(table.cautions()).isEmpty();
  }
}
