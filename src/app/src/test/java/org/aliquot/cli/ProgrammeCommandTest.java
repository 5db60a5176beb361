package org.aliquot.cli;

import static java.util.stream.Collectors.joining;
import static org.aliquot.cli.Ran.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.api.DosingStudy;
import org.aliquot.api.PricedStudy;
import org.aliquot.batch.Planner;
import org.aliquot.economics.Pricing;
import org.aliquot.economics.pricing.RolloutCurves;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Limit;
import org.aliquot.events.folder.Recording;
import org.aliquot.mason.RecordedRuns;
import org.aliquot.mason.RunChoice;
import org.aliquot.study.Study;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stock, values by age and a shared past, from the study's file to its prices. */
class ProgrammeCommandTest {
  private static final List<String> STOCK =
      List.of(
          set("vaccination.doses.first.supply.points=[[-20,0.006]]"),
          set("vaccination.stock=[[1,150000],['2022-03-30',250000]]"));

  @TempDir Path temp;

  private String file(String name, String text) throws IOException {
    return "{'file':'"
        + Files.writeString(temp.resolve(name), text).toString().replace('\\', '/')
        + "'}";
  }

  private String tables(String folder, Object... more) {
    Ran.small(temp.resolve(folder), more);
    return Tables.of(temp.resolve(folder));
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
    assertThat(tables("file", STOCK.get(0), set("vaccination.stock=" + file("stock.csv", text))))
        .isEqualTo(tables("list", STOCK));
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
            tables(
                "file",
                lists.keySet().stream().map(key -> set("vaccination." + key + "=" + ages)).toList(),
                set(
                    curve
                        + file(
                            "curve.csv",
"""
fromDay,infection,symptoms,transmission
0,0.5,0.4,0.9
20,0.3,0.2,
"""))))
        .isEqualTo(
            tables(
                "list",
                lists.entrySet().stream()
                    .map(one -> set("vaccination." + one.getKey() + "=" + one.getValue()))
                    .toList(),
                set(
                    curve
                        + "[{'fromDay':0,'infection':0.5,'symptoms':0.4,'transmission':0.9},{'fromDay':20,'infection':0.3,'symptoms':0.2}]")));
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
    Ran.aliquot(
            "check",
            Ran.SMALL,
            STOCK.subList(0, change.startsWith("vaccination.stock") ? 1 : 2),
            set(change))
        .refused(message);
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
    Ran.aliquot(
            "check",
            Ran.SMALL,
            STOCK.get(0),
            set("vaccination." + key + "=" + file("table.csv", rows.replace(';', '\n'))))
        .refused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"age,dose,uptake;0-59,1/4,0.5;60+,1/2,0.9", "age,plan;0-59,¼;60+,½"})
  void fractionsAreFoundThoughNoneIsAPlainNumber(String rows) throws IOException {
    String fractions =
        "vaccination.doses.first.fraction="
            + file("table.csv", rows.replace(';', '\n')).replace('\'', '"');
    assertThat(
            Study.load(Path.of(Ran.SMALL), List.of(fractions))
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
  void aThresholdReachesIntoAFileAndTheDosesThatHaveAKey() throws IOException {
    List<String> stock =
        List.of(
            STOCK.get(0),
            set("vaccination.stock=" + file("stock.csv", "day,doses\n1,1000\n30,200000\n")),
            set("vaccination.doses.second.completion=0.9"));
    assertThat(
            Ran.aliquot(
                    "threshold",
                    Ran.SMALL,
                    stock,
                    "--vary=vaccination.stock[2][1]",
                    "--between",
                    10,
                    95)
                .succeeded()
                .out()
                .replace('\n', ' '))
        .contains("arrives after the last day");
    Ran.aliquot(
            "threshold",
            Ran.SMALL,
            stock,
            "--vary=vaccination.doses.*.completion",
            "--multiply",
            "--between",
            0.5,
            1)
        .succeeded();
  }

  @Test
  void aNegativeDeliveryInAFileIsRefusedWithItsLine() throws IOException {
    Ran.aliquot(
            "check",
            Ran.SMALL,
            STOCK.get(0),
            set(
                "vaccination.stock="
                    + file("stock.csv", "date,doses\n2022-03-01,100\n2022-03-09,-100\n")))
        .refused("stock.csv", "line 3", "cannot be below 0");
  }

  @Test
  void aFactorOnAStockLeavesItsDays() {
    Study study =
        Study.load(
            Path.of(Ran.SMALL),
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

  @Test
  void costsFollowEachPersonsFractionFromEitherLog() {
    List<Object> study =
        List.of(
            STOCK,
            set("economics.admissionCost=0"),
            set("vaccination.wastage={'1':0,'1/4':0.2}"),
            set("strategiesFrom=10"),
            set("population.regions.file=src/testdata/regions.geojson"),
            set("comparator=none"),
            set(
                "strategies={'none':{'vaccination':null},'by"
                    + " age':{'vaccination.doses.*.fraction':['1/4','1/4',1],'economics.vaccinePrice':20}}"));

    assertThat(tables("daily", study)).isEqualTo(tables("people", study, "--log=people"));
    assertThat(Tables.text(temp.resolve("daily/regions.csv")))
        .isEqualTo(Tables.text(temp.resolve("people/regions.csv")));
    List<Event> doses = new ArrayList<>();
    DosingStudy.load(
            Path.of(Ran.SMALL),
            Ran.wordsOf(study)
                .map(option -> option.substring("--set=".length()))
                .toArray(String[]::new))
        .simulate(1, "by age", 1, doses::add);
    doses.removeIf(event -> event.type() != EventType.VACCINATED || event.day() < 10);
    long old = doses.stream().filter(dose -> dose.age() >= 60).count();
    long young = doses.size() - old;
    assertThat(Math.min(old, young)).isPositive();
    assertThat(PricedStudy.of(temp.resolve("daily")).values(1, "by age", "cost")[0])
        .isCloseTo(
            ((double) old * (20 + 4) + (double) young * (20 * 0.25 / 0.8 + 4)) * 1e6 / 900,
            within(1e-3));
  }

  @Test
  void aStrategysPricesDoNotReachTheSharedDays() {
    Ran.small(
        temp,
        set("strategiesFrom=91"),
        set(
            "strategies.dear={'economics.vaccinePrice':99,'economics.admissionCost':1e5,'vaccination.wastage':0.5}"));
    assertThat(PricedStudy.of(temp).mean(1, "dear", "nmb")).isCloseTo(0, within(1e-3));
    assertThat(Tables.column(temp.resolve("runs.csv"), "vaccine_used", "strategy=dear"))
        .containsExactly(Tables.column(temp.resolve("runs.csv"), "vaccine_used", "strategy=full"));
  }

  @Test
  void aRecordedRunWithAStockIsLivedAgain() {
    Ran.small(temp, STOCK.get(0), STOCK.get(1), set("strategiesFrom=20"));
    RecordedRuns recorded = new RecordedRuns(temp);
    assertThat(recorded.open(RunChoice.of(recorded.study()), Planner.local()).getNetBenefit())
        .isEqualTo(PricedStudy.of(temp).values(1, "1/2", "nmb")[0]);
  }

  @Test
  void aSupplysLimitIsReckonedFromItsLog() {
    Ran.small(
        temp,
        set("initial.exposed=0"),
        set("days=12"),
        set("vaccination.uptake=0.1"),
        set("vaccination.priority=null"),
        set("vaccination.capacity=0.02"),
        set("vaccination.doses.first.supply.points=[[1,0.0001],[3,0.01],[6,0.5],[11,0]]"));
    RolloutCurves rollout =
        Pricing.price(Recording.open(temp)).findings().get(0).curvesOf("full").rollout();
    // Of 90 who accept, 9 a day have vaccine, and then 18 a day an injection.
    assertThat(
            IntStream.rangeClosed(1, 12)
                .mapToObj(
                    day ->
                        Stream.of(Limit.values())
                            .filter(limit -> rollout.share(0, limit, day) == 1)
                            .findFirst()
                            .orElseThrow()
                            .name()
                            .substring(0, 1))
                .collect(joining()))
        .isEqualTo("VVVVVCCCPPPP");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vaccination.stock=[[1,9e6]] | so that of "first" counts only before then
          vaccination.stock=[[1,9e6]] | Much of the stock is left on the last day
          vaccination.stock=[[1,0.2]] | Check that the stock counts doses
          vaccination.stock=[[1,1e5],[91,1]] | arrives after the last day
          vaccination.reserveLaterDoses=false | for want of a stock
          strategies.young={'vaccination.doses.*.fraction':[0.5,1,1],'vaccination.priority':[{'ages':'18+'}]} | Under "young" nobody gets a fraction
          strategiesFrom=9 vaccination.until=0 vaccination.doses.second=null vaccination.stock=[[1,3e5]] strategies={'full':{'vaccination.stock':[[50,1e5]],'vaccination.until':9,'vaccination.capacity':0.1},'1/2':{}} | 75% under "full"
          strategiesFrom=91 | no strategy ever takes effect
          strategiesFrom=9 paired=false | differ by chance
          strategiesFrom=9 vaccination.stock=[[1,1e5]] strategies.more={'vaccination.stock':[[1,2e5]]} | Anything beyond those arrives on day 9
          """)
  void whatDoesNotActAsAskedEarnsACaution(String changes, String caution) {
    assertThat(
            Ran.small(temp, Stream.of(changes.split(" ", -1)).map(Ran::set).toArray())
                .out()
                .replace('\n', ' '))
        .contains(caution);
  }

  /** The margins are four standard errors of the difference, and some for another network. */
  @Test
  void agreesWithAnIndependentImplementation() throws IOException {
    Ran.aliquot("run", "src/testdata/stock.json", "--out", temp, "--no-report").succeeded();
    References.assertAgrees(temp, Path.of("src/testdata/stock.expected.jsonl"));
  }
}
