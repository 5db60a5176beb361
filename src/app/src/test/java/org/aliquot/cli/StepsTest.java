package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.api.DosingStudy;
import org.aliquot.api.PricedStudy;
import org.aliquot.events.EventType;
import org.aliquot.study.Economics;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.design.LateStart;
import org.aliquot.study.time.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A strategy that changes more than once. */
class StepsTest {
  @TempDir Path temp;

  private PricedStudy priced(String strategies, Object... more) {
    Ran.small(temp, Ran.set("strategies={'full':{}," + strategies + "}"), List.of(more));
    return PricedStudy.of(temp);
  }

  @Test
  void aLockdownInStepsIsTheSameAsItsSeries() {
    PricedStudy both =
        priced(
            "'steps':{'from':{'2022-03-21':{'transmission.communityFactor':0.25},'40':{'transmission.communityFactor':1}}},"
                + "'series':{'transmission.communityFactor':{'points':[[21,0.25],[40,1]]}}");

    assertThat(both.values(1, "steps", "nmb"))
        .isEqualTo(both.values(1, "series", "nmb"))
        .doesNotContain(0);
  }

  @Test
  void aDoseHasThePriceOfItsDay() {
    int[] doses = {0};
    DosingStudy.load(Path.of(Ran.SMALL))
        .simulate(
            1,
            "full",
            1,
            event ->
                doses[0] +=
                    event.type() == EventType.VACCINATED && event.day() >= 30 && event.day() < 50
                        ? 1
                        : 0);

    PricedStudy dear =
        priced(
            "'dear':{'from':{'30':{'economics.vaccinePrice':13},'50':{'economics.vaccinePrice':10}}}");

    assertThat(dear.values(1, "dear", "cost")[0])
        .isPositive()
        .isCloseTo(3.0 * doses[0] * 1e6 / 900, withinPercentage(1e-8));
  }

  @Test
  void bedsSaveOnlyThoseWhoNeedOneLater() {
    PricedStudy beds =
        priced(
            "'early':{'from':{'2':{'economics.beds.count':1e6}}},"
                + "'midway':{'from':{'25':{'economics.beds.count':1e6}}},"
                + "'after':{'from':{'290':{'economics.beds.count':1e6}}}",
            Ran.set("economics.beds={'count':2000,'deathRiskWithout':0.9}"),
            Ran.set("disease.immunity=[{'fromDay':0,'infection':1,'symptoms':1}]"),
            Ran.set("days=300"));

    assertThat(beds.mean(1, "after", "deaths_averted")).isZero();
    assertThat(beds.mean(1, "midway", "deaths_averted"))
        .isStrictlyBetween(1000.0, beds.mean(1, "early", "deaths_averted"));
  }

  @Test
  void statingTheOldValueUndoesAStep() {
    PricedStudy undone =
        priced(
            "'stock':{'from':{'20':{'vaccination.stock':[[60,100]]},'30':{'vaccination.stock':[[1,50000],[60,50000]]}}},"
                + "'series':{'from':{'5':{'transmission.factor':{'points':[[1,1]],'between':'linear'}},"
                + "'8':{'transmission.factor':{'points':[[1,1],[20,0.5]]}}}}",
            Ran.set("vaccination.stock=[[1,50000],[60,50000]]"),
            Ran.set("transmission.factor={'points':[[1,1],[20,0.5]]}"));

    assertThat(undone.values(1, "stock", "nmb")).containsOnly(0);
    assertThat(undone.values(1, "series", "nmb")).containsOnly(0);
  }

  @Test
  void aStepThatRestatesAPriceHoldsItAgainstANewOne() {
    String held = "'held':{'from':{'22':{'economics.vaccinePrice':10}}}";
    String dear = "economics.vaccinePrice=20";
    double[] run = priced(held, Ran.set(dear)).values(1, "held", "nmb");
    priced(held, "--force");

    assertThat(PricedStudy.of(temp, dear).values(1, "held", "nmb"))
        .isEqualTo(run)
        .doesNotContain(0);
  }

  @Test
  void aFactorThatIsDrawnReachesAStepThatRestates() {
    priced(
        "'same':{'from':{'10':{'economics.vaccinePrice':10}}}",
        Ran.set(
            "uncertainty.parameters.economics.vaccinePrice={'values':[10,30],'multiply':true}"));

    assertThat(Tables.column(temp.resolve("draws.csv"), "nmb", "strategy=same")).containsOnly(0);
  }

  @Test
  void aDrawThatMissesAStepNamesTheOneThatWouldReachIt() {
    String step = "strategies.own.from.10.economics.vaccinePrice";
    String drawn = "uncertainty.parameters.%s={'values':[10,30]}";
    List<Object> check =
        List.of(
            "check",
            Ran.SMALL,
            "--quick",
            Ran.set("strategies.own={'from':{'10':{'economics.vaccinePrice':20}}}"),
            Ran.set(drawn.replace("%s", "economics.vaccinePrice")));

    assertThat(Ran.aliquot(check).succeeded().out()).contains(step);
    assertThat(Ran.aliquot(check, Ran.set(drawn.replace("%s", step))).succeeded().out())
        .doesNotContain("do not reach");
  }

  @Test
  void aLateStartMovesAPriceWithItsStep() {
    String steps =
        "strategies.full={'from':{'30':{'economics.vaccinePrice':20,'economics.admissionCost':1}}}";
    Scenario scenario =
        Study.load(Path.of(Ran.SMALL), List.of(steps.replace('\'', '"'))).scenarios().get(0);

    Timeline<Economics> prices = LateStart.of(scenario, 12).strategy("full").prices();

    assertThat(prices.map(Economics::vaccinePrice).changeDays()).containsExactly(42);
    assertThat(prices.map(Economics::admissionCost).changeDays()).containsExactly(30);
  }

  @Test
  void aStepOutsideTheStrategiesDaysGetsACaution() {
    assertThat(
            priced(
                    "'odd':{'from':{'5':{'vaccination.uptake':0.5},'95':{'vaccination.doses.first.name':'new'}}}",
                    "--set=strategiesFrom=10")
                .cautions())
        .anyMatch(text -> text.contains("dated before day 10"))
        .anyMatch(text -> text.contains("does not begin with the doses of the step before"))
        .anyMatch(text -> text.contains("after the last day, so it never takes effect"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "21 | allowed: days or dates",
        "{'March':{}} | March",
        "{'21':{},'2022-03-21':{}} | another step is on the same day",
        "{'21':{'transmission.beta':1}} | the strategies of a scenario share this value",
        "{'21':{'vaccination.uptake':2}} | vaccination.uptake is 2"
      })
  void aBadStepIsRefused(String from, String message) {
    Ran.aliquot("check", Ran.SMALL, "--quick", Ran.set("strategies.odd={'from':" + from + "}"))
        .refused(message);
  }
}
