package org.aliquot.events.folder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.events.Product;
import org.aliquot.study.Settings;
import org.aliquot.study.Study;
import org.aliquot.study.design.Variation;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Protection;
import org.aliquot.study.vaccine.ProtectionCurve;

/** Which studies an earlier release may have simulated otherwise than this one. */
public final class Corrections {
  private Corrections() {}

  /** It errs towards yes. {@code results} is that release's {@link Product#RESULTS}. */
  public static boolean mayChange(Study study, int results) {
    return switch (results) {
      case Product.RESULTS -> false;
      case 2 -> changedSinceSecond(study) || mayHaveBeenMisread(study);
      case 1 -> changedSinceFirst(study) || changedSinceSecond(study);
      default -> true;
    };
  }

  /** Files were misread, maps moved beta, and a strategy could change the past. */
  private static boolean changedSinceFirst(Study study) {
    return !study.files().isEmpty()
        || study
            .setups()
            .anyMatch(setup -> !setup.readings().isEmpty() || changesItsPast(setup.settings()))
        || study.uncertainty().stream()
            .flatMap(block -> block.parameters().stream())
            .anyMatch(one -> one.multiplies() && !one.path().startsWith("economics."));
  }

  /** Observations were given the wrong days, and a workbook's cells the wrong formats. */
  private static boolean mayHaveBeenMisread(Study study) {
    return study
        .setups()
        .flatMap(setup -> setup.readings().stream())
        .anyMatch(
            one ->
                one.path().startsWith("fit.")
                    || one.file().toLowerCase(Locale.ROOT).contains(".xls"));
  }

  private static boolean changesItsPast(Settings settings) {
    return !settings.phases().first().equals(settings.phases().last().history());
  }

  /**
   * Two sources of protection stacked, and vaccine was set aside for doses that nobody takes. A
   * strategy that took effect in mid-run drew exposures afresh, and had its beds from the start.
   */
  private static boolean changedSinceSecond(Study study) {
    return study.scenarios().stream()
        .flatMap(
            scenario ->
                Stream.concat(
                    Stream.of(scenario),
                    study.variationsOf(scenario).stream().map(Variation::scenario)))
        .flatMap(scenario -> scenario.strategies().values().stream())
        .anyMatch(
            setup ->
                !setup.settings().contagion().isConstant()
                    || !setup.beds().isConstant()
                    || wastedAReserve(setup.settings())
                    || stacked(setup.settings()));
  }

  private static boolean wastedAReserve(Settings settings) {
    return settings.givingProgrammes().anyMatch(Corrections::wastedAReserve);
  }

  private static boolean wastedAReserve(Programme programme) {
    return programme.doses().stream()
        .filter(
            dose ->
                programme.stock() == null ? dose.supply() == null : programme.reserveLaterDoses())
        .anyMatch(dose -> groupsOf(dose).anyMatch(dose::isNeverTaken));
  }

  private static IntStream groupsOf(Dose dose) {
    return IntStream.range(0, dose.fraction().size());
  }

  /**
   * That took two sources, of which one does more against infection and the other more among the
   * infected. They may be two doses, or a dose and an infection that can recur.
   */
  private static boolean stacked(Settings settings) {
    for (Variant variant : settings.allVariants()) {
      Set<Protection> immunity = immunity(settings, variant);
      for (int group = 0; group < settings.population().ageGroups().size(); group++) {
        if (stacked(settings, group, variant, immunity)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean stacked(
      Settings settings, int group, Variant variant, Set<Protection> immunity) {
    List<Set<Protection>> byDose = new ArrayList<>();
    for (Programme programme : settings.givingProgrammes().toList()) {
      for (int place = 0; place < programme.doses().size(); place++) {
        Dose dose = programme.doses().get(place);
        if (place == byDose.size()) {
          byDose.add(new HashSet<>());
        }
        IntStream days =
            dose.decays(group)
                ? IntStream.rangeClosed(0, settings.days())
                : dose.stepDays(group, variant);
        days.mapToObj(day -> dose.protection(group, variant, day)).forEach(byDose.get(place)::add);
      }
    }
    boolean allOrNothing =
        settings
            .givingProgrammes()
            .anyMatch(one -> one.action() == Programme.Action.ALL_OR_NOTHING);
    boolean leaky =
        settings.givingProgrammes().anyMatch(one -> one.action() == Programme.Action.LEAKY);
    Set<Protection> earlier = new HashSet<>();
    for (Set<Protection> stated : byDose) {
      Set<Protection> left = new HashSet<>(stated);
      if (allOrNothing) {
        stated.forEach(one -> left.add(one.withInfection(0)));
      }
      if (cross(left, immunity) || cross(leaky ? left : stated, earlier)) {
        return true;
      }
      earlier.addAll(leaky ? left : stated);
    }
    return false;
  }

  private static Set<Protection> immunity(Settings settings, Variant variant) {
    Set<Protection> all = new HashSet<>();
    for (ProtectionCurve curve :
        settings.phases().map(phase -> phase.disease().immunity()).values()) {
      for (ProtectionCurve.Step step : curve.steps()) {
        all.add(step.protection());
        all.add(step.protection().escaped(variant.escape()));
      }
    }
    // Whoever cannot be infected has no illness to be protected from.
    all.removeIf(one -> one.infection() == 1);
    return all;
  }

  private static boolean cross(Set<Protection> ones, Set<Protection> others) {
    return ones.stream()
        .anyMatch(
            one ->
                others.stream()
                    .anyMatch(
                        other ->
                            one.infection() != other.infection()
                                && !one.covers(other)
                                && !other.covers(one)));
  }
}
