package org.aliquot.model.vaccination;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.model.disease.Protections;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.UnworkableSettingException;

/** Takes each dose down the queue. One gives the history, and another the doses from day 1. */
public final class Rollout implements Serializable {
  private static final long serialVersionUID = 1;

  /** The state of one dose of the schedule. People are places in the queue. */
  private static final class Line implements Serializable {
    private static final long serialVersionUID = 1;

    final DoseSupply supply;
    final BitSet due = new BitSet();

    /** Those who had the dose before this one, by the day on which they become due. */
    final Int2ObjectMap<IntArrayList> waiting = new Int2ObjectOpenHashMap<>();

    int dosesLeftToday;

    Line(DoseSupply supply) {
      this.supply = supply;
    }
  }

  private final Programme programme;
  private final int people;
  private final VaccineQueue queue;
  private final Line[] lines;
  private final IntArrayList places = new IntArrayList();
  private final IntArrayList called = new IntArrayList();
  private final WholePeople capacity = new WholePeople();
  private int injectionsLeftToday;
  private int tiersOpenTo = Integer.MIN_VALUE;

  private Rollout(Programme programme, VaccineQueue queue, int people) {
    this.programme = programme;
    this.people = people;
    this.queue = queue;
    lines = new Line[programme.doses().size()];
    Arrays.setAll(lines, dose -> new Line(new DoseSupply(programme, dose, people)));
  }

  /** Gives the scenario's history, and lines people up for the strategy's own programme. */
  public static Rollout afterHistory(Person[] people, Epidemic epidemic) {
    Programme history = epidemic.settings().past().vaccination();
    Programme programme = epidemic.settings().vaccination();
    VaccineQueue queue = new VaccineQueue(programme, people, epidemic.luck());
    Rollout rollout = new Rollout(programme, queue, people.length);
    if (!history.doses().isEmpty()) {
      boolean sameQueue =
          history.uptake() == programme.uptake() && history.priority().equals(programme.priority());
      VaccineQueue earlier = sameQueue ? queue : new VaccineQueue(history, people, epidemic.luck());
      new Rollout(history, earlier, people.length).giveHistory(epidemic);
      rollout.awaitLaterDoses(epidemic.protections());
    }
    return rollout;
  }

  /** A course that was begun before day 1 goes on only for those in this programme's queue. */
  private void awaitLaterDoses(Protections given) {
    for (int place = 0; place < queue.size(); place++) {
      Person person = queue.at(place);
      int next = person.doses();
      if (next > 0 && next < lines.length) {
        int due =
            given.dayOfDose(person.index(), next - 1) + programme.doses().get(next).afterDays();
        await(place, next, Math.max(1, Math.max(due, queue.opensFor(place))));
      }
    }
  }

  private void giveHistory(Epidemic epidemic) {
    int first = 1;
    for (int dose = 0; dose < lines.length; dose++) {
      Dose.Given given = programme.doses().get(dose).given();
      first =
          Math.min(first, Math.min(lines[dose].supply.firstDay(), given == null ? 1 : given.day()));
    }
    for (int day = first; day < 1; day++) {
      give(day, epidemic);
    }
  }

  public void give(int day, Epidemic epidemic) {
    if (day >= 1 && !programme.active()) {
      return;
    }
    for (Line line : lines) {
      line.dosesLeftToday = line.supply.release(day);
    }
    injectionsLeftToday = Integer.MAX_VALUE;
    if (day >= 1 && programme.capacity() != null) {
      injectionsLeftToday = capacity.add(programme.capacity().on(day) * people);
      // Later doses go first, or a busy programme would never complete a course.
      for (int dose = lines.length - 1; dose > 0; dose--) {
        markDue(dose, day);
        giveToDue(dose, day, epidemic);
      }
    }
    for (int dose = 0; dose < lines.length; dose++) {
      Dose.Given given = programme.doses().get(dose).given();
      if (given != null && given.day() == day) {
        giveToShare(dose, given, epidemic);
      }
      markDue(dose, day);
      giveToDue(dose, day, epidemic);
    }
  }

