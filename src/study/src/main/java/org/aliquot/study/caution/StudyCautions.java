package org.aliquot.study.caution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.Protection;
import org.aliquot.study.Scenario;
import org.aliquot.study.Series;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.data.Reading;
import org.jspecify.annotations.Nullable;

/** The cautions that a scenario earns by its values and its tables alone. */
public final class StudyCautions {
  private final Scenario scenario;
  private final List<Caution> found = new ArrayList<>();

  private StudyCautions(Scenario scenario) {
    this.scenario = scenario;
  }

  public static List<Caution> about(Study study, Scenario scenario) {
    StudyCautions cautions = new StudyCautions(scenario);
    cautions.checkDoses();
    cautions.checkTiers();
    cautions.checkHistory();
    List<Caution> found = cautions.found;
    found.addAll(study.cautionsAboutSamples());
    scenario
        .setups()
        .flatMap(setup -> setup.readings().stream())
        .flatMap(StudyCautions::of)
        .forEach(found::add);
    study.uncertainty().ifPresent(block -> block.cautionsAbout(scenario).forEach(found::add));
    return found.stream().distinct().toList();
  }

  public static Stream<Caution> of(Reading reading) {
    return reading.warnings().map(text -> new Caution(text, text));
  }

  /** The list of those named takes the place of the first %s in the text. */
  private void add(String topic, Stream<String> named, String text) {
    List<String> all = named.distinct().toList();
    if (!all.isEmpty()) {
      found.add(
          new Caution(
              topic, text.replaceFirst("%s", Matcher.quoteReplacement(Caution.listed(all)))));
    }
  }

  private Stream<Settings> vaccinating() {
    return scenario.strategies().values().stream()
        .map(Setup::settings)
        .filter(settings -> settings.vaccination().active());
  }

  private Stream<Dose> doses() {
    return vaccinating().flatMap(settings -> settings.vaccination().doses().stream());
  }

  private Stream<String> strategiesWhose(Predicate<Programme> programme) {
    return scenario.strategies().keySet().stream()
        .filter(name -> programme.test(scenario.strategy(name).settings().vaccination()))
        .map(Caution::quoted);
  }

  private void checkDoses() {
    add(
        "no supply",
        vaccinating()
            .filter(settings -> settings.extensions().isEmpty())
            .map(settings -> settings.vaccination().doses().get(0))
            .filter(dose -> dose.supply() == null)
            .map(Dose::name),
        "The first dose (%s) has no supply, so nobody gets it from day 1. If people should, give it"
            + " one.");
    add(
        "onset",
        doses().filter(dose -> !dose.protection(0, 0).equals(Protection.NONE)).map(Dose::name),
        "With onsetDays 0, a dose (%s) protects from the day it is given. That is not plausible,"
            + " and a delay can change which strategy wins. Try 14 for"
            + " vaccination.doses.*.onsetDays.");
    add(
        "extrapolated",
        doses()
            .filter(dose -> dose.response() != null && dose.response().extrapolated())
            .map(Dose::fraction)
            .sorted(Comparator.reverseOrder())
            .map(Digits::fraction),
        "Efficacy at %s of a dose is extrapolated: that is smaller than any dose with a measured"
            + " titre. Add a titre for it, or sweep over some.");
  }

  private void checkTiers() {
    add(
        "late tier",
        vaccinating()
            .flatMap(
                settings ->
                    settings.vaccination().priority().stream()
                        .filter(tier -> tier.from() > settings.days()))
            .map(tier -> tier.ages().label()),
        "The tier of ages %s opens after the last day, so nobody in it gets a dose. Check its"
            + " \"from\", or raise days.");
  }

  private void checkHistory() {
    Programme history = scenario.base().settings().past().vaccination();
    add(
        "own history",
        strategiesWhose(own -> statesAnotherPast(own.doses(), history.doses())),
        "The doses before day 1 that are stated by %s are left out, since all strategies share the"
            + " study's own past. State them in the study's vaccination block, or sweep over"
            + " them.");
    if (history.doses().isEmpty()) {
      return;
    }
    add(
        "renamed history",
        strategiesWhose(own -> own.active() && !own.continues(history)),
        "The schedule of %s does not begin with the doses that people had before day 1 ("
            + Caution.listed(history.doses().stream().map(Dose::name).toList())
            + "). Those count as its own first ones, in order. If they are other doses, list"
            + " them first.");
  }

  private static boolean statesAnotherPast(List<Dose> own, List<Dose> shared) {
    return IntStream.range(0, own.size())
        .anyMatch(i -> statesAnotherPast(own.get(i), i < shared.size() ? shared.get(i) : null));
  }

  private static boolean statesAnotherPast(Dose own, @Nullable Dose shared) {
    Series supply = own.supply();
    Series sharedSupply = shared == null ? null : shared.supply();
    if (own.given() != null) {
      return shared == null || !own.given().equals(shared.given());
    }
    if (supply == null || supply.equals(sharedSupply) || supply.firstPastDay() == 1) {
      return false;
    }
    return sharedSupply == null
        || IntStream.range(Math.min(supply.firstPastDay(), sharedSupply.firstPastDay()), 1)
            .anyMatch(day -> supply.on(day) != sharedSupply.on(day));
  }
}
