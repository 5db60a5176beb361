package org.aliquot.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.aliquot.batch.Runs;
import org.aliquot.input.Digits;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  static final String AWKWARD =
      "strategies={\"full\":{},\"<b>&\\\"\":{\"vaccination.active\":false},\"=1+1\":{\"vaccination.doses.*.fraction\":0.5},\"1/8\":{\"vaccination.doses.*.fraction\":\"1/8\"}}";

  @TempDir Path temp;

  private String report(Object... more) {
    return Output.report(temp, Runs.SMALL, more);
  }

  @Test
  void namesStayTextInThePageTheFiguresAndTheWorkbook() throws Exception {
    assertThat(report(AWKWARD)).contains("&lt;b&gt;&amp;&quot;").doesNotContain("<b>");
    org.w3c.dom.Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(temp.resolve("figures/scenario-1-replicates.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"");
    assertThat(Tables.text(temp.resolve("frontier.csv"))).contains("'=1+1");
    try (ReadableWorkbook book = new ReadableWorkbook(temp.resolve("results.xlsx").toFile())) {
      List<Row> rows =
          book.findSheet("summary").orElseThrow().read().stream()
              .filter(row -> row.getCellText(2).equals("nmb"))
              .toList();
      assertThat(rows)
          .extracting(row -> row.getCell(1).asString())
          .containsExactly("full", "<b>&\"", "=1+1", "1/8");
      assertThat(
              rows.stream().mapToDouble(row -> row.getCell(3).asNumber().doubleValue()).toArray())
          .containsExactly(Tables.column(temp.resolve("summary.csv"), "mean", "measure=nmb"));
      assertThat(rows.get(1).getCell(3).asNumber()).isNegative();
    }
  }

  @Test
  void itOpensWithTheAnswerInTheStudysCurrency() {
    String page = report("replicates=30", "vaccination.doses.*.doseResponse.titres={'0.6':0.99}");
    double benefit =
        Tables.column(temp.resolve("summary.csv"), "mean", "strategy=1/2", "measure=nmb")[0];
    assertThat(page)
        .contains(
            "Choose “1/2”: it has the highest net benefit, "
                + Digits.few(benefit / 1e6, 3)
                + " million EUR more than “full”.",
            "1/2 (extrapolated)",
            "one value for all ages")
        .doesNotContain("USD", "NaN");
    assertThat(
            StatUtils.sum(
                Tables.column(
                    temp.resolve("by_age.csv"), "mean", "strategy=1/2", "measure=yll_averted")))
        .isCloseTo(
            Tables.column(
                temp.resolve("summary.csv"), "mean", "strategy=1/2", "measure=yll_averted")[0],
            withinPercentage(1e-9));
  }

  @Test
  void identicalStrategiesShareTheirWinsAndAreNotSeparated() {
    assertThat(report("strategies={'full':{},'twin':{}}"))
        .contains("cannot separate")
        .doesNotContain("Choose");
    assertThat(Tables.column(temp.resolve("ceac.csv"), "p_best")).containsOnly(0.5);
  }

  @Test
  void oneStrategyAndOneReplicateAreEnoughAndNoStaleFigureStays() throws IOException {
    assertThat(report("replicates=1")).contains("cannot separate").doesNotContain("NaN");
    Path own = Files.writeString(temp.resolve("figures/mine.png"), "mine");
    assertThat(report("strategies={'full':{}}", "vaccination=null"))
        .contains("nothing to choose between");
    try (Stream<Path> files = Files.list(own.getParent())) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder(
              "mine.png",
              "index.csv",
              "scenario-1-epidemic.svg",
              "scenario-1-epidemic.png",
              "scenario-1-admissions.svg",
              "scenario-1-admissions.png",
              "scenario-1-deaths.svg",
              "scenario-1-deaths.png");
    }
  }

  @Test
  void anAxisMayHaveTheNameOfAColumn() {
    Output.small(temp, "sweep={'cost':{'low':{}}}");
    assertThat(Tables.text(temp.resolve("frontier.csv")))
        .startsWith("scenario,sweep.cost,strategy,cost,");
  }
}
