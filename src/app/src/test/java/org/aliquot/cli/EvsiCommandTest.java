package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.aliquot.api.PricedStudy;
import org.aliquot.economics.decision.Trial;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a trial is worth, from a finished study. */
class EvsiCommandTest {
  private static final String UNCERTAIN =
      Ran.set(
          "uncertainty={'draws':40,'parameters':{'vaccination.doses.*.efficacyScale':{'distribution':'uniform','min':0.1,'max':1}}}");

  @TempDir Path temp;

  @Test
  void evsiRisesWithSizeStaysUnderTheEvppiAndFindsABestSize() {
    Ran.small(temp.resolve("out"), UNCERTAIN);
    Object[] evsi = {
      "evsi",
      temp.resolve("out"),
      "--parameter=vaccination.doses.*.efficacyScale",
      "--sizes=100,1000,100000"
    };

    Ran trial = Ran.aliquot(List.of(evsi), "--attack-rate=0.1", "--cost-per-participant=300");

    assertThat(trial.flat()).contains("The best size is about");
    double[] worth = Tables.column(temp.resolve("out/evsi.csv"), "evsi");
    assertThat(worth).hasSize(3).isSorted().doesNotHaveDuplicates();
    assertThat(worth[2])
        .isBetween(
            0.9
                * Tables.column(
                    temp.resolve("out/value_of_information.csv"), "value", "measure=evppi")[0],
            Tables.column(temp.resolve("out/value_of_information.csv"), "value", "measure=evppi")[
                0]);
    assertThat(
            PricedStudy.of(temp.resolve("out"))
                .evsi(1, "vaccination.doses.*.efficacyScale", Trial.ofTwoArms(0.1), 1000)[0])
        .isEqualTo(worth[1]);
    assertThat(Tables.text(temp.resolve("out/report.html")))
        .contains("What a trial is worth, by its size");
    Ran.aliquot(List.of(evsi)).refused("one of --binomial");
    Ran.aliquot(List.of(evsi), "--sd=0").refused("above 0");
    Ran.aliquot("evsi", temp.resolve("out"), "--parameter=days", "--binomial")
        .refused("no uncertain parameter days");
  }
}
