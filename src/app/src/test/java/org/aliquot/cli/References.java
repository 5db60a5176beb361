package org.aliquot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.api.PricedStudy;
import org.hipparchus.stat.StatUtils;

/** Holds an output folder to the means and SDs of an independent implementation. */
final class References {
  private static final List<String> COUNTS =
      List.of(
          "infections",
          "symptomatic",
          "admissions",
          "deaths",
          "expected_admissions",
          "expected_deaths",
          "doses");
  private static final List<String> MEASURES =
      List.of("nmb", "cost", "yll_averted", "deaths_averted", "admissions_averted");

  private References() {}

  /** Within four standard errors of the difference, plus 3% for another draw of the network. */
  static void assertAgrees(Path folder, Path expected) throws IOException {
    PricedStudy priced = PricedStudy.of(folder);
    List<JsonNode> scenarios = new ArrayList<>();
    for (String line : Files.readAllLines(expected)) {
      JsonNode row = new JsonMapper().readTree(line);
      if (!scenarios.contains(row.get("scenario"))) {
        scenarios.add(row.get("scenario"));
      }
      int scenario = scenarios.size();
      String strategy = row.get("strategy").asText();
      for (String name : Stream.concat(COUNTS.stream(), MEASURES.stream()).toList()) {
        double[] ours =
            COUNTS.contains(name)
                ? Tables.column(
                    folder.resolve("runs.csv"),
                    name,
                    "scenario=" + scenario,
                    "strategy=" + strategy)
                : priced.values(scenario, strategy, name);
        double mean = row.get(name).get(0).asDouble();
        double se =
            Math.sqrt(
                StatUtils.variance(ours) / ours.length
                    + Math.pow(row.get(name).get(1).asDouble(), 2) / row.get("replicates").asInt());
        double network =
            name.equals("nmb")
                ? 0.05 * (Math.abs(mean) + Math.abs(row.get("cost").get(0).asDouble()))
                : 0.03 * Math.abs(mean);
        assertThat(StatUtils.mean(ours))
            .as("scenario %s, %s: %s", scenario, strategy, name)
            .isCloseTo(mean, within(4 * se + network));
      }
    }
  }
}
