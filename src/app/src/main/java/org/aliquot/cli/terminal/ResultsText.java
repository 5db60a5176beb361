package org.aliquot.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aliquot.economics.Findings;
import org.aliquot.economics.Results;
import org.aliquot.economics.decision.Sensitivity;
import org.aliquot.economics.decision.Verdict;
import org.aliquot.economics.pricing.Comparison;
import org.aliquot.economics.pricing.Estimate;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.events.folder.Backtest;
import org.aliquot.events.folder.FitRecord;
import org.aliquot.events.folder.Manifest;
import org.aliquot.input.Digits;
import org.aliquot.report.text.DrawText;
import org.aliquot.report.text.Unit;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Cautions;

/** The tables and the verdict that end a run. */
public final class ResultsText {
  /** A larger sweep gets a line for each scenario. */
  private static final int MOST_TABLES = 12;

  private final Printer printer;

  public ResultsText(PrintWriter out) {
    printer = new Printer(out);
  }

  public void print(Results results) {
    Study study = results.study();
    if (!study.description().isEmpty()) {
      printer.lines(study.description());
    }
    String means =
        String.format("Means of %s, against \"%s\". ", results.replicates(), study.comparator());
    if (results.findings().size() > MOST_TABLES) {
      printLines(results);
      printer.paragraph(
          (study.uncertainty().isPresent() ? "Means over the draws. " : means)
              + "Lead: over the next best, with its standard error. A ? marks one that the runs"
              + " cannot separate from zero.");
    } else {
      results.findings().forEach(findings -> print(findings, study));
      printer.paragraph(
          means
              + "Std error: how well the runs pin the mean net benefit down. Spread: its SD between"
              + " replicates"
              + (study.hasFit() ? ", which holds the fit's uncertainty" : "")
              + ". Neither covers uncertainty in the parameters. YLL: years of life"
              + " lost. p_best: the share of replicates in which a strategy has the highest net"
              + " benefit.");
    }
    results.precision().ifPresent(printer::paragraph);
    printer.cautions(results.cautions());
  }

