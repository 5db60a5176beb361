package org.aliquot.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwinTest {
  private static final int RUNS = 400;
  private static final Map<String, ToDoubleFunction<PlainTwin.Totals>> MEASURES =
      Map.of(
          "infections",
          PlainTwin.Totals::infections,
          "peak",
          PlainTwin.Totals::peak,
          "admissions",
          PlainTwin.Totals::admissions,
          "deaths",
          PlainTwin.Totals::deaths,
          "doses",
          PlainTwin.Totals::doses);

  /** Everyone accepts: the twin tosses a coin for each, which spreads its doses wider. */
  private static Fixture study(double beta) {
    return Fixture.of(
        "1/2",
        List.of(
            "transmission.beta=" + beta,
            "vaccination.uptake=1",
            "vaccination.doses.*.headStartDays=10",
            "vaccination.doses.*.efficacyScale=0.9"));
  }

  /** At the highest beta, several exposures a day are the rule. */
  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.08, 0.8})
  void theEngineHasTheDistributionOfTheDailyRule(double beta) {
    assertThat(differences(study(beta), beta)).isEmpty();
  }

  @Test
  void aTenPerCentErrorInBetaIsCaught() {
    assertThat(differences(study(0.033), 0.03))
        .contains("infections", "peak", "admissions", "deaths");
  }

  /** The measures whose means or distributions differ by more than chance allows. */
  private static List<String> differences(Fixture fixture, double twinBeta) {
    ThreadLocal<PlainTwin> twin =
        ThreadLocal.withInitial(
            () -> new PlainTwin(fixture.community(), fixture.settings(), twinBeta));
    List<PlainTwin.Totals> plain =
        IntStream.rangeClosed(1, RUNS).parallel().mapToObj(run -> twin.get().run(run)).toList();
    List<PlainTwin.Totals> fast =
        IntStream.rangeClosed(1, RUNS).mapToObj(run -> totals(fixture.events(run))).toList();
    return MEASURES.keySet().stream()
        .filter(
            name ->
                differ(
                    plain.stream().mapToDouble(MEASURES.get(name)).toArray(),
                    fast.stream().mapToDouble(MEASURES.get(name)).toArray()))
        .toList();
  }

  private static boolean differ(double[] one, double[] other) {
    double se = Math.sqrt((StatUtils.variance(one) + StatUtils.variance(other)) / RUNS);
    double gap =
        DoubleStream.concat(Arrays.stream(one), Arrays.stream(other))
            .map(x -> Math.abs(shareUpTo(x, one) - shareUpTo(x, other)))
            .max()
            .orElseThrow();
    // Both at about one in ten thousand; the second is the Kolmogorov-Smirnov bound.
    return Math.abs(StatUtils.mean(one) - StatUtils.mean(other)) > 4 * se
        || gap > 2.23 * Math.sqrt(2.0 / RUNS);
  }

  private static double shareUpTo(double x, double[] values) {
    return (double) Arrays.stream(values).filter(value -> value <= x).count() / values.length;
  }

  private static PlainTwin.Totals totals(List<Event> events) {
    int[] counts = new int[EventType.values().length];
    Map<Integer, Integer> daily = new HashMap<>(Map.of(0, 0));
    for (Event event : events) {
      if (event.day() >= 1) {
        counts[event.type().ordinal()]++;
        daily.merge(event.day(), event.type() == EventType.EXPOSED ? 1 : 0, Integer::sum);
      }
    }
    return new PlainTwin.Totals(
        counts[EventType.EXPOSED.ordinal()],
        Collections.max(daily.values()),
        counts[EventType.ADMITTED.ordinal()],
        counts[EventType.DIED.ordinal()],
        counts[EventType.VACCINATED.ordinal()]);
  }
}
