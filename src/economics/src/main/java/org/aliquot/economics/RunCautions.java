package org.aliquot.economics;

import static java.util.Objects.requireNonNull;
import static org.aliquot.study.caution.Caution.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.aliquot.economics.pricing.Curves;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.events.log.RunRecord;
import org.aliquot.input.Digits;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.Scenario;
import org.aliquot.study.Series;
import org.aliquot.study.caution.Caution;
import org.jspecify.annotations.Nullable;

/**
 * The cautions that a scenario's runs earn: doses that found nobody, and an answer that hangs on
 * the last day.
 */
public final class RunCautions {
  private static final double MUCH_OF_A_HISTORY = 0.05;
  private static final double MUCH = 0.1;

  /** Fewer doses than this may be lost to rounding. */
  private static final int FEW_DOSES = 3;

  private static final int LAST_DAYS = 14;
  private static final double STILL_TO_COME = 0.05;

  /** An epidemic that is level or growing is taken to fall by this factor each fortnight. */
  private static final double SLOWEST_FALL = 0.95;

  private static final double ALL_BUT_OVER = 0.99;
  private static final int LONG_AFTER_DAYS = 30;

  private final Scenario scenario;
  private final int people;
  private final int days;
  private final Map<String, Curves> curves = new LinkedHashMap<>();
  private final List<Caution> found = new ArrayList<>();

  private RunCautions(Scenario scenario, int people, Map<String, Curves> runs) {
    this.scenario = scenario;
    this.people = people;
    days = scenario.base().settings().days();
    scenario.strategies().keySet().stream()
        .filter(runs::containsKey)
        .forEach(name -> curves.put(name, requireNonNull(runs.get(name))));
  }

  /** {@code runs} has those of some or all of the strategies. */
  public static List<Caution> ofRuns(
      Scenario scenario, int people, Map<String, List<RunRecord>> runs) {
    Map<String, Curves> curves = new HashMap<>();
    runs.forEach(
        (name, own) ->
            curves.put(name, Curves.of(own, scenario.strategy(name).settings(), people)));
    return about(scenario, people, curves);
  }

  static List<Caution> about(Scenario scenario, int people, Map<String, Curves> runs) {
    RunCautions cautions = new RunCautions(scenario, people, runs);
    cautions.checkHistory();
    cautions.checkSupply();
    cautions.checkUngiven();
    if (!cautions.checkUnderWay()) {
      cautions.checkSpending();
    }
    return cautions.found;
  }

  private Programme programmeOf(String strategy) {
    return scenario.strategy(strategy).settings().vaccination();
  }

  private double offered(@Nullable Series supply, int from, int to) {
    return supply == null
        ? 0
        : people * IntStream.rangeClosed(from, to).mapToDouble(supply::on).sum();
  }

  /** After one day, and up to the last. */
  private double given(Curves run, int dose, int after) {
    double[] had = run.coverage().get(dose);
    return people * (had[days] - had[Math.min(days, after)]);
  }

  private static boolean fallsShort(double given, double offered, double share) {
    return offered - given > Math.max(FEW_DOSES, share * offered);
  }

  private static String ofOffered(double given, double offered) {
    return String.format(Locale.ROOT, "%,.0f of %,.0f", given, offered);
  }

  private void checkHistory() {
    List<Dose> history = scenario.base().settings().past().vaccination().doses();
    Curves any = curves.values().iterator().next();
    for (int dose = 0; dose < history.size(); dose++) {
      Series supply = history.get(dose).supply();
      double offered = offered(supply, supply == null ? 1 : supply.firstPastDay(), 0);
      double given = people * any.coverage().get(dose)[0];
      if (fallsShort(given, offered, MUCH_OF_A_HISTORY)) {
        String name = quoted(history.get(dose).name());
        add(
            "history of " + name,
            "Only "
                + ofOffered(given, offered)
                + " recorded doses ("
                + name
                + ") are given before day 1 in the simulated community. The rest find nobody"
                + " who accepts, is in an open tier and is due, so people start with less"
                + " protection than they have. Raise vaccination.uptake, or widen"
                + " vaccination.priority"
                + (dose == 0 ? "." : ", or shorten its afterDays."));
      }
    }
  }

  private void checkSupply() {
    Map<String, List<String>> byDose = new LinkedHashMap<>();
    for (String strategy : active()) {
      Programme programme = programmeOf(strategy);
      for (int i = 0; i < programme.doses().size(); i++) {
        Dose dose = programme.doses().get(i);
        double offered = offered(dose.supply(), 1, days) / programme.supplyPerPerson(i);
        double given = given(runOf(strategy), i, 0);
        if (fallsShort(given, offered, MUCH)) {
          byDose
              .computeIfAbsent(quoted(dose.name()), first -> new ArrayList<>())
              .add(ofOffered(given, offered) + " under " + quoted(strategy));
        }
      }
    }
    boolean limited =
        curves.keySet().stream().anyMatch(strategy -> programmeOf(strategy).capacity() != null);
    String advice =
        limited
            ? ", or the capacity to inject them, so check vaccination.uptake, vaccination.capacity"
            : ", so check vaccination.uptake";
    for (Map.Entry<String, List<String>> dose : byDose.entrySet()) {
      add(
          "supply of " + dose.getKey(),
          String.format(
              "Much of the supply of dose %s goes unused. The doses given in the simulated"
                  + " community are %s. The limit there is not vaccine but people who accept and"
                  + " are due%s and vaccination.priority.",
              dose.getKey(), Caution.listed(dose.getValue()), advice));
    }
  }

