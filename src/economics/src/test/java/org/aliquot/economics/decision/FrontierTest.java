package org.aliquot.economics.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aliquot.input.Digits;
import org.junit.jupiter.api.Test;

class FrontierTest {
  /** Options written as "name cost effect", and their places as "name status icer". */
  private static List<String> places(String... options) {
    return Frontier.of(
            Stream.of(options)
                .map(text -> text.split(" ", -1))
                .map(
                    parts ->
                        new Frontier.Option(
                            parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[2])))
                .toList())
        .stream()
        .map(
            place ->
                place.option().strategy()
                    + " "
                    + place.status().label()
                    + (Double.isNaN(place.icer()) ? "" : " " + Digits.all(place.icer())))
        .toList();
  }

  @Test
  void theHercExample() {
    assertThat(
            places("UC 5000 1", "A 12000 1.5", "B 10000 2", "C 25000 3", "D 35000 4", "E 55000 5"))
        .containsExactly(
            "UC frontier",
            "B frontier 5000",
            "A dominated",
            "C extendedly dominated",
            "D frontier 12500",
            "E frontier 20000");
  }

  @Test
  void theCheapestMayBeTheMostEffective() {
    assertThat(places("a 0 0", "b -5 3", "c 2 1"))
        .containsExactly("b frontier", "a dominated", "c dominated");
  }

  @Test
  void ofEqualEffectsTheDearerIsDominatedAndIdenticalOnesShareAPlace() {
    assertThat(places("a 0 0", "b 9 2", "c 4 2", "d 4 2"))
        .containsExactly("a frontier", "c frontier 2", "d frontier 2", "b dominated");
  }

  @Test
  void severalInARowMayBeExtendedlyDominated() {
    assertThat(places("a 0 0", "b 10 1", "c 21 2", "d 33 3", "e 40 10"))
        .containsExactly(
            "a frontier",
            "b extendedly dominated",
            "c extendedly dominated",
            "d extendedly dominated",
            "e frontier 4");
  }

  @Test
  void oneStrategyIsAFrontier() {
    assertThat(places("a 0 0")).containsExactly("a frontier");
  }

  /** Small whole numbers, so that ties and points in a line are common and the arithmetic exact. */
  @Property(tries = 2000, seed = "1")
  void agreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    List<Frontier.Option> all =
        IntStream.range(0, 1 + random.nextInt(9))
            .mapToObj(
                i -> new Frontier.Option("s" + i, random.nextInt(12) - 3, random.nextInt(8) - 2))
            .toList();
    List<Frontier.Place> places = Frontier.of(all);
    assertThat(places).extracting(Frontier.Place::option).containsExactlyInAnyOrderElementsOf(all);
    for (Frontier.Place place : places) {
      Frontier.Option one = place.option();
      boolean dominated =
          all.stream()
              .anyMatch(
                  other ->
                      other.cost() <= one.cost()
                          && other.effect() >= one.effect()
                          && other.effect() - other.cost() > one.effect() - one.cost());
      boolean beatenByAMix =
          all.stream()
              .filter(less -> less.effect() < one.effect())
              .anyMatch(
                  less ->
                      all.stream()
                          .filter(more -> more.effect() > one.effect())
                          .anyMatch(
                              more ->
                                  less.cost() * (more.effect() - one.effect())
                                          + more.cost() * (one.effect() - less.effect())
                                      < one.cost() * (more.effect() - less.effect())));
      assertThat(place.status())
          .isEqualTo(
              dominated
                  ? Frontier.Status.DOMINATED
                  : beatenByAMix ? Frontier.Status.EXTENDEDLY_DOMINATED : Frontier.Status.FRONTIER);
      if (!Double.isNaN(place.icer())) {
        assertThat(place.icer())
            .isEqualTo(
                all.stream()
                    .filter(less -> less.effect() < one.effect())
                    .mapToDouble(
                        less -> (one.cost() - less.cost()) / (one.effect() - less.effect()))
                    .max()
                    .orElseThrow());
      }
    }
  }
}
