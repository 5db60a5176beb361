package org.aliquot.economics.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aliquot.events.log.RunRecord;
import org.aliquot.events.log.Timeline;
import org.aliquot.study.Settings;

/**
 * How a strategy's runs went, day by day from day 0, as shares of the community.
 *
 * @param infections new ones; the first cases are left out of day 0
 * @param coverage for each dose, the mean share who have had it
 */
public record Curves(List<Estimate> infections, List<double[]> coverage) {
  public static Curves of(List<RunRecord> records, Settings settings, int people) {
    List<Timeline> runs = records.stream().map(RunRecord::timeline).toList();
    List<Estimate> infections = new ArrayList<>(List.of(Estimate.of(new double[runs.size()])));
    for (int day : IntStream.rangeClosed(1, settings.days()).toArray()) {
      infections.add(
          Estimate.of(
              runs.stream().mapToDouble(run -> (double) run.infections(day) / people).toArray()));
    }
    List<double[]> coverage = new ArrayList<>();
    for (int dose = 0; dose < settings.vaccination().doses().size(); dose++) {
      double[] had = new double[settings.days() + 1];
      long given = 0;
      for (int day = 0; day < had.length; day++) {
        for (Timeline run : runs) {
          given += run.doses(dose, day);
        }
        had[day] = (double) given / runs.size() / people;
      }
      coverage.add(had);
    }
    return new Curves(infections, coverage);
  }
}
