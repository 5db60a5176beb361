package org.aliquot.economics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.aliquot.events.Logs;
import org.aliquot.events.Manifest;
import org.aliquot.events.Recording;
import org.aliquot.events.RunTotals;
import org.aliquot.study.Scenario;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;

/** Reads the logs of a recording, and prices them. */
public final class Pricing {
  /** A strategy of a scenario, and where its runs go once they are priced. */
  private record Account(Setup setup, int people, List<PricedRun> runs) {}

  private Pricing() {}

  /** Prices with each {@code economics.KEY=VALUE} of {@code sets}. It writes nothing. */
  public static Results price(Recording recording, List<String> sets) {
    Study study = recording.study().repriced(sets);
    recording.checkWhole();
    Function<Scenario, Manifest.Simulated> simulated = recording.simulated();

    Map<String, List<Account>> byFolder = new LinkedHashMap<>();
    List<Map<String, List<PricedRun>>> runs = new ArrayList<>();
    for (Scenario scenario : study.scenarios()) {
      Manifest.Simulated source = simulated.apply(scenario);
      Map<String, List<PricedRun>> own = new LinkedHashMap<>();
      scenario
          .strategies()
          .forEach(
              (strategy, setup) -> {
                Account account = new Account(setup, source.people(), new ArrayList<>());
                own.put(strategy, account.runs());
                byFolder
                    .computeIfAbsent(source.logsOf(strategy), folder -> new ArrayList<>())
                    .add(account);
              });
      runs.add(own);
    }
    byFolder.forEach(
        (folder, accounts) -> fill(accounts, recording.logs(), folder, study.replicates()));
    return new Results(
        study,
        study.scenarios().stream()
            .map(
                scenario ->
                    new Comparison(
                        scenario,
                        simulated.apply(scenario),
                        study.comparator(),
                        runs.get(scenario.number() - 1)))
            .toList());
  }

  private static void fill(List<Account> accounts, Logs logs, String folder, int replicates) {
    List<RunTotals> totals =
        logs.readAll(
            folder, replicates, accounts.get(0).setup().settings().population().ageGroups());
    for (Account account : accounts) {
      totals.forEach(
          run -> account.runs().add(PricedRun.of(run, account.setup(), account.people())));
    }
  }
}