  /** The full doses that a person's next dose would use today; 0 if they cannot have it. */
  public double vaccineFor(Person person, Epidemic epidemic) {
    int dose = person.doses();
    if (!programme.active()
        || epidemic.today() < 1
        || dose == lines.length
        || !person.state().canBeVaccinated()) {
      return 0;
    }
    Dose next = programme.doses().get(dose);
    boolean due =
        dose == 0
            || epidemic.today()
                >= epidemic.protections().dayOfDose(person.index(), dose - 1) + next.afterDays();
    return due ? programme.vaccineFor(next.fraction()) : 0;
  }

  /** Whatever the queue and the supply. They then wait for the dose after it like anyone else. */
  public void giveOutOfTurn(Person person, Epidemic epidemic) {
    int dose = person.doses();
    person.vaccinate(epidemic.today(), programme.doses().get(dose).fraction(), epidemic);
    moveOn(queue.placeOf(person), dose, epidemic.today());
  }

  private void markDue(int dose, int day) {
    Line line = lines[dose];
    if (dose == 0) {
      line.due.or(queue.opening(tiersOpenTo, day));
      tiersOpenTo = day;
      return;
    }
    IntArrayList ready = line.waiting.remove(day);
    if (ready != null) {
      ready.forEach((int place) -> line.due.set(place));
    }
  }

  private void giveToDue(int dose, int day, Epidemic epidemic) {
    Line line = lines[dose];
    int left = Math.min(line.dosesLeftToday, injectionsLeftToday);
    double fraction = programme.doses().get(dose).fractionOn(day);
    int next = left == 0 ? -1 : line.due.nextSetBit(0);
    while (next >= 0 && left > 0) {
      // As many as there are doses left, so that they can be read ahead.
      places.clear();
      called.clear();
      for (; next >= 0 && places.size() < left; next = line.due.nextSetBit(next + 1)) {
        places.add(next);
        called.add(queue.indexAt(next));
      }
      for (int i = 0; i < places.size(); i++) {
        Person person = epidemic.preloader().at(called, i);
        if (person.doses() > dose || person.state() == State.DEAD) {
          line.due.clear(places.getInt(i));
        } else if (person.state().canBeVaccinated()) {
          person.vaccinate(day, fraction, epidemic);
          moveOn(places.getInt(i), dose, day);
          left--;
          line.dosesLeftToday--;
          injectionsLeftToday--;
        }
      }
    }
  }

  /** A stated history is taken as it is, even with a shorter interval than the programme's. */
  private void giveToShare(int dose, Dose.Given given, Epidemic epidemic) {
    int wanted = (int) Math.round(given.share() * people);
    int[] served =
        queue.opening(Integer.MIN_VALUE, given.day()).stream()
            .filter(place -> queue.at(place).doses() == dose)
            .limit(wanted)
            .toArray();
    if (served.length < wanted) {
      throw new UnworkableSettingException(
          "vaccination.doses." + programme.doses().get(dose).name() + ".given.share",
          String.format(
              Locale.ROOT,
              "that is %,d people, but only %,d %s by then",
              wanted,
              served.length,
              dose == 0 ? "accept and are in an open tier" : "had the dose before it"));
    }
    for (int place : served) {
      queue.at(place).vaccinate(given.day(), 1, epidemic);
      moveOn(place, dose, given.day());
    }
  }

  private void moveOn(int place, int dose, int day) {
    lines[dose].due.clear(place);
    if (dose + 1 < lines.length) {
      await(place, dose + 1, day + programme.doses().get(dose + 1).afterDays());
    }
  }

  private void await(int place, int dose, int dueDay) {
    lines[dose].waiting.computeIfAbsent(dueDay, first -> new IntArrayList()).add(place);
  }
}