  private List<String> active() {
    return curves.keySet().stream().filter(strategy -> programmeOf(strategy).active()).toList();
  }

  private Curves runOf(String strategy) {
    return requireNonNull(curves.get(strategy));
  }

  private void add(String topic, String text) {
    found.add(new Caution(topic, text));
  }

  /** Where no supply is left over to show it. */
  private void checkUngiven() {
    Set<String> ungiven = new LinkedHashSet<>();
    curves.forEach(
        (strategy, run) -> {
          List<Dose> doses = programmeOf(strategy).doses();
          if (programmeOf(strategy).active()
              && scenario.strategy(strategy).settings().extensions().isEmpty()) {
            if (doses.get(0).supply() != null
                && doses.stream().allMatch(dose -> offered(dose.supply(), 1, days) < 1)
                && givenInAll(run, 0) == 0) {
              ungiven.add(quoted(strategy) + " gives no dose at all");
            }
            for (int dose = 1; dose < doses.size(); dose++) {
              if (doses.get(dose).supply() == null
                  && given(run, dose, 0) == 0
                  && given(run, dose - 1, 0) > 0) {
                ungiven.add(
                    quoted(strategy)
                        + " sets dose "
                        + quoted(doses.get(dose).name())
                        + " aside and never gives it");
              }
            }
          }
        });
    if (!ungiven.isEmpty()) {
      add(
          "ungiven",
          "From day 1 to the last, "
              + Caution.listed(ungiven)
              + ". Check the dates of the supply and afterDays against start and days.");
    }
  }

  private double givenInAll(Curves run, int after) {
    return IntStream.range(0, run.coverage().size())
        .mapToDouble(dose -> given(run, dose, after))
        .sum();
  }

  /** As a share of the community, up to the end of a day, with the first cases. */
  private double infectedBy(Curves run, int day) {
    return scenario.base().settings().initial().exposed()
        + run.infections().stream().limit(day + 1L).mapToDouble(Estimate::mean).sum();
  }

  /**
   * The last days' infections have not run their course, and more follow at the pace that they
   * fall.
   */
  private double stillToCome(Curves run, int window) {
    double last = infectedBy(run, days) - infectedBy(run, days - window);
    double before =
        infectedBy(run, days - window) - infectedBy(run, Math.max(0, days - 2 * window));
    return last == 0
        ? 0
        : last / (1 - Math.min(SLOWEST_FALL, last / before)) / infectedBy(run, days);
  }

  private boolean checkUnderWay() {
    int window = Math.max(1, Math.min(LAST_DAYS, days / 2));
    Map.Entry<String, Curves> worst =
        Collections.max(
            curves.entrySet(),
            Comparator.comparingDouble(one -> stillToCome(one.getValue(), window)));
    Curves run = worst.getValue();
    if (stillToCome(run, window) < STILL_TO_COME) {
      return false;
    }
    add(
        "under way",
        "The epidemic is still under way on the last day, day "
            + days
            + ": "
            + Percent.of(1 - infectedBy(run, days - window) / infectedBy(run, days))
            + " of the infections under "
            + quoted(worst.getKey())
            + " come in the last "
            + Digits.count(window, "day")
            + ". What follows is not counted, so the net benefits, and which is highest, may"
            + " hang on where the run stops. Raise days until they settle.");
    return true;
  }

  private int lastDayOfEpidemic(Curves run) {
    double left = (1 - ALL_BUT_OVER) * infectedBy(run, days);
    int day = days;
    while (day > 0 && run.infections().get(day).mean() <= left) {
      left -= run.infections().get(day--).mean();
    }
    return day;
  }

  private void checkSpending() {
    int over = curves.values().stream().mapToInt(this::lastDayOfEpidemic).max().orElseThrow();
    List<String> late = new ArrayList<>();
    curves.forEach(
        (strategy, run) -> {
          double share = givenInAll(run, over + LONG_AFTER_DAYS) / givenInAll(run, 0);
          if (share > MUCH) {
            late.add(Percent.of(share) + " under " + quoted(strategy));
          }
        });
    if (!late.isEmpty()) {
      add(
          "late doses",
          String.format(
              "The epidemic is all but over by day %s, yet many doses are given more than %s"
                  + " days after that: %s. They are paid for and avert next to nothing, so the"
                  + " net benefits hang on where the run stops. If the programme would stop"
                  + " sooner, end its supply then, or lower days.",
              over, LONG_AFTER_DAYS, Caution.listed(late)));
    }
  }
}
