package org.aliquot.batch.calibration;

import java.io.Serializable;
import java.util.BitSet;
import org.aliquot.batch.workers.Simulator;
import org.aliquot.batch.workers.Task;
import org.aliquot.events.Event;
import org.aliquot.events.EventSink;
import org.aliquot.events.EventType;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Run;
import org.aliquot.model.community.Community;

/** Follows the first cases of a run, and counts the infections that they cause. */
final class Cohort implements EventSink {
  record Count(long cases, long offspring) implements Serializable {}

  /** Runs until none of the cohort can infect anyone more. */
  record Follow(Run run) implements Task<Count> {
    @Override
    public Count perform(Community community, Simulator simulator) {
      Cohort cohort = new Cohort(run.settings().transmission().infectors());
      Epidemic epidemic = new Epidemic(community, run, cohort);
      epidemic.runUntil(() -> cohort.isDone(epidemic));
      return new Count(cohort.cases, cohort.offspring);
    }
  }

  private final int wanted;
  private final BitSet followed = new BitSet();
  private int ill;
  private int latent;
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
        latent++;
      }
    } else {
      progressed(
          event.day(),
          event.type(),
          event.person(),
          event.age(),
          event.ageGroup(),
          event.variant());
    }
  }

  @Override
  public void progressed(int day, EventType type, int person, int age, int ageGroup, int variant) {
    if (!followed.get(person)) {
      return;
    }
    if (type == EventType.PRESYMPTOMATIC || type == EventType.ASYMPTOMATIC) {
      latent--;
    } else if (type == EventType.ADMITTED || type == EventType.RECOVERED) {
      followed.clear(person);
      ill--;
    }
  }

  @Override
  public void vaccinated(int day, int person, int age, int ageGroup, int dose, double fraction) {}

  private boolean isDone(Epidemic epidemic) {
    return ill == 0 || (latent == 0 && !epidemic.mayYetInfect(followed));
  }
}