  private void printLines(Results results) {
    Unit money = Unit.typicalOf(results.findings().stream().mapToDouble(Findings::benefitOfBest));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                List.of("Scenario"),
                results.study().axes(),
                List.of("Best", "Net benefit", "Lead", "Std error"))
            .flatMap(List::stream)
            .toList());
    for (Findings findings : results.findings()) {
      Verdict verdict = findings.verdict();
      List<String> row = new ArrayList<>(List.of(Integer.toString(findings.scenario().number())));
      findings.scenario().labels().forEach(label -> row.add(label.text()));
      row.addAll(
          List.of(
              verdict.best(),
              money.format(findings.benefitOfBest()),
              (verdict.isClear() ? "" : "? ") + money.format(verdict.lead().mean()),
              money.format(verdict.lead().se())));
      rows.add(row);
    }
    printer.paragraph(
        "Money in "
            + money.of(
                results.findings().stream()
                    .map(one -> one.scenario().base().economics().currency())
                    .distinct()
                    .collect(joining(" or ")))
            + ".");
    printer.table(rows);
  }

  private void print(Findings findings, Study study) {
    Comparison comparison = findings.comparison();
    List<String> strategies = study.strategies();
    Function<Measure, DoubleStream> means =
        measure -> strategies.stream().mapToDouble(comparison.sample(measure)::mean);
    Unit money =
        Unit.fitting(DoubleStream.concat(means.apply(Measure.NMB), means.apply(Measure.COST)));
    Unit years = Unit.fitting(means.apply(Measure.YLL_AVERTED));
    String currency = money.of(comparison.scenario().base().economics().currency());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Strategy", "Net benefit", "Std error", "Spread", "Cost", "YLL averted", "p_best"));
    for (String strategy : strategies) {
      Estimate benefit = comparison.estimate(Measure.NMB, strategy);
      rows.add(
          List.of(
              strategy,
              money.format(benefit.mean()),
              money.format(benefit.se()),
              money.format(benefit.sd()),
              money.format(comparison.sample(Measure.COST).mean(strategy)),
              years.format(comparison.sample(Measure.YLL_AVERTED).mean(strategy)),
              String.format(Locale.ROOT, "%.2f", comparison.pBest(strategy))));
    }
    Manifest.Simulated simulated = findings.simulated();
    printer.paragraph(comparison.scenario().title());
    findings.fit().ifPresent(fit -> printer.lines(headline(fit)));
    printer.lines(
        String.format(
            Locale.ROOT,
            "%s%sMoney in %s, YLL in %s.",
            study.precision().isPresent()
                ? Digits.count(findings.replicates(), "replicate") + ". "
                : "",
            findings.fit().isPresent()
                ? ""
                : String.format(
                    Locale.ROOT,
                    "Beta %.4g%s. ",
                    simulated.beta(),
                    simulated.measuredRe() == null
                        ? ""
                        : String.format(Locale.ROOT, ", measured Re %.2f", simulated.measuredRe())),
            currency,
            years.of("years")));
    printer.table(rows);
    if (strategies.size() > 1) {
      printer.paragraph(verdict(findings, money, currency));
      findings
          .sensitivity()
          .ifPresent(draws -> printer.paragraph(overDraws(draws, money, currency)));
    }
  }

  private static String headline(FitRecord fit) {
    return (fit.misses().isEmpty() ? "" : "THE FIT MISSES THE DATA: see the caution below. ")
        + String.join(" ", fit.notes());
  }

  public void printBacktests(Study study, List<Backtest> tests) {
    for (Scenario scenario : study.scenarios()) {
      String which = study.scenarios().size() == 1 ? "" : "Scenario " + scenario.number() + ". ";
      Backtest.scores(tests, scenario.number())
          .forEach(score -> printer.paragraph(which + score.text()));
    }
  }

  /** For a study that has only been fitted. */
  public void printFits(Study study, List<FitRecord> fits, Cautions cautions) {
    if (!study.description().isEmpty()) {
      printer.lines(study.description());
    }
    study
        .scenarios()
        .forEach(
            scenario -> {
              printer.paragraph(scenario.title());
              printer.lines(headline(fits.get(scenario.number() - 1)));
            });
    printer.cautions(cautions);
  }

  private static String verdict(Findings findings, Unit money, String currency) {
    Verdict verdict = findings.verdict();
    if (verdict.isTie()) {
      return String.format(
          "Optimal: a tie between %s and %s, which are the same in every run.",
          verdict.best(), verdict.rival());
    }
    Estimate lead = verdict.lead();
    boolean drawn = findings.sensitivity().isPresent();
    return "Optimal: "
        + verdict.best()
        + ", with the highest mean net benefit"
        + (drawn
            ? String.format(
                " over the draws (%s %s)", money.format(findings.benefitOfBest()), currency)
            : "")
        + ". It leads "
        + verdict.rival()
        + " by "
        + money.format(lead.mean())
        + " "
        + currency
        + (Double.isNaN(lead.se()) ? "." : " (std error " + money.format(lead.se()) + ").")
        + (verdict.isClear()
            ? ""
            : findings.isPrecise()
                ? " The two are tied within the precision."
                : " These runs cannot separate the two: raise "
                    + (drawn ? "--replicates or uncertainty.draws." : "--replicates."))
        + findings
            .bestAtStatedValues()
            .map(other -> " At the study's stated values " + other + " would be best.")
            .orElse("")
        + findings
            .bestByThePapersRule()
            .map(other -> " The papers choose by the highest p_best, which gives " + other + ".")
            .orElse("");
  }

  private static String overDraws(Sensitivity sensitivity, Unit money, String currency) {
    Estimate evpi = sensitivity.evpi();
    return DrawText.shareOfWins(List.of(sensitivity))
        + (sensitivity.isEvpiLostInNoise()
            ? " The EVPI is lost in the runs' noise"
                + (sensitivity.highestEvpi() > 0
                    ? ": it may be up to "
                        + money.format(sensitivity.highestEvpi())
                        + " "
                        + currency
                    : "")
            : " EVPI: "
                + money.format(evpi.mean())
                + " "
                + currency
                + (evpi.se() > 0 ? " (std error " + money.format(evpi.se()) + ")" : ""))
        + ".";
  }
}
