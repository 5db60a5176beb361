package org.aliquot.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.data.ages.MatrixTable;
import org.aliquot.tables.Samples;
import org.aliquot.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownAgesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | ,0-19,20+,NA / 0-19,7,3,2.5 / 20+,2,6,2.5 | 2.5
          '' | ,0-19,20+,<NA> / 0-19,7,3,NA / 20+,2,6,0.4 | 0 to 0.4
          '' | age,Unknown,0-19,20+ / 0-19,1,7,3 / 20+,2.5,2,6 | 1 to 2.5
          '' | ,0-19,20+,NA / 0-19,7,3,1 / 20+,2,6,2.5 / NA,4,5,9 | 1 to 2.5
          transpose=true | ,0-19,20+,NA / 0-19,7,3,1 / 20+,2,6,2.5 / NA,4,5,9 | 4 to 5
          '' | from,to,n / 0-19,0-19,7 / 0-19,20+,3 / 0-19,NA,1 / 20+,0-19,2 / 20+,20+,6 / 20+,NA,2.5 / NA,20+,9 | 1 to 2.5
          '' | ,0-19,20+,NA / 0-19,7,3,0 / 20+,2,6,0 |
          '' | ,0-19,20+ / 0-19,7,3 / 20+,2,6 / NA,4,5 |
          """)
  void contactsOfUnknownAgeAreCountedInACaution(String keys, String text, String lost) {
    for (Table table : List.of(Samples.csv(temp, text, keys), Samples.xlsx(temp, text, keys))) {
      assertThat(MatrixTable.read(table).values())
          .containsExactly(List.of(7.0, 3.0), List.of(2.0, 6.0));
      assertThat(table.cautions())
          .hasSize(lost == null ? 0 : 1)
          .allMatch(caution -> caution.contains("unknown age are left out, " + lost + " a person"));
    }
  }

  @Test
  void aLastColumnWithoutAHeadingDoesNotShiftTheOthers() {
    Table table = Samples.csv(temp, ",0-19,20+, / 0-19,7,3,2.5 / 20+,2,6,1", "");

    assertThatThrownBy(() -> MatrixTable.read(table))
        .hasMessageContaining("4 cells, and the header 3");
  }
}
