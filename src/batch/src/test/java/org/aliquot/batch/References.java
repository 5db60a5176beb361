package org.aliquot.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.PricedRun;
import org.hipparchus.stat.StatUtils;

/** Holds runs to the means and SDs of an independent implementation. */
public final class References {
  private static final Map<String, ToDoubleFunction<PricedRun>> COUNTS =
      Map.of(
          "infections", run -> (double) run.infections(),
          "symptomatic", run -> (double) run.symptomatic(),
          "admissions", run -> (double) run.admissions(),
          "deaths", run -> (double) run.deaths(),
          "expected_admissions", PricedRun::expectedAdmissions,
          "expected_deaths", PricedRun::expectedDeaths,
          "doses", run -> (double) run.doses());
  private static final List<String> MEASURES =
      List.of("nmb", "cost", "yll_averted", "deaths_averted", "admissions_averted");

  private References() {}

  /** Within four standard errors of the difference, plus 3% for another draw of the network. */
  public static void assertAgrees(Runs priced, Path expected) throws IOException {
    List<JsonNode> scenarios = new ArrayList<>();
    for (String line : Files.readAllLines(expected)) {
      JsonNode row = new JsonMapper().readTree(line);
      if (!scenarios.contains(row.get("scenario"))) {
        scenarios.add(row.get("scenario"));
      }
      int scenario = scenarios.size();
      String strategy = row.get("strategy").asText();
      for (String name : Stream.concat(COUNTS.keySet().stream(), MEASURES.stream()).toList()) {
        double[] ours =
            COUNTS.containsKey(name)
                ? priced.runs(scenario, strategy).stream().mapToDouble(COUNTS.get(name)).toArray()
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
