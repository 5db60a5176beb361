package org.aliquot.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.events.EventType;
import org.aliquot.events.folder.Recording;
import org.aliquot.input.BadInputException;
import org.aliquot.study.Economics;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;
import org.aliquot.study.design.LateStart;
import org.aliquot.study.time.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A strategy that changes more than once. */
class StepsTest {
  @TempDir Path temp;

  private Runs priced(String strategies, Object... more) {
    return Runs.small(temp, "strategies={'full':{}," + strategies + "}", List.of(more));
  }

  @Test
  void aLockdownInStepsIsTheSameAsItsSeries() {
    Runs both =
        priced(
            "'steps':{'from':{'2022-03-21':{'transmission.communityFactor':0.25},'40':{'transmission.communityFactor':1}}},"
                + "'series':{'transmission.communityFactor':{'points':[[21,0.25],[40,1]]}}");

    assertThat(both.values(1, "steps", "nmb"))
        .isEqualTo(both.values(1, "series", "nmb"))
        .doesNotContain(0);
  }

  @Test
  void aDoseHasThePriceOfItsDay() {
    long doses =
        Runs.events(Runs.study(Runs.SMALL), "full", 1).stream()
            .filter(
                event ->
                    event.type() == EventType.VACCINATED && event.day() >= 30 && event.day() < 50)
            .count();
    Runs dear =
        priced(
            "'dear':{'from':{'30':{'economics.vaccinePrice':13},'50':{'economics.vaccinePrice':10}}}");

    assertThat(dear.values(1, "dear", "cost")[0])
        .isPositive()
        .isCloseTo(3.0 * (double) doses * 1e6 / 900, withinPercentage(1e-8));
  }

  @Test
  void bedsSaveOnlyThoseWhoNeedOneLater() {
    Runs beds =
        priced(
            "'early':{'from':{'2':{'economics.beds.count':1e6}}},"
                + "'midway':{'from':{'25':{'economics.beds.count':1e6}}},"
                + "'after':{'from':{'290':{'economics.beds.count':1e6}}}",
            "economics.beds={'count':2000,'deathRiskWithout':0.9}",
            "disease.immunity=[{'fromDay':0,'infection':1,'symptoms':1}]",
            "days=300");

    assertThat(beds.mean(1, "after", "deaths_averted")).isZero();
    assertThat(beds.mean(1, "midway", "deaths_averted"))
        .isStrictlyBetween(1000.0, beds.mean(1, "early", "deaths_averted"));
  }

  @Test
  void statingTheOldValueUndoesAStep() {
    Runs undone =
        priced(
            "'stock':{'from':{'20':{'vaccination.stock':[[60,100]]},'30':{'vaccination.stock':[[1,50000],[60,50000]]}}},"
                + "'series':{'from':{'5':{'transmission.factor':{'points':[[1,1]],'between':'linear'}},"
                + "'8':{'transmission.factor':{'points':[[1,1],[20,0.5]]}}}}",
            "vaccination.stock=[[1,50000],[60,50000]]",
            "transmission.factor={'points':[[1,1],[20,0.5]]}");

    assertThat(undone.values(1, "stock", "nmb")).containsOnly(0);
    assertThat(undone.values(1, "series", "nmb")).containsOnly(0);
  }

  /** Of 60,000 doses before the step, the strategy's own list has only 20,000. */
  @Test
  void aStepKeepsWhatWasDeliveredBeforeIt() {
    Runs runs =
        priced(
            "'later':{'from':{'20':{'vaccination.stock':[[1,20000],[50,40000]]}}}",
            "vaccination.doses.first.supply=null",
            "vaccination.doses.second=null",
            "vaccination.capacity=0.002",
            "vaccination.stock=[[1,60000]]");

    assertThat(runs.runs(1, "later").get(0).vaccineUsed()).isEqualTo(100_000 * 900 / 1e6);
  }

  @Test
  void aStepThatRestatesAPriceHoldsItAgainstANewOne() {
    String held = "'held':{'from':{'22':{'economics.vaccinePrice':10}}}";
    String dear = "economics.vaccinePrice=20";
    double[] run = priced(held, dear).values(1, "held", "nmb");
    priced(held);

    assertThat(Runs.priced(Recording.open(temp), dear).values(1, "held", "nmb"))
        .isEqualTo(run)
        .doesNotContain(0);
  }

  @Test
  void aFactorThatIsDrawnReachesAStepThatRestates() {
    Runs runs =
        priced(
            "'same':{'from':{'10':{'economics.vaccinePrice':10}}}",
            "uncertainty.parameters.economics.vaccinePrice={'values':[10,30],'multiply':true}");

    assertThat(runs.scenario(1).sensitivity().orElseThrow().raw(Measure.NMB).values("same"))
        .containsOnly(0);
  }

  @Test
  void aDrawThatMissesAStepNamesTheOneThatWouldReachIt() {
    String step = "strategies.own.from.10.economics.vaccinePrice";
    String drawn = "uncertainty.parameters.%s={'values':[10,30]}";
    List<String> sets =
        List.of(
            "strategies.own={'from':{'10':{'economics.vaccinePrice':20}}}",
            drawn.replace("%s", "economics.vaccinePrice"));

    assertThat(new Cautions(Runs.study(Runs.SMALL, sets)).all())
        .anyMatch(text -> text.contains(step));
    assertThat(new Cautions(Runs.study(Runs.SMALL, sets, drawn.replace("%s", step))).all())
        .noneMatch(text -> text.contains("do not reach"));
  }

  @Test
  void aLateStartMovesAPriceWithItsStep() {
    String steps =
        "strategies.full={'from':{'30':{'economics.vaccinePrice':20,'economics.admissionCost':1}}}";
    Scenario scenario =
        Study.load(Path.of(Runs.SMALL), List.of(steps.replace('\'', '"'))).scenarios().get(0);

    Timeline<Economics> prices = LateStart.of(scenario, 12).strategy("full").prices();

    assertThat(prices.map(Economics::vaccinePrice).changeDays()).containsExactly(42);
    assertThat(prices.map(Economics::admissionCost).changeDays()).containsExactly(30);
  }

  @Test
  void aStepOutsideTheStrategiesDaysGetsACaution() {
    assertThat(
            priced(
                    "'odd':{'from':{'5':{'vaccination.uptake':0.5},'95':{'vaccination.doses.first.name':'new'}}}",
                    "strategiesFrom=10")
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
    assertThatThrownBy(() -> Runs.study(Runs.SMALL, "strategies.odd={'from':" + from + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
