package org.aliquot.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aliquot.batch.CommunityCautions;
import org.aliquot.batch.Planner;
import org.aliquot.batch.TrialRuns;
import org.aliquot.economics.RunCautions;
import org.aliquot.economics.pricing.Comparison;
import org.aliquot.economics.pricing.Measure;
import org.aliquot.economics.pricing.Sample;
import org.aliquot.events.log.RunRecord;
import org.aliquot.events.log.RunTotals;
import org.aliquot.input.Digits;
import org.aliquot.model.community.Community;
import org.aliquot.study.Scenario;
import org.aliquot.study.Study;
import org.aliquot.study.caution.Caution;
import org.aliquot.study.caution.Cautions;

/** A study that can be run and priced at any value of one of its numbers. */
public final class VariedStudy {
  private final Study study;
  private final String path;
  private final Planner planner;
  private final TrialRuns runs;

  public VariedStudy(Study study, String path, Planner planner) {
    this.study = study;
    this.path = path;
    this.planner = planner;
    runs = new TrialRuns(planner, study.replicates());
  }

  /** Refuses a value that the study cannot have. */
  public Study at(double value) {
    return study.with(path, Digits.all(value), "--vary");
  }

  /** Each strategy's net benefit in each replicate. What the runs earn joins {@code cautions}. */
  public Sample benefitAt(double value, Scenario scenario, Cautions cautions) {
    Scenario varied = at(value).scenarios().get(scenario.number() - 1);
    Community community = planner.community(varied.base());
    Map<String, List<RunRecord>> logs =
        runs.of(varied, name -> planner.run(varied, name, 1).beta());
    cautions.add(scenario, CommunityCautions.about(varied, community));
    String where = "At " + path + " = " + Digits.few(value, 4) + ": ";
    for (Caution one : RunCautions.ofRuns(varied, community.size(), logs)) {
      cautions.add(scenario, List.of(new Caution(one.topic(), where + one.text())));
    }
    Function<String, List<RunTotals>> totals =
        name -> RunRecord.totalsOf(Objects.requireNonNull(logs.get(name)));
    return new Comparison(varied, study.comparator(), community.size(), totals).sample(Measure.NMB);
  }
}
