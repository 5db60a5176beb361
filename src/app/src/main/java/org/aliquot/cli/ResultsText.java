package org.aliquot.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.economics.Comparison;
import org.aliquot.economics.Estimate;
import org.aliquot.economics.Measure;
import org.aliquot.economics.Results;
import org.aliquot.economics.Unit;
import org.aliquot.events.Manifest;
import org.aliquot.events.OutputFolder;
import org.aliquot.study.Cautions;
import org.aliquot.study.Study;
import org.apache.commons.text.WordUtils;

/** The tables and the verdict that end a run. */
final class ResultsText {
  private static final int WIDTH = 88;

  private final PrintWriter out;

  ResultsText(PrintWriter out) {
    this.out = out;
  }

  void print(Results results, Path folder) {
    Study study = results.study();
    if (!study.description().isEmpty()) {
      paragraph(study.description());
    }
    results.comparisons().forEach(comparison -> print(comparison, study));
    out.println();
    paragraph(
        "Means of "
            + count(study.replicates(), "replicate", "replicates")
            + ", against \""
            + study.comparator()
            + "\". Std error: how well the runs pin the mean net benefit down. Spread: its SD"
            + " between replicates. Neither covers uncertainty in the parameters. YLL: years of"
            + " life lost. p_best: the share of replicates in which a strategy has the highest net"
            + " benefit.");
    printCautions(study);
    out.println();
    out.println(
        "Results: "
            + folder.resolve(OutputFolder.SUMMARY)
            + ", "
            + folder.resolve(OutputFolder.RUNS));
  }

  void printCautions(Study study) {
    for (String caution : Cautions.about(study)) {
      out.println();
      paragraph("Caution: " + caution);
    }
  }

  private void print(Comparison comparison, Study study) {
    List<String> strategies = study.strategies();
    Function<Measure, DoubleStream> means =
        measure ->
            strategies.stream().mapToDouble(name -> comparison.estimate(measure, name).mean());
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
              money.format(comparison.estimate(Measure.COST, strategy).mean()),
              years.format(comparison.estimate(Measure.YLL_AVERTED, strategy).mean()),
              String.format(Locale.ROOT, "%.2f", comparison.pBest(strategy))));
    }
    Manifest.Simulated simulated = comparison.simulated();
    out.println();
    out.println(comparison.scenario().title());
    out.printf(
        Locale.ROOT,
        "Beta %.4g%s. Money in %s, YLL in %s.%n%n",
        simulated.beta(),
        simulated.measuredRe() == null
            ? ""
            : String.format(Locale.ROOT, ", measured Re %.2f", simulated.measuredRe()),
        currency,
        years.of("years"));
    table(rows);
    if (strategies.size() > 1) {
      out.println();
      paragraph(verdict(comparison, amount -> money.format(amount), currency));
    }
  }

  private static String verdict(
      Comparison comparison, DoubleFunction<String> money, String currency) {
    List<String> optimal = comparison.optimal();
    String first = optimal.get(0);
    List<String> ranked = comparison.byMeanBenefit();
    String rival = ranked.get(ranked.get(0).equals(first) ? 1 : 0);
    Estimate lead = comparison.lead(first, rival);
    String rule =
        String.format(
            Locale.ROOT,
            optimal.size() == 1
                ? "Optimal: %s (p_best %.2f)."
                : "Optimal: a tie between %s (p_best %.2f each).",
            String.join(" and ", optimal),
            comparison.pBest(first));
    if (lead.mean() == 0) {
      return rule + " " + first + " and " + rival + " have the same mean net benefit.";
    }
    String gap =
        money.apply(Math.abs(lead.mean()))
            + " "
            + currency
            + (Double.isNaN(lead.se()) ? "" : " (std error " + money.apply(lead.se()) + ")");
    return rule
        + " "
        + (lead.mean() > 0
            ? first + " leads " + rival + " by " + gap + "."
            : "But the highest mean net benefit is that of "
                + rival
                + ", which leads "
                + first
                + " by "
                + gap
                + ".")
        + (Math.abs(lead.mean()) > 2 * lead.se()
            ? ""
            : " These runs cannot separate the two: raise --replicates.");
  }

  private void table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    for (List<String> row : rows) {
      out.printf(Locale.ROOT, "  %-" + widths[0] + "s", row.get(0));
      for (int column = 1; column < widths.length; column++) {
        out.printf(Locale.ROOT, "   %" + widths[column] + "s", row.get(column));
      }
      out.println();
    }
  }

  private void paragraph(String text) {
    out.println(WordUtils.wrap(text, WIDTH));
  }

  static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
