package org.aliquot.study.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Stock;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stock and values by age, as lists and from files. */
class ProgrammeFilesTest {
  private static final String SMALL = "src/testdata/small.json";
  private static final List<String> STOCK =
      List.of(
          "vaccination.doses.first.supply.points=[[-20,0.006]]",
          "vaccination.stock=[[1,150000],['2022-03-30',250000]]");

  @TempDir Path temp;

  private String file(String name, String text) throws IOException {
    return "{'file':'"
        + Files.writeString(temp.resolve(name), text).toString().replace('\\', '/')
        + "'}";
  }

  /** Each of {@code sets} is a PATH=VALUE, or a list of them. */
  private static List<Settings> settings(Object... sets) {
    List<String> all =
        Stream.of(sets)
            .flatMap(one -> one instanceof List<?> list ? list.stream() : Stream.of(one))
            .map(set -> set.toString().replace('\'', '"'))
            .toList();
    return Study.load(Path.of(SMALL), all).setups().map(Setup::settings).toList();
  }

  private static AbstractThrowableAssert<?, ?> refusal(Object... sets) {
    return assertThatThrownBy(() -> settings(sets)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,doses\n2022-03-01,150000\n2022-03-30,250000\n",
"""
Deliveries

Arrival;Maker;Quantity
30.03.2022;A;200000
30.03.2022;B;50000
01.03.2022;A;150000
Total;;400000
""",
"""
Order date,Delivery date,Amount,Number of doses
2021-09-01,2022-03-01,9,"150,000"
2021-09-01,2022-03-30,8,"250,000"
""",
        "Date,Received,Issued,Stock\n2022-03-01,150000,10,149990\n2022-03-30,250000,20,399970\n",
        "Date,Maker,Doses\n2022-03-01,A,150000\n2022-03-01,Total,150000\n2022-03-30,B,250000\n",
        "day,Doses (millions)\n1,0.15\n30,0.25\n",
        "date,cumulative doses\n2022-03-01,150000\n2022-03-30,400000\n"
      })
  void deliveriesFromAFileAreThoseOfTheList(String text) throws IOException {
    assertThat(settings(STOCK.get(0), "vaccination.stock=" + file("stock.csv", text)))
        .isEqualTo(settings(STOCK));
  }

