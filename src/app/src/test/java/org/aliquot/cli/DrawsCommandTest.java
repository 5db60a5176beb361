package org.aliquot.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uncertain values, through the commands. */
class DrawsCommandTest {
  private static final String PRICE =
      Ran.set(
          "uncertainty.parameters.economics.deliveryCost={'distribution':'uniform','min':0,'max':2000}");

  @TempDir Path temp;

  private static String overDraws(Path folder) {
    return Stream.of("draws.csv", "tornado.csv", "value_of_information.csv")
        .map(folder::resolve)
        .map(Tables::text)
        .collect(joining());
  }

  @Test
  void drawsOfAPriceNeedNoRunAndCanBeAddedLater() {
    assertThat(Ran.small(temp.resolve("run"), PRICE).err()).contains("Simulating: 6 of 6");
    Ran.small(temp.resolve("later"));
    Ran.aliquot("economics", temp.resolve("later"), PRICE, "--no-report").succeeded();
    assertThat(overDraws(temp.resolve("later"))).isEqualTo(overDraws(temp.resolve("run")));
    Ran.aliquot("economics", temp.resolve("later"), "--no-report").succeeded();
    assertThat(temp.resolve("later/draws.csv")).doesNotExist();
  }

  @Test
  void shardsAResumedRunAndPeopleLogsGiveTheSameDraws() throws IOException {
    String days =
        Ran.set(
            "uncertainty={'draws':5,'parameters':{'vaccination.doses.*.efficacyScale':{'distribution':'beta','mean':0.7,'sd':0.1}}}");
    Path whole = temp.resolve("whole");
    Ran.small(whole, days, "--log=people");
    String expected = overDraws(whole);
    Files.delete(whole.resolve("events/scenario-1-variation-2/strategy-2/replicate-4.csv.gz"));
    assertThat(Ran.small(whole, days, "--log=people").err()).contains("Simulating: 1 of 1");
    Ran.small(temp.resolve("1"), days, "--shard=1/2");
    Ran.small(temp.resolve("2"), days, "--shard=2/2");
    Ran.aliquot(
            "merge",
            temp.resolve("1"),
            temp.resolve("2"),
            "--out",
            temp.resolve("merged"),
            "--no-report")
        .succeeded();
    assertThat(List.of(overDraws(whole), overDraws(temp.resolve("merged")))).containsOnly(expected);
  }

  @Test
  void aDrawOutOfRangeIsRefusedBeforeAnythingIsWritten() {
    String wide =
        Ran.set(
            "uncertainty.parameters.vaccination.uptake={'distribution':'normal','mean':0.8,'sd':0.3}");
    Ran.aliquot("check", Ran.SMALL, wide).refused("draw ", "vaccination.uptake is");
    Ran.aliquot("run", Ran.SMALL, wide, "--out", temp.resolve("out")).refused("draw ");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void noiseIsNeverCalledCertainty() {
    String out =
        Ran.aliquot(
                "run",
                Ran.SMALL,
                "--out",
                temp,
                "--set=paired=false",
                Ran.set("strategies={'full':{},'twin':{}}"),
                Ran.set("uncertainty.parameters.economics.deliveryCost={'values':[3.99,4.01]}"))
            .succeeded()
            .out();
    assertThat(List.of(out.replace('\n', ' '), Tables.text(temp.resolve("report.html"))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("too noisy to say")
                    .doesNotContain("100% of", "EVPI is 0", "EVPI: 0"));
  }
}
