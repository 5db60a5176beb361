package org.aliquot.batch.calibration;

import java.io.Serializable;
import java.util.BitSet;
import org.aliquot.batch.workers.Simulator;
import org.aliquot.batch.workers.Task;
import org.aliquot.events.Event;
import org.aliquot.events.EventSink;
import org.aliquot.events.EventType;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;

/** Follows the first cases of a run, and counts the infections that they cause. */
final class Cohort implements EventSink {
  record Count(long cases, long offspring) implements Serializable {}

  /** Runs until the last of the cohort is no longer infectious. */
  record Follow(Run run) implements Task<Count> {
    @Override
    public Count perform(Community community, Simulator simulator) {
      Cohort cohort = new Cohort(run.settings().transmission().infectors());
      simulator.run(community, run, cohort, () -> cohort.ill == 0);
      return new Count(cohort.cases, cohort.offspring);
    }
  }

  private final int wanted;
  private final BitSet followed = new BitSet();
  private int ill;
  private long cases;
  private long offspring;

  private Cohort(int wanted) {
    this.wanted = wanted;
  }

  @Override
  public void record(Event event) {
    if (event.type() == EventType.EXPOSED) {
      if (event.source() != Event.NONE && followed.get(event.source())) {
        offspring++;
      }
      if (event.day() == 0 || cases < wanted) {
        followed.set(event.person());
        cases++;
        ill++;
      }
    } else if ((event.type() == EventType.ADMITTED || event.type() == EventType.RECOVERED)
        && followed.get(event.person())) {
      followed.clear(event.person());
      ill--;
    }
  }
}
