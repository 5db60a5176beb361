package org.aliquot.gui.map;

import java.util.stream.IntStream;
import org.aliquot.geo.HouseholdMap;
import org.aliquot.gui.view.Snapshot;
import org.aliquot.model.State;

/** How things stand in each region at the end of a day. */
final class RegionCounts {
  /** How many days of infections make the incidence, and are drawn as links. */
  static final int RECENT_DAYS = 7;

  /** What is counted, and among how many people it is shown. */
  enum Count {
    INCIDENCE("Infections in the last 7 days", 1e5),
    INFECTIONS("Infections so far", 1e5),
    DEATHS("Deaths", 1e5),
    FIRST_DOSE("Have had a dose", 100),
    LAST_DOSE("Have had every dose", 100);

    final String label;
    final double among;

    Count(String label, double among) {
      this.label = label;
      this.among = among;
    }

    @Override
    public String toString() {
      return label + (among == 100 ? ", %" : " per 100,000");
    }
  }

  private final HouseholdMap map;
  private final int[][] counts;

  RegionCounts(Snapshot now, HouseholdMap map) {
    this.map = map;
    counts = new int[Count.values().length][map.regions().size()];
    int schedule = now.run().doses().size();
    for (int person = 0; person < now.run().community().size(); person++) {
      int region = map.regionOf(person);
      counts[Count.INFECTIONS.ordinal()][region] += now.infections(person);
      counts[Count.DEATHS.ordinal()][region] += now.state(person) == State.DEAD ? 1 : 0;
      counts[Count.FIRST_DOSE.ordinal()][region] += now.doses(person) > 0 ? 1 : 0;
      counts[Count.LAST_DOSE.ordinal()][region] +=
          schedule > 0 && now.doses(person) == schedule ? 1 : 0;
    }
    now.infectionsOfLast(RECENT_DAYS)
        .forEach(event -> counts[Count.INCIDENCE.ordinal()][map.regionOf(event.person())]++);
  }

  int of(Count count, int region) {
    return counts[count.ordinal()][region];
  }

  /** NaN where nobody lives. */
  double[] rates(Count count) {
    return IntStream.range(0, map.regions().size())
        .mapToDouble(region -> count.among * of(count, region) / map.peopleIn(region))
        .toArray();
  }
}
