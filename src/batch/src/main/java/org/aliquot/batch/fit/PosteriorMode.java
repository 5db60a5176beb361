package org.aliquot.batch.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aliquot.batch.workers.Simulator;
import org.aliquot.batch.workers.Task;
import org.aliquot.input.Digits;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;
import org.aliquot.model.disease.NextGeneration;
import org.aliquot.study.Settings;
import org.aliquot.study.UnworkableSettingException;
import org.aliquot.study.fit.Observed;

/**
 * What all the draws of a problem start from: the posterior's mode, or MAP estimate, and the real
 * model's risks near it.
 */
final class PosteriorMode implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The runs that measure the risks, in each round. The risks and the mode depend on each other.
   */
  private static final int[] PILOTS = {1, 4};

  private static final double SMALL_BETA = 1e-6;

  record Find(Problem problem) implements Task<PosteriorMode> {
    @Override
    public PosteriorMode perform(Community community, Simulator simulator) {
      return new PosteriorMode(problem, community);
    }
  }

  record Follow(PosteriorMode mode, int replicate) implements Task<Draw> {
    @Override
    public Draw perform(Community community, Simulator simulator) {
      return mode.draw(replicate, community);
    }
  }

  private final Problem problem;
  private final double among;
  private final double unitBeta;
  private Risks risks;
  private double[] mode;

  private PosteriorMode(Problem problem, Community community) {
    this.problem = problem;
    Settings settings = problem.settings();
    among = problem.among(community);
    double r0 = new NextGeneration(community, settings).r0At(SMALL_BETA);
    if (r0 == 0) {
      throw new UnworkableSettingException(
          "population.contacts", "no case can infect anyone here, so there is no beta to fit");
    }
    unitBeta = SMALL_BETA / r0;
    risks = new Risks(new Tally(problem.fit().until()), 1, settings);
    PosteriorDensity posterior = new PosteriorDensity(problem, risks, among);
    mode =
        new Sampler(values -> posterior.residuals(values, true)).modeFrom(posterior.firstGuess());
    int replicate = 0;
    for (int pilots : PILOTS) {
      Tally tally = new Tally(problem.fit().until());
      for (int pilot = 0; pilot < pilots; pilot++) {
        Run run = new Run(settings, 0, ++replicate, "pilot");
        tally.add(
            community,
            run.along(
                new Steering(community, run, posterior.renewal, mode, among, unitBeta, 0.5)
                    .trajectory()));
      }
      risks = new Risks(tally, (double) pilots * community.size(), settings);
      PosteriorDensity better = new PosteriorDensity(problem, risks, among);
      mode = new Sampler(values -> better.residuals(values, true)).modeFrom(mode);
      mode = new Sampler(values -> better.residuals(values, false)).modeFrom(mode);
    }
  }

  private Draw draw(int replicate, Community community) {
    PosteriorDensity posterior = new PosteriorDensity(problem, risks, among);
    Run run = Run.of(problem.settings(), 0, replicate, "");
    // This generator's sequence is part of Java's specification.
    Random random = new Random(run.seedFor("fit"));
    Sampler.Chain chain =
        new Sampler(tried -> posterior.residuals(tried, false)).draw(mode, random);
    double[] values = chain.end();
    Steering steering =
        new Steering(
            community, run, posterior.renewal, values, among, unitBeta, random.nextDouble());
    double[] infections = posterior.renewal.infections(values);
    Map<Observed.Kind, Draw.Reporting> reporting = new EnumMap<>(Observed.Kind.class);
    for (Observed.Kind kind : posterior.kinds()) {
      reporting.put(
          kind,
          new Draw.Reporting(
              posterior.fittedShare(values, reporting.size()),
              posterior.dispersion(values, reporting.size())));
    }
    return new Draw(
        replicate,
        steering.trajectory(),
        brief(Arrays.stream(infections, 0, RenewalModel.LEAD + 1)),
        brief(
            IntStream.rangeClosed(0, problem.fit().until())
                .mapToDouble(day -> posterior.renewal.re(infections, day))),
        reporting,
        steering.shortfall(),
        chain.halves());
  }

  private static List<Double> brief(DoubleStream values) {
    return values.map(value -> Digits.rounded(value, 4)).boxed().toList();
  }
}
