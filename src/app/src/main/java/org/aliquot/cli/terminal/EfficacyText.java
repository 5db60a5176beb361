package org.aliquot.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.study.Phase;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.vaccine.Endpoint;
import org.apache.commons.text.WordUtils;

/** Prints each dose's overall efficacy, once for all the scenarios that share it. */
public final class EfficacyText {
  private static final int MOST_TABLES = 4;
  private static final int LABEL_WIDTH = 32;

  private record Table(String rule, List<List<String>> rows) {}

  private EfficacyText() {}

  public static void print(Study study, Printer printer) {
    Map<Table, List<String>> tables = new LinkedHashMap<>();
    Map<List<?>, List<DoseEfficacy.Block>> known = new HashMap<>();
    for (Scenario scenario : study.scenarios()) {
      List<DoseEfficacy.Block> blocks =
          known.computeIfAbsent(whatDecides(scenario), first -> DoseEfficacy.in(scenario));
      if (!blocks.isEmpty()) {
        tables
            .computeIfAbsent(new Table(rule(scenario), rows(blocks)), first -> new ArrayList<>())
            .add(Integer.toString(scenario.number()));
      }
    }
    tables.entrySet().stream()
        .limit(MOST_TABLES)
        .forEach(
            one -> {
              List<String> numbers = one.getValue();
              String where =
                  numbers.size() == study.scenarios().size()
                      ? ""
                      : " in scenario"
                          + (numbers.size() == 1 ? " " : "s ")
                          + Caution.listed(numbers);
              printer.paragraph(
                  "Overall efficacy"
                      + where
                      + ": the % of each risk that a dose takes away among all who get it, from so"
                      + " many days after it."
                      + one.getKey().rule());
              printer.table(one.getKey().rows());
            });
    int more = tables.values().stream().skip(MOST_TABLES).mapToInt(List::size).sum();
    if (more > 0) {
      printer.paragraph(
          "Efficacy differs again in "
              + Digits.count(more, "more scenario")
              + ". To see one, fix its values with --set.");
    }
  }

  /** Most scenarios of a large sweep differ in nothing of this. */
  private static List<?> whatDecides(Scenario scenario) {
    return scenario.strategies().values().stream()
        .map(Setup::settings)
        .map(
            one ->
                List.of(
                    one.phases().map(Phase::vaccination),
                    one.disease(),
                    one.variants(),
                    one.days(),
                    one.allExtensions(),
                    one.population().ageGroups()))
        .toList();
  }

  private static String rule(Scenario scenario) {
    List<String> rules =
        scenario
            .inForce()
            .flatMap(setup -> setup.settings().givingProgrammes())
            .filter(programme -> programme.doses().size() > 1)
            .map(programme -> programme.protectionFrom().words())
            .distinct()
            .toList();
    return rules.isEmpty()
        ? ""
        : rules.stream().collect(joining(", or under some strategies ", " People have ", "."));
  }

  /** A long label goes on down the first column. */
  private static List<List<String>> rows(List<DoseEfficacy.Block> blocks) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("Dose", "Day"),
                Stream.of(Endpoint.values()).map(one -> WordUtils.capitalize(one.label())))
            .toList());
    for (DoseEfficacy.Block block : blocks) {
      List<String> label =
          WordUtils.wrap(block.label(), LABEL_WIDTH, "\n  ", false).lines().toList();
      for (int line = 0; line < Math.max(label.size(), block.rows().size()); line++) {
        List<String> row = new ArrayList<>(List.of(line < label.size() ? label.get(line) : ""));
        row.addAll(line < block.rows().size() ? block.rows().get(line) : List.of());
        rows.add(row);
      }
    }
    return rows;
  }
}
