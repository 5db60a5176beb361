package org.aliquot.report;

import static org.aliquot.report.text.Spans.percent;
import static org.aliquot.report.text.Spans.span;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.input.TableLimits;
import org.aliquot.report.text.Unit;
import org.aliquot.study.Scenario;
import org.aliquot.study.Settings;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.EfficacyIs;
import org.aliquot.study.vaccine.Endpoint;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Stock;

/** What a programme assumes, in words. */
final class ProgrammeText {
  private ProgrammeText() {}

  static String loss(Dose dose) {
    List<String> losses = new ArrayList<>();
    if (!dose.responses().isEmpty()) {
      losses.add("protects by its antibody titre, on the curve of Khoury et al. (2021)");
    }
    if (dose.efficacyScale() < 1) {
      losses.add("has " + percent(List.of(dose.efficacyScale())) + " of the efficacy");
    }
    if (dose.headStartDays() > 0) {
      losses.add("wanes " + dose.headStartDays() + " days sooner");
    }
    Double halfLife = dose.halfLifeDays();
    if (halfLife != null) {
      losses.add("halves every " + Digits.few(halfLife, 3) + " days");
    }
    return losses.isEmpty() ? "protects as well as a full dose" : String.join(" and ", losses);
  }

  static String protection(List<Dose> doses) {
    List<String> onsets = new ArrayList<>();
    for (String name : doses.stream().map(Dose::name).distinct().toList()) {
      DoubleStream days =
          doses.stream().filter(dose -> dose.name().equals(name)).mapToDouble(Dose::onsetDays);
      onsets.add(span(days) + " days after dose " + Conclusions.quoted(name));
    }
    List<Double> factors =
        doses.stream().flatMap(dose -> dose.efficacyByAge().stream()).distinct().toList();
    double againstSpread =
        doses.stream()
            .flatMap(Dose::curves)
            .flatMap(curve -> curve.steps().stream())
            .mapToDouble(step -> step.protection().transmission())
            .max()
            .orElse(0);
    return "begins "
        + String.join(", ", onsets)
        + (factors.equals(List.of(1.0))
            ? ""
            : "; by age it is " + percent(factors) + " of the stated efficacy")
        + (againstSpread == 0
            ? ""
            : "; those who are infected all the same are up to "
                + percent(List.of(againstSpread))
                + " less infectious");
  }

  /** What the stated figures come to, since a trial's are easily typed on the wrong scale. */
  static Stream<String> efficacy(Settings settings) {
    return settings.programmes().values().stream()
        .filter(Programme::active)
        .map(
            programme ->
                (programme.doses().get(0).efficacyIs() == EfficacyIs.OVERALL
                        ? "is stated overall"
                        : "against illness is stated among the infected")
                    + ", and a full dose prevents up to "
                    + Caution.listed(
                        Stream.of(Endpoint.values())
                            .map(one -> prevented(settings, programme, one))
                            .toList())
                    + (programme.doses().size() == 1
                        ? ""
                        : ". People have " + programme.protectionFrom().words()));
  }

  private static String prevented(Settings settings, Programme programme, Endpoint endpoint) {
    double highest = 0;
    for (Dose dose : programme.doses().stream().map(Dose::inFull).toList()) {
      for (Variant variant : settings.allVariants()) {
        for (int group = 0; group < dose.fraction().size(); group++) {
          for (int day : dose.stepDays(group, variant).toArray()) {
            highest = Math.max(highest, endpoint.overall(dose.protection(group, variant, day)));
          }
        }
      }
    }
    return percent(List.of(highest))
        + " of "
        + (endpoint == Endpoint.SYMPTOMS ? "cases with symptoms" : endpoint.label() + "s");
  }

