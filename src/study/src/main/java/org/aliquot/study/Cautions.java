package org.aliquot.study;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.aliquot.input.Digits;

/** What is valid in a study, but changes its answer in a way that is easy to overlook. */
public final class Cautions {
  private Cautions() {}

  public static List<String> about(Study study) {
    Set<String> unsupplied = new LinkedHashSet<>();
    Set<String> immediate = new LinkedHashSet<>();
    SortedSet<Double> extrapolated = new TreeSet<>(Comparator.reverseOrder());
    study
        .setups()
        .map(Setup::settings)
        .filter(settings -> settings.vaccination().active())
        .forEach(
            settings -> {
              Programme programme = settings.vaccination();
              if (programme.doses().get(0).supply() == null && settings.extensions().isEmpty()) {
                unsupplied.add(programme.doses().get(0).name());
              }
              programme.doses().stream()
                  .filter(dose -> !dose.protection(0, 0).equals(Protection.NONE))
                  .forEach(dose -> immediate.add(dose.name()));
              for (Dose dose : programme.doses()) {
                if (dose.response() != null && dose.response().extrapolated()) {
                  extrapolated.add(dose.fraction());
                }
              }
            });
    List<String> cautions = new ArrayList<>();
    if (!unsupplied.isEmpty()) {
      cautions.add(
          "The first dose ("
              + String.join(", ", unsupplied)
              + ") has no supply, so nobody gets it from day 1.");
    }
    if (!immediate.isEmpty()) {
      cautions.add(
          "With onsetDays 0, a dose ("
              + String.join(", ", immediate)
              + ") protects from the day it is given. That is not plausible, and a delay can change"
              + " which strategy wins. Try --set 'vaccination.doses.*.onsetDays=14'.");
    }
    if (!extrapolated.isEmpty()) {
      cautions.add(
          "Efficacy at "
              + extrapolated.stream().map(Digits::fraction).collect(joining(", "))
              + " of a dose is extrapolated: that is smaller than any dose with a measured titre.");
    }
    study
        .setups()
        .flatMap(setup -> setup.readings().stream())
        .flatMap(Reading::warnings)
        .distinct()
        .forEach(cautions::add);
    return cautions;
  }
}