  @Test
  void valuesByAgeAndACurveFromFilesAreThoseOfTheLists() throws IOException {
    String ages =
        file(
            "ages.csv",
"""
age,uptake (%),fraction,afterDays,completion,efficacyByAge
0-9,50,1/4,42,0.6,1
10-17,50,1/4,42,0.6,1
18-59,70,0.5,42,0.7,1
60-79,90,1,21,0.9,0.8
80+,90,1,21,0.9,0.8
""");
    Map<String, String> lists =
        Map.of(
            "uptake",
            "[0.5,0.7,0.9]",
            "doses.*.fraction",
            "['1/4',0.5,1]",
            "doses.second.afterDays",
            "[42,42,21]",
            "doses.second.completion",
            "[0.6,0.7,0.9]",
            "doses.*.efficacyByAge",
            "[1,1,0.8]");
    String curve = "vaccination.doses.first.efficacy=";
    assertThat(
            settings(
                lists.keySet().stream().map(key -> "vaccination." + key + "=" + ages).toList(),
                curve
                    + file(
                        "curve.csv",
"""
fromDay,infection,symptoms,transmission
0,0.5,0.4,0.9
20,0.3,0.2,
""")))
        .isEqualTo(
            settings(
                lists.entrySet().stream()
                    .map(one -> "vaccination." + one.getKey() + "=" + one.getValue())
                    .toList(),
                curve
                    + "[{'fromDay':0,'infection':0.5,'symptoms':0.4,'transmission':0.9},{'fromDay':20,'infection':0.3,'symptoms':0.2}]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vaccination.stock=[[1,100],[30,-5]] | vaccination.stock[2][2] is -5; allowed: a number from 0
          vaccination.stock=[1,100] | vaccination.stock[1] is 1; allowed: a list
          vaccination.uptake=[0.5,0.7] | vaccination.uptake is [0.5,0.7]; it has 2 entries; allowed: 3, one per age group
          vaccination.doses.second.afterDays=[21,21,2.5] | second.afterDays[3] is 2.5; allowed: a whole number
          vaccination.doses.*.completion=0.8 | first.completion is 0.8; it is for later doses
          vaccination.doses.*.efficacyByAge=[1.2,1,1] | second.efficacyByAge is [1.2,1,1]; it would take the efficacy of 0.9 above 1
          vaccination.doses.second.supply={'points':[[1,0.01]]} | so vaccination.doses.second.supply would do nothing
          vaccination.action=all-or-nothing | did you mean "allOrNothing"
          strategiesFrom=2022-02-01 | strategiesFrom is "2022-02-01"; that is day -27
          strategies.late={'strategiesFrom':9} | the strategies of a scenario share this value
          """)
  void aBadValueIsRefusedWithItsKeyAndCause(String change, String message) {
    refusal(STOCK.subList(0, change.startsWith("vaccination.stock") ? 1 : 2), change)
        .hasMessageContainingAll(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stock | Date,Vials received;2022-03-01,10 | does not count full doses
          stock | Date,Quantity,Unit;2022-03-01,10,vials | does not count full doses
          stock | Shipped,Cleared,Doses;2022-02-01,2022-03-01,10 | key "date"
          stock | Date,Stock,Amount;2022-03-01,10,20 | key "column"
          doses.second.afterDays | age,interval (weeks);0-59,8;60+,3 | is in days
          doses.first.fraction | age,dose (ml);0-59,0.1;60+,0.5 | is a share
          doses.first.fraction | age,plan,uptake;0-59,1/4,0.5;60+,1/2,0.9 | key "column"
          """)
  void aColumnThatMayBeAnotherIsNotGuessed(String key, String rows, String message)
      throws IOException {
    refusal(STOCK.get(0), "vaccination." + key + "=" + file("table.csv", rows.replace(';', '\n')))
        .hasMessageContainingAll(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"age,dose,uptake;0-59,1/4,0.5;60+,1/2,0.9", "age,plan;0-59,¼;60+,½"})
  void fractionsAreFoundThoughNoneIsAPlainNumber(String rows) throws IOException {
    String fractions =
        "vaccination.doses.first.fraction="
            + file("table.csv", rows.replace(';', '\n')).replace('\'', '"');
    assertThat(
            Study.load(Path.of(SMALL), List.of(fractions))
                .scenarios()
                .get(0)
                .base()
                .settings()
                .vaccination()
                .doses()
                .get(0)
                .fraction())
        .containsExactly(0.25, 0.25, 0.5);
  }

  @Test
  void aNegativeDeliveryInAFileIsRefusedWithItsLine() throws IOException {
    refusal(
            STOCK.get(0),
            "vaccination.stock="
                + file("stock.csv", "date,doses\n2022-03-01,100\n2022-03-09,-100\n"))
        .hasMessageContainingAll("stock.csv", "line 3", "cannot be below 0");
  }

  @Test
  void aFactorOnAStockLeavesItsDays() {
    Study study =
        Study.load(
            Path.of(SMALL),
            List.of(
                "vaccination.doses.first.supply=null",
                "vaccination.stock=[[3,100],[\"2022-03-30\",50]]",
                "uncertainty={\"parameters\":{\"vaccination.stock\":{\"values\":[2,3],\"multiply\":true},\"vaccination.doses.second.afterDays\":{\"values\":[1.1,2],\"multiply\":true}}}"));
    Programme drawn =
        study
            .variationsOf(study.scenarios().get(0))
            .get(0)
            .scenario()
            .strategy("full")
            .settings()
            .vaccination();
    assertThat(drawn.stock().deliveries())
        .containsExactly(new Stock.Delivery(3, 200), new Stock.Delivery(30, 100));
    assertThat(drawn.doses().get(1).afterDays()).containsOnly(23);
  }

  @Test
  void aListThatIsSetOnASweptPathIsStillSeveralValues() {
    Path study = Path.of("params/stock-by-age.json");
    assertThat(
            Study.load(
                    study,
                    List.of(
                        "sweep={\"vaccination.uptake\":[0.1]}",
                        "vaccination.uptake=[0.1,0.2,0.3,0.4,0.5]"))
                .scenarios())
        .hasSize(5);
  }
}
