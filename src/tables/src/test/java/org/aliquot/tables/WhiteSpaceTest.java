package org.aliquot.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhiteSpaceTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " \n ", "\t", "  ", "\u2009", "\u3000", "\u2028", "\u0085"})
  void anyWhiteSpaceInAHeadingIsASpace(String space) {
    String heading = "admissions per 100 000".replace(" ", space);
    Table table = Samples.csv(temp, "age,\"" + heading + "\" / 0-19,20 / 20+,40", "");
    assertThat(table.rows().get(0).amount(1)).isEqualTo(0.0002);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "_x000D_\n", "_x000a_"})
  void aWorkbookMayEscapeALineBreak(String space) {
    Table table = Samples.xlsx(temp, "age,admissions per" + space + "1000 / 0-19,2 / 20+,4", "");
    assertThat(table.nameWithUnit(1)).isEqualTo("admissions per 1000, divided by 1,000");
  }

  @Test
  void aWrappedIntervalIsNoUnit() {
    Table table = Samples.csv(temp, "age,\"risk (95\n % CI)\" / 0-19,0.2 / 20+,0.4", "");
    assertThat(table.rows().get(0).amount(1)).isEqualTo(0.2);
  }

  @Test
  void figuresOnTwoLinesAreNotOneNumber() {
    Table table = Samples.csv(temp, "age,n / 0-19,5 / 20-64,\"12\n345\" / 65+,7", "");
    assertThatThrownBy(() -> table.rows().get(1).number(1)).hasMessageContaining("t.csv, line 3");
  }
}
