package org.aliquot.economics.pricing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.aliquot.events.Band;
import org.aliquot.events.log.DailyBurden;
import org.aliquot.events.log.RunRecord;
import org.aliquot.study.Economics;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Delays;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.time.Timeline;
import org.hipparchus.util.MathArrays;

/**
 * A strategy's epidemic day by day, among the people that results are scaled to. Admissions, deaths
 * and beds are the expected ones.
 */
public final class DailyCourse {
  public static final String INFECTIONS = "infections";
  public static final String ADMISSIONS = "admissions";
  public static final String DEATHS = "deaths";
  public static final String OCCUPANCY = "occupancy";
  public static final String BED_DEMAND = "bed_demand";
  public static final String WITHOUT_BED = "without_bed";
  public static final String RE = "re";

  private final Map<String, Band> measures = new LinkedHashMap<>();

  public DailyCourse(
      List<RunRecord> runs,
      Settings settings,
      Timeline<Optional<Economics.Beds>> beds,
      double scale) {
    Hospital hospital = new Hospital(settings, beds, scale);
    Timing toDeath = new Timing(settings, Delays::toDeath);
    Renewal renewal = new Renewal(settings);
    Map<String, List<double[]>> values = new LinkedHashMap<>();
    BiConsumer<String, double[]> add =
        (measure, byDay) -> values.computeIfAbsent(measure, first -> new ArrayList<>()).add(byDay);
    for (RunRecord run : runs) {
      var timeline = run.timeline();
      DailyBurden burden = run.totals().ofWholeRun().orElseThrow();
      Hospital.Wards wards = hospital.follow(burden);
      add.accept(INFECTIONS, byDay(settings, timeline::infections));
      add.accept(ADMISSIONS, wards.needed());
      add.accept(
          DEATHS,
          MathArrays.ebeAdd(toDeath.spread(burden.byDay(burden::deaths)), wards.moreDeaths()));
      add.accept(OCCUPANCY, wards.occupied());
      add.accept(RE, renewal.reOf(timeline));
      if (beds.values().stream().anyMatch(Optional::isPresent)) {
        add.accept(BED_DEMAND, wards.demand());
        add.accept(WITHOUT_BED, wards.withoutBed());
      }
      List<Variant> variants = settings.variants().isEmpty() ? List.of() : settings.allVariants();
      for (Variant variant : variants) {
        int number = variants.indexOf(variant);
        add.accept(
            infectionsWith(variant), byDay(settings, day -> timeline.infections(number, day)));
      }
    }
    values.forEach(
        (measure, all) ->
            measures.put(measure, Band.of(all).times(measure.equals(RE) ? 1 : scale)));
  }

  /** The first cases are left out of day 0. */
  private static double[] byDay(Settings settings, IntToDoubleFunction count) {
    double[] counts = new double[settings.days() + 1];
    Arrays.setAll(counts, day -> day == 0 ? 0 : count.applyAsDouble(day));
    return counts;
  }

  public static String infectionsWith(Variant variant) {
    return INFECTIONS + "_" + variant.name();
  }

  public Map<String, Band> measures() {
    return Collections.unmodifiableMap(measures);
  }

  public Band of(String measure) {
    return requireNonNull(measures.get(measure));
  }
}
