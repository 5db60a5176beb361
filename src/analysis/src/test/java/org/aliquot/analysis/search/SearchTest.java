package org.aliquot.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.study.Study;
import org.aliquot.study.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on made-up scores, whose best is known. */
class SearchTest {
  private static Space space(String choices) {
    Study study =
        Study.load(
            Path.of("src/testdata/small.json"), List.of("choices=" + choices.replace('\'', '"')));
    return new Space(
        study.choices().orElseThrow().all(), 3, study.scenarios().get(0).base()::valueAt);
  }

  /**
   * Effects that mostly add up. Each replicate has luck that all candidates share, and some that
   * they do not.
   */
  private record World(long seed, double noise) {
    double value(List<Integer> candidate) {
      return sum(candidate, 1)
          + 0.15
              * new SplittableRandom(seed * 977 + candidate.subList(0, 2).hashCode())
                  .nextGaussian();
    }

    double cost(List<Integer> candidate) {
      return sum(candidate, 2) + 0.7 * sum(candidate, 1);
    }

    private double sum(List<Integer> candidate, int which) {
      return IntStream.range(0, candidate.size())
          .mapToDouble(
              slot -> {
                SplittableRandom random = new SplittableRandom(seed * 1000 + 10L * slot + which);
                return Math.sin(
                    random.nextDouble(6)
                        + candidate.get(slot) * (slot == 3 ? 0.03 : random.nextDouble(1, 3)));
              })
          .sum();
    }

    Race.Scorer scorer() {
      return (candidates, replicates) ->
          candidates.stream()
              .map(
                  one -> {
                    SplittableRandom shared = new SplittableRandom(seed);
                    SplittableRandom own =
                        new SplittableRandom(seed * 31 + one.toString().hashCode());
                    double[] values =
                        DoubleStream.generate(
                                () ->
                                    value(one)
                                        + 5 * shared.nextGaussian()
                                        + noise * own.nextGaussian())
                            .limit(replicates)
                            .toArray();
                    return new Score(
                        values, DoubleStream.generate(() -> cost(one)).limit(replicates).toArray());
                  })
              .toList();
    }
  }

  private static final String BY_AGE =
      "'vaccination.doses.*.fraction':{'among':[1,'1/2','1/4','1/8'],'byAge':true}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ",'vaccination.priority':{'order':['60+','18-59','0-17']} | Infinity | 0.15",
        ",'vaccination.priority':{'order':['60+','18-59','0-17']} | 0.5 | 0.15",
        ",'vaccination.doses.second.afterDays':{'between':[21,168]} | Infinity | 0.15",
        ",'vaccination.doses.second.afterDays':{'between':[21,168]} | 0.5 | 0.4"
      })
  void itFindsTheBestOrOneWithinItsNoiseInNineteenSeedsOfTwenty(
      String more, double budget, double near) {
    Space space = space("{" + BY_AGE + more + "}");
    List<List<Integer>> all = space.all();
    int found = 0;
    for (int seed = 1; seed <= 20; seed++) {
      World world = new World(seed, 0.4);
      double best =
          all.stream()
              .filter(one -> world.cost(one) <= budget)
              .mapToDouble(world::value)
              .max()
              .orElseThrow();

      List<Integer> winner =
          new Search(space, world.scorer(), budget, 0.005, 4, 64).best(seed, () -> {});

      found += world.cost(winner) <= budget && world.value(winner) >= best - near ? 1 : 0;
    }
    assertThat(found).isGreaterThanOrEqualTo(19);
  }

  @Test
  void everyOrderIsReachedOnce() {
    Space space = space("{'vaccination.priority':{'order':['60+','40-59','18-39','0-17']}}");

    assertThat(
            space.all().stream()
                .map(one -> Json.write(space.valuesOf(one).get("vaccination.priority"))))
        .hasSize(24)
        .doesNotHaveDuplicates();
    // One of four tiers can be moved in nine ways, and each can be moved back.
    assertThat(space.all())
        .allSatisfy(
            one ->
                assertThat(space.near(one))
                    .hasSize(9)
                    .allMatch(other -> space.near(other).contains(one)));
  }

  @Test
  void theSimplestDropsTheRulesThatAreWorthLittle() {
    Space space = space("{" + BY_AGE + "}");
    Race.Scorer scorer =
        (candidates, replicates) ->
            candidates.stream()
                .map(
                    one ->
                        new Score(
                            DoubleStream.generate(
                                    () ->
                                        (one.get(1) == 3 ? 100 : 0)
                                            + (one.get(2) == 0 ? 50 : 0)
                                            + (one.get(0) == 1 ? 2 : 0))
                                .limit(replicates)
                                .toArray(),
                            new double[replicates]))
                .toList();
    Search search = new Search(space, scorer, Double.POSITIVE_INFINITY, 0, 4, 16);

    assertThat(search.best(1, () -> {})).containsExactly(1, 3, 0);
    assertThat(search.simplest(List.of(1, 3, 0))).containsExactly(3, 3, 0);
  }
}
