package org.aliquot.study;

import org.aliquot.input.AgeRange;

/** Sizes beyond which a study is refused, before anything is allocated for it. */
public final class Limits {
  public static final int PEOPLE = 20_000_000;
  public static final int LINKS = 200_000_000;
  public static final int DAYS = 3_650;
  public static final int AGE = AgeRange.OLDEST;
  public static final double BETA = 100;

  public static final int HOUSEHOLD_SIZE = 1_000;
  public static final int REPLICATES = 100_000;
  public static final int SCENARIOS = 10_000;
  public static final int STRATEGIES = 100;
  public static final int DOSES = 20;
  public static final int VARIANTS = 15;
  public static final int RISK_GROUPS = 8;
  public static final int DRAWS = 10_000;
  public static final int FITTED_PERIODS = 150;
  public static final int SAMPLES = 100_000;
  public static final int UNCERTAIN_PARAMETERS = 50;
  public static final int RUNS = 1_000_000;
  public static final int STUDY_BYTES = 16 << 20;
  public static final int REGIONS = 20_000;

  public static final int STEPS = 100;
  public static final int AMONG = 1_000;

  private Limits() {}
}
