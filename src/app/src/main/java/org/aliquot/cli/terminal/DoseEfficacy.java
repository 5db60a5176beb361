package org.aliquot.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.AgeRange;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.Phase;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Endpoint;
import org.aliquot.study.vaccine.FollowedSchedule;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Protection;

/** Each dose's overall efficacy in a scenario, with fractions and ages that are alike together. */
final class DoseEfficacy {
  private static final int MOST_ROWS = 8;

  /** The days after its onset on which a fraction with a half-life is shown, besides its steps. */
  private static final int[] DECAYED = {30, 90, 180, 365};

  /** Each row is a day and the four figures from it. */
  record Block(String label, List<List<String>> rows) {}

  /** One way in which a dose is given. */
  private record Use(String dose, Variant variant, double fraction, int group) {}

  private record Curve(boolean changesBetweenRows, List<List<String>> rows) {}

  private record Alike(String dose, Variant variant, String whom, Curve curve) {}

  private final Settings study;

  /** For each curve that a use has, who has it: the strategies, or the days before them. */
  private final Map<Use, Map<Curve, Set<String>>> uses = new LinkedHashMap<>();

  private DoseEfficacy(Scenario scenario) {
    study = scenario.base().settings();
    scenario
        .strategies()
        .forEach(
            (name, setup) -> {
              Settings settings = setup.settings();
              for (var one : settings.phases().map(Phase::vaccination).periods(0, Limits.DAYS)) {
                if (one.value().active() || (one.first() == 0 && !one.value().doses().isEmpty())) {
                  boolean isShared = one.last() < study.strategiesFrom();
                  String later =
                      one.first() > study.strategiesFrom() ? " from day " + one.first() : "";
                  add(settings, one.value(), isShared ? "" : Caution.quoted(name) + later);
                }
              }
            });
  }

  static List<Block> in(Scenario scenario) {
    return new DoseEfficacy(scenario).blocks();
  }

  private void add(Settings settings, Programme programme, String owner) {
    FollowedSchedule schedule = new FollowedSchedule(settings, programme);
    for (Dose stated : programme.doses()) {
      for (Variant variant : settings.allVariants()) {
        for (Dose dose : List.of(stated.inFull(), stated)) {
          for (int group : dose.isWithdrawn() ? List.<Integer>of() : schedule.groups()) {
            uses.computeIfAbsent(
                    new Use(dose.name(), variant, dose.fraction().get(group), group),
                    first -> new LinkedHashMap<>())
                .computeIfAbsent(
                    curve(settings, dose, group, variant), first -> new LinkedHashSet<>())
                .add(owner);
          }
        }
      }
    }
  }

  private static Curve curve(Settings settings, Dose dose, int group, Variant variant) {
    IntStream decayed =
        IntStream.of(DECAYED)
            .map(since -> dose.onsetDays() + since)
            .filter(day -> dose.decays(group) && day < settings.days());
    int[] days =
        IntStream.concat(dose.stepDays(group, variant), decayed).sorted().distinct().toArray();
    int shown = Math.min(days.length, MOST_ROWS);
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < shown; row++) {
      int day = days[row * (days.length - 1) / Math.max(1, shown - 1)];
      Protection real =
          settings
              .disease()
              .realised(group, variant.severity(), dose.protection(group, variant, day));
      rows.add(
          Stream.concat(
                  Stream.of(Integer.toString(day)),
                  Stream.of(Endpoint.values())
                      .map(one -> String.format(Locale.ROOT, "%.1f", 100 * one.overall(real))))
              .toList());
    }
    return new Curve(dose.decays(group) || shown < days.length, rows);
  }

  private List<Block> blocks() {
    record Given(String dose, Variant variant, double fraction, Curve curve, String owners) {}
    Map<Given, SortedSet<Integer>> ages = new LinkedHashMap<>();
    Map<String, Set<Integer>> served = new HashMap<>();
    uses.forEach(
        (use, curves) -> {
          served.computeIfAbsent(use.dose(), first -> new HashSet<>()).add(use.group());
          curves.forEach(
              (curve, owners) ->
                  ages.computeIfAbsent(
                          new Given(
                              use.dose(),
                              use.variant(),
                              use.fraction(),
                              curve,
                              curves.size() == 1 ? "" : owners(owners)),
                          first -> new TreeSet<>())
                      .add(use.group()));
        });
    Map<Alike, SortedSet<Double>> fractions = new LinkedHashMap<>();
    ages.forEach(
        (given, groups) -> {
          String whom =
              (groups.equals(served.get(given.dose())) ? "" : ages(groups)) + given.owners();
          fractions
              .computeIfAbsent(
                  new Alike(given.dose(), given.variant(), whom, given.curve()),
                  first -> new TreeSet<>(Comparator.reverseOrder()))
              .add(given.fraction());
        });
    List<String> order = uses.keySet().stream().map(Use::dose).distinct().toList();
    return fractions.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                    (Map.Entry<Alike, SortedSet<Double>> one) ->
                        study.allVariants().indexOf(one.getKey().variant()))
                .thenComparingInt(one -> order.indexOf(one.getKey().dose())))
        .map(one -> new Block(label(one.getKey(), one.getValue()), one.getKey().curve().rows()))
        .toList();
  }

  private String owners(Set<String> owners) {
    List<String> strategies = owners.stream().filter(name -> !name.isEmpty()).toList();
    return (owners.contains("") ? "; given before day " + study.strategiesFrom() : "")
        + (strategies.isEmpty() ? "" : "; under " + Caution.listed(strategies));
  }

  /** Neighbouring groups are joined. */
  private String ages(SortedSet<Integer> groups) {
    List<AgeRange> all = study.population().ageGroups();
    List<AgeRange> joined = new ArrayList<>();
    for (int group : groups) {
      int youngest =
          groups.contains(group - 1)
              ? joined.remove(joined.size() - 1).youngest()
              : all.get(group).youngest();
      joined.add(AgeRange.of(youngest, all.get(group).oldest()));
    }
    return joined.stream().map(AgeRange::label).collect(joining(", ", "; ages ", ""));
  }

  private String label(Alike alike, SortedSet<Double> fractions) {
    return alike.dose()
        + fractions.stream()
            .map(fraction -> fraction == 1 ? "full" : Digits.fraction(fraction))
            .collect(joining(", ", ": ", ""))
        + (study.variants().isEmpty() ? "" : "; against " + alike.variant().name())
        + alike.whom()
        + (alike.curve().changesBetweenRows() ? "; it also changes between these days" : "");
  }
}
