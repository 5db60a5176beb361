package org.aliquot.mason;

import static java.util.Objects.requireNonNull;

import org.aliquot.input.BadInputException;
import org.aliquot.input.Digits;
import org.aliquot.study.Setup;
import org.aliquot.study.Study;
import org.aliquot.study.design.Parting;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.OverrideRules;

/** Carries a run on from the end of a day with other values, beside itself unchanged. */
public final class ChangeOfCourse {
  private ChangeOfCourse() {}

  /** A state at that day, in a study whose strategies part on the next. */
  public static Dosing after(int day, Dosing state) {
    PairedRun run = requireNonNull(state.pairedRun());
    RunChoice changed = choice(day, run, state.choice());
    Dosing next = new Dosing(changed, state.planner());
    next.replay(
        changed,
        run.beta(),
        day,
        state.changesToLinks().stream().filter(change -> change[0] <= day).toList());
    if (!requireNonNull(next.pairedRun()).strategy().upTo(day).equals(run.strategy().upTo(day))) {
      throw refusal(
          run.strategy().settings().paired()
              ? "this strategy's values would change the days before day 1 if they were the study's"
                  + " own; start from one that leaves the earlier doses and the disease as they"
                  + " are"
              : "the runs are not paired, so no other strategy can share this one's past");
    }
    return next;
  }

  private static RunChoice choice(int day, PairedRun run, RunChoice wanted) {
    RunChoice running = run.choice();
    if (!running.setup().steps().isConstant() || !wanted.setup().steps().isConstant()) {
      throw refusal(
          "this strategy has dated steps of its own; add the change to its \"from\" in the study's"
              + " file");
    }
    Setup lived = livedUntil(day, running);
    Parting parting = new Parting(lived, wanted.setup());
    if (parting.changes().isEmpty()) {
      throw refusal(
          "nothing is changed; edit the programme or the contacts, or pick another strategy");
    }
    for (Assignment change : parting.changes()) {
      if (!change.leaves().stream().allMatch(OverrideRules::isForAStrategy)) {
        throw refusal(change.path() + " cannot change in mid-run; set it back, or start again");
      }
    }
    boolean isOwn =
        lived.equals(running.setup()) || lived.settings().equals(running.setup().settings());
    String unchanged = isOwn ? running.strategy() : "unchanged";
    String name = "changed on day " + (day + 1);
    Study study =
        wanted
            .study()
            .remade(parting.tree(day + 1, unchanged.equals(name) ? "unchanged" : unchanged, name));
    if (!study
        .scenarios()
        .get(0)
        .base()
        .settings()
        .forCalibration()
        .equals(running.scenario().base().settings().forCalibration())) {
      // Or "run" would calibrate it to another beta.
      study = study.with("transmission.beta", Digits.all(run.beta()), "the run");
    }
    return new RunChoice(study, 1, name, running.replicate());
  }

  /** A study has one day on which its strategies part. */
  private static Setup livedUntil(int day, RunChoice running) {
    Setup own = running.scenario().base();
    int from = own.settings().strategiesFrom();
    if (from == 1) {
      return running.setup();
    }
    if (day >= from && !own.settings().equals(running.setup().settings())) {
      throw refusal(
          "this run changed course on day "
              + from
              + " already, and a study can do so once; slide back to day "
              + (from - 1)
              + " or earlier");
    }
    return own;
  }

  private static BadInputException refusal(String reason) {
    return new BadInputException("Refused: " + reason);
  }
}
