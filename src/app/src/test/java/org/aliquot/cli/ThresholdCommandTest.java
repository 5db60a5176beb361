package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aliquot.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThresholdCommandTest {
  @TempDir Path temp;

  private static Ran threshold(String path, Object from, Object to, Object... more) {
    return Ran.aliquot(
        "threshold",
        Ran.SMALL,
        "--replicates=20",
        "--vary",
        path,
        "--between",
        from,
        to,
        List.of(more));
  }

  private double benefit(String set) {
    Ran.small(temp, "--force", "--replicates=20", "--set", set);
    return Tables.column(temp.resolve("summary.csv"), "mean", "strategy=1/2", "measure=nmb")[0];
  }

  private static double[] change(Ran ran) {
    Matcher found =
        Pattern.compile("changes at .+? = (\\S+) \\(95% interval (\\S+) to (\\S+)\\)")
            .matcher(ran.succeeded().out().replace('\n', ' '));
    assertThat(found.find()).as(ran.out()).isTrue();
    return IntStream.of(2, 1, 3)
        .mapToDouble(group -> Double.parseDouble(found.group(group)))
        .toArray();
  }

  @Test
  void aPriceBreaksEvenWhereTheLineSays() {
    double free = benefit("economics.deliveryCost=0");
    double[] change = change(threshold("economics.deliveryCost", 0, 100_000));
    assertThat(change).isSorted().doesNotHaveDuplicates();
    assertThat(change[1])
        .isCloseTo(free / (free - benefit("economics.deliveryCost=1")), withinPercentage(0.1));
  }

  @Test
  void runsAtTheEndsOfTheIntervalDisagree() {
    String path = "vaccination.doses.*.efficacyScale";
    double[] change = change(threshold(path, 0, 1));
    assertThat(benefit(path + "=" + change[0])).isNegative();
    assertThat(benefit(path + "=" + change[2])).isPositive();
  }

  @Test
  void aFactorBreaksEvenWhereTheValueDoes() {
    Ran ran =
        Ran.aliquot(
            "threshold",
            Ran.SMALL,
            "--replicates=20",
            "--vary=economics.deliveryCost",
            "--multiply",
            "--between",
            0,
            25_000);
    assertThat(4 * change(ran)[1])
        .isCloseTo(
            change(threshold("economics.deliveryCost", 0, 100_000))[1], withinPercentage(0.1));
  }

  @Test
  void aListThatIsLevelledEarnsACaution() {
    assertThat(threshold("economics.admissionCost", 0, 1).succeeded().out())
        .contains("has a list at");
  }

  @Test
  void aFactorThatMissesADefaultEarnsACaution() {
    Ran ran =
        Ran.aliquot(
            "threshold",
            Ran.SMALL,
            Ran.set("strategies.shut={'transmission.factor':0.5}"),
            "--vary=transmission.factor",
            "--multiply",
            "--between",
            0.9,
            1);
    assertThat(ran.succeeded().out()).contains("The factor reaches transmission.factor only");
  }

  @Test
  void saysSoWhenNothingChanges() {
    assertThat(threshold("economics.deliveryCost", "1/2", 2).succeeded().out())
        .contains("does not change: 1/2 is best");
  }

  @Test
  void aThresholdReachesIntoAFileAndTheDosesThatHaveAKey() throws IOException {
    List<String> stock =
        List.of(
            Ran.set("vaccination.doses.first.supply.points=[[-20,0.006]]"),
            Ran.set(
                "vaccination.stock.file="
                    + Files.writeString(
                        temp.resolve("stock.csv"), "day,doses\n1,1000\n30,200000\n")),
            Ran.set("vaccination.doses.second.completion=0.9"));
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
  void badInputIsRefused() {
    threshold("economics.deliverCost", 0, 1).refused("did you mean \"deliveryCost\"");
    threshold("vaccination.uptake", 0, 2).refused("vaccination.uptake is 2");
    threshold("vaccination.uptake", 0, 1, "--tolerance=0").refused("--tolerance is 0");
    threshold("vaccination.uptake", 1, 1).refused("two different numbers");
    threshold("vaccination.uptake", "low", 1).refused("--between has low");
  }
}