  /** {@code isStressed} if the other action was tried too. */
  static Stream<String> action(Study study, boolean isStressed) {
    Map<Programme.Action, Set<String>> assumedBy = new LinkedHashMap<>();
    for (Scenario scenario : study.scenarios()) {
      scenario
          .strategies()
          .forEach(
              (name, setup) ->
                  setup.settings().programmes().values().stream()
                      .filter(Programme::active)
                      .forEach(
                          programme ->
                              assumedBy
                                  .computeIfAbsent(
                                      programme.action(), first -> new LinkedHashSet<>())
                                  .add(Conclusions.quoted(name))));
    }
    if (assumedBy.size() == 1) {
      String other = assumedBy.containsKey(Programme.Action.LEAKY) ? "All-or-nothing" : "Leaky";
      return assumedBy.keySet().stream()
          .map(
              one ->
                  action(one)
                      + (isStressed
                          ? ""
                          : ". " + other + " action, which was not tried, can give other advice"));
    }
    boolean byStrategy = Set.copyOf(assumedBy.values()).size() > 1;
    return assumedBy.entrySet().stream()
        .map(
            one ->
                action(one.getKey())
                    + (byStrategy
                        ? " (under " + Caution.listed(one.getValue()) + ")"
                        : " (in some scenarios)"));
  }

  private static String action(Programme.Action action) {
    return switch (action) {
      case LEAKY -> "leaky, so a dose lowers everyone's risk at each exposure";
      case ALL_OR_NOTHING ->
          "all or nothing, so a dose protects some people fully against infection, and the rest not"
              + " at all";
    };
  }

  static Stream<String> stock(List<Setup> setups) {
    Map<Stock, Set<String>> reserves = new LinkedHashMap<>();
    for (Setup setup : setups) {
      Stock stock = setup.settings().wholeStock();
      Programme programme =
          setup.settings().programmes().values().stream()
              .filter(Programme::givesFromStock)
              .reduce((earlier, later) -> later)
              .orElse(null);
      if (programme != null && stock != null) {
        Set<String> ways = reserves.computeIfAbsent(stock, first -> new TreeSet<>());
        if (programme.doses().size() > 1) {
          ways.add(programme.reserveLaterDoses() ? "with" : "without");
        }
      }
    }
    return reserves.entrySet().stream()
        .map(
            one ->
                size(one.getKey())
                    + (one.getValue().isEmpty()
                        ? ""
                        : ", "
                            + String.join(" or ", one.getValue())
                            + " a reserve for later doses"));
  }

  private static String size(Stock stock) {
    double doses = stock.deliveries().stream().mapToDouble(Stock.Delivery::doses).sum();
    Unit unit = Unit.fitting(DoubleStream.of(doses));
    return Digits.few(doses / unit.size(), 3)
        + " "
        + unit.of("full doses")
        + " in "
        + Digits.count(stock.deliveries().size(), "delivery", "deliveries");
  }

  static String delivery(Programme programme) {
    Series capacity = programme.capacity();
    Collection<Double> wasted = programme.wastage().known().values();
    List<Double> returning =
        programme.doses().stream().skip(1).flatMap(dose -> dose.completion().stream()).toList();
    return percent(programme.uptake())
        + " accept a dose, "
        + (returning.stream().allMatch(share -> share == 1)
            ? ""
            : percent(returning) + " come back for the next, ")
        + (programme.until() == TableLimits.DAYS_AWAY
            ? ""
            : "first doses end on day " + programme.until() + ", ")
        + (capacity == null
            ? "any number"
            : percent(capacity.points().stream().map(Series.Point::value).toList()) + " of people")
        + " can be injected a day, and "
        + (Collections.max(wasted) == 0 ? "no" : percent(wasted) + " of")
        + " vaccine is wasted";
  }

  /** The days on which strategies change course again. */
  static Stream<String> steps(Scenario scenario) {
    List<String> each = new ArrayList<>();
    scenario
        .strategies()
        .forEach(
            (name, setup) -> {
              List<String> days = setup.steps().changeDays().mapToObj(Integer::toString).toList();
              if (!days.isEmpty()) {
                String on = days.size() == 1 ? " changes on day " : " changes on days ";
                each.add(Conclusions.quoted(name) + on + Caution.listed(days));
              }
            });
    return each.isEmpty() ? Stream.empty() : Stream.of(String.join("; ", each));
  }

  static Stream<String> decision(Settings settings) {
    int day = settings.strategiesFrom();
    return day == 1
        ? Stream.empty()
        : Stream.of(
            "takes effect on "
                + settings.start().plusDays(day - 1L)
                + " (day "
                + day
                + "). Until then every strategy runs the study's own programme");
  }
}
