package org.aliquot.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aliquot.api.DosingStudy;
import org.aliquot.api.PricedStudy;
import org.aliquot.economics.decision.Assumption;
import org.aliquot.report.Tables;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code stress}, and the files of {@code threshold}. */
class StressCommandTest {

  @TempDir Path temp;

  private Ran ran(String command, String folder, Object... more) {
    return Ran.aliquot(command, Ran.SMALL, "--out", temp.resolve(folder), List.of(more));
  }

  @Test
  void stressFindsWhatAThresholdDoesAndItsRegretIsThatOfARun() {
    Ran stress = ran("stress", "out", "--replicates=12");
    ran(
            "threshold",
            "threshold",
            "--replicates=12",
            "--vary=vaccination.doses.*.efficacyScale",
            "--between",
            0.2,
            1)
        .succeeded();
    Ran.small(
        temp.resolve("weak"), "--replicates=12", Ran.set("vaccination.doses.*.efficacyScale=0.2"));

    assertThat(stress.flat())
        .contains("can reverse the advice")
        .containsPattern(
            "of a full dose's efficacy \\(95% interval \\d+% to \\d+%\\), \"full\" is best");
    Path table = temp.resolve("out/stress.csv");
    assertThat(
            Tables.rows(Tables.text(table)).stream().map(row -> row.get("assumption")).distinct())
        .hasSize(Assumption.values().length);
    assertThat(Tables.column(table, "regret", "is_stated=1")).containsOnly(0);
    assertThat(Tables.column(table, "regret", "assumption=efficacy", "value=0.2", "best=full")[0])
        .isCloseTo(
            -PricedStudy.of(temp.resolve("weak")).mean(1, "1/2", "nmb"), withinPercentage(1e-9));
    Path tried = temp.resolve("threshold/threshold.csv");
    int replicates = (int) Tables.column(tried, "replicates", "value=0.2", "strategy=1/2")[0];
    assertThat(Tables.column(tried, "nmb", "value=0.2", "strategy=1/2")[0])
        .isCloseTo(
            StatUtils.mean(
                PricedStudy.of(temp.resolve("weak")).values(1, "1/2", "nmb"), 0, replicates),
            withinPercentage(1e-9));
    assertThat(
            Tables.rows(Tables.text(tried)).stream()
                .collect(groupingBy(row -> row.get("value")))
                .values())
        .allMatch(rows -> rows.stream().map(row -> row.get("replicates")).distinct().count() == 1);
    assertThat(temp.resolve("threshold/figures/scenario-1-threshold.svg")).exists();
    assertThat(Tables.text(temp.resolve("out/report.html")))
        .containsPattern(
            "</h1><div><div class=\"answer found\"><p class=\"recommendation\">Of the 10"
                + " assumptions");

    Ran.aliquot("economics", temp.resolve("out"), "--no-report").succeeded();
    assertThat(table).exists();
    Ran.aliquot("economics", temp.resolve("out"), "--no-report", "--set=economics.vaccinePrice=1")
        .succeeded();
    assertThat(table).doesNotExist();
  }

  @Test
  void aLateStartIsTheProgrammeWrittenLater() {
    String programme =
        "vaccination={'stock':[[%d,200000],[%d,90000]],'capacity':{'points':[[%1$d,0.02],[%2$d,0.002]]},"
            + "'until':%d,'priority':[{'ages':'60+','from':%1$d},{'ages':'12-59','from':%2$d}],"
            + "'doses':[{'name':'only','onsetDays':3,'efficacy':[{'fromDay':0,'infection':0.9,'symptoms':0.9}]}]}";
    List<String> rest =
        List.of(
            Ran.set("strategies={'none':{'vaccination.active':false},'full':{}}"),
            "--set=comparator=none",
            "--set=economics.vaccinePrice=1000",
            "--set=vaccination=null");
    ran(
            "stress",
            "out",
            "--no-report",
            rest,
            Ran.set(String.format(Locale.ROOT, programme, 1, 9, 20)))
        .succeeded();
    Ran.small(
        temp.resolve("late"), rest, Ran.set(String.format(Locale.ROOT, programme, 61, 69, 80)));

    assertThat(
            Tables.column(
                temp.resolve("out/stress.csv"), "regret", "assumption=later_start", "value=60")[0])
        .isPositive()
        .isCloseTo(
            -PricedStudy.of(temp.resolve("late")).mean(1, "full", "nmb"), withinPercentage(1e-9));
  }

  @Test
  void stressLeavesAFitAsItIs() throws IOException {
    PricedStudy stressed =
        DosingStudy.load(
                Path.of("src/testdata/fit.json"), "fit.draws=2", "population.households=2000")
            .stress(temp);

    assertThat(stressed.conclusions().get(0)).contains("10 assumptions");
    try (Stream<Path> fits = Files.list(temp.resolve("fitted-draws"))) {
      assertThat(fits).hasSize(1);
    }
  }
}
