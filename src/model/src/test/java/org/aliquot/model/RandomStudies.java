package org.aliquot.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Changes to the small study, drawn from a seed. */
public final class RandomStudies {
  private RandomStudies() {}

  /** With no doses before day 1 unless {@code history}. */
  static List<String> sets(long seed, boolean history) {
    Random random = new Random(seed);
    List<String> doses = new ArrayList<>();
    for (int dose = 0, count = 1 + random.nextInt(3); dose < count; dose++) {
      String supply =
          dose > 0 && random.nextBoolean()
              ? ""
              : String.format(
                  Locale.ROOT,
                  ",'supply':{'points':[[%d,%.5f],[%d,%.5f]],'between':'%s'}",
                  history ? -random.nextInt(30) : 1 + random.nextInt(15),
                  random.nextDouble(0.02),
                  20 + random.nextInt(20),
                  random.nextDouble(0.05),
                  random.nextBoolean() ? "linear" : "step");
      doses.add(
          String.format(
              Locale.ROOT,
              "{'name':'d%d','fraction':'1/%d','afterDays':%d,'onsetDays':%d,'efficacy':[{'fromDay':0,'infection':%.2f,'symptoms':%.2f}]%s}",
              dose,
              1 + random.nextInt(8),
              dose == 0 ? 0 : random.nextInt(25),
              random.nextInt(15),
              random.nextDouble(0.99),
              random.nextDouble(),
              supply));
    }
    return Stream.of(
            "strategies={'full':{}}",
            "seed=" + random.nextInt(),
            "days=" + (20 + random.nextInt(80)),
            "population.households=" + (30 + random.nextInt(150)),
            "transmission.beta=" + (0.02 + random.nextDouble(0.3)),
            "disease.meanDays.latent=" + (1 + random.nextInt(5)),
            "disease.immunity=[{'fromDay':"
                + random.nextInt(2)
                + ",'infection':1,'symptoms':1},{'fromDay':"
                + (2 + random.nextInt(60))
                + ",'infection':0.4,'symptoms':0}]",
            "vaccination.uptake=" + (0.3 + random.nextDouble(0.7)),
            "vaccination.priority=[{'ages':'"
                + (40 + random.nextInt(30))
                + "+'},{'ages':'"
                + random.nextInt(30)
                + "+','from':"
                + (random.nextInt(40) - 10)
                + "}]",
            "vaccination.doses=" + doses)
        .map(set -> set.replace('\'', '"'))
        .toList();
  }

  public static Fixture fixture(long seed, boolean history, String... more) {
    return Fixture.of(
        "full", Stream.concat(sets(seed, history).stream(), Stream.of(more)).toList());
  }
}
