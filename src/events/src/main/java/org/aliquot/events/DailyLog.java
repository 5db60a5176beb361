package org.aliquot.events;

import java.util.Arrays;
import java.util.List;
import org.aliquot.study.AgeRange;
import org.aliquot.study.Digits;
import org.aliquot.study.Dose;
import org.aliquot.study.Settings;

/** Counts by day, event and age group. All that happened before the run is counted under day 0. */
final class DailyLog implements LogWriter {
  private static final EventType[] TYPES = EventType.values();

  /** Each dose is a kind of its own, after the other events. */
  private static final int FIRST_DOSE = EventType.VACCINATED.ordinal();

  private final CsvWriter out;
  private final List<AgeRange> groups;
  private final List<Dose> doses;
  private final int kinds;
  private final int[] counts;
  private final long[] expectedAdmissions;
  private final long[] expectedDeaths;
  private final List<String> fractions;
  private int day;

  DailyLog(CsvWriter out, Settings settings) {
    this.out = out;
    groups = settings.population().ageGroups();
    doses = settings.vaccination().doses();
    kinds = FIRST_DOSE + doses.size();
    counts = new int[kinds * groups.size()];
    expectedAdmissions = new long[groups.size()];
    expectedDeaths = new long[groups.size()];
    fractions = doses.stream().map(dose -> Digits.all(dose.fraction())).toList();
    out.header(
        List.of(
            "day",
            "event",
            "age_group",
            "dose",
            "fraction",
            "count",
            "expected_admissions",
            "expected_deaths"));
  }

  @Override
  public void record(Event event) {
    count(event.day(), event.type().ordinal() + Math.max(0, event.dose()), event.ageGroup());
    expectedAdmissions[event.ageGroup()] += event.expected().admissions();
    expectedDeaths[event.ageGroup()] += event.expected().deaths();
  }

  @Override
  public void progressed(int eventDay, EventType type, int person, int age, int ageGroup) {
    count(eventDay, type.ordinal(), ageGroup);
  }

  @Override
  public void vaccinated(
      int eventDay, int person, int age, int ageGroup, int dose, double fraction) {
    count(eventDay, FIRST_DOSE + dose, ageGroup);
  }

  private void count(int eventDay, int kind, int ageGroup) {
    if (eventDay > day) {
      writeDay();
      day = eventDay;
    }
    counts[kind * expectedDeaths.length + ageGroup]++;
  }

  @Override
  public void finish() {
    writeDay();
  }

  private void writeDay() {
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] > 0) {
        writeRow(cell / groups.size(), cell % groups.size(), counts[cell]);
      }
    }
    Arrays.fill(counts, 0);
    Arrays.fill(expectedAdmissions, 0);
    Arrays.fill(expectedDeaths, 0);
  }

  private void writeRow(int kind, int group, int count) {
    EventType type = TYPES[Math.min(kind, FIRST_DOSE)];
    out.number(day).text(type.label()).text(groups.get(group).label());
    if (type == EventType.VACCINATED) {
      out.text(doses.get(kind - FIRST_DOSE).name())
          .numeral(day < 1 ? "1" : fractions.get(kind - FIRST_DOSE));
    } else {
      out.blank().blank();
    }
    out.number(count);
    if (type == EventType.EXPOSED) {
      out.numeral(Burden.format(expectedAdmissions[group]))
          .numeral(Burden.format(expectedDeaths[group]));
    } else {
      out.blank().blank();
    }
    out.endRow();
  }
}
