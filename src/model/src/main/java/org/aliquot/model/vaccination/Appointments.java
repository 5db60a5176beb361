package org.aliquot.model.vaccination;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.model.engine.KeyedRandom.Purpose;
import org.aliquot.study.vaccine.Programme;

/** Who is due for each dose, and who will be. People are places in the queue. */
final class Appointments implements Serializable {
  private static final long serialVersionUID = 1;

  private final Programme programme;
  private final VaccineQueue queue;
  private final Vaccine vaccine;
  private final KeyedRandom luck;
  private final BitSet[] due;

  /** For each dose, those who had the one before it, by the day on which they become due. */
  private final List<Int2ObjectMap<IntArrayList>> waiting = new ArrayList<>();

  private int tiersOpenTo = Integer.MIN_VALUE;

  Appointments(Programme programme, VaccineQueue queue, Vaccine vaccine, KeyedRandom luck) {
    this.programme = programme;
    this.queue = queue;
    this.vaccine = vaccine;
    this.luck = luck.of(Purpose.COMPLETION);
    due = new BitSet[programme.doses().size()];
    Arrays.setAll(due, dose -> new BitSet());
    programme.doses().forEach(dose -> waiting.add(new Int2ObjectOpenHashMap<>()));
  }

  Appointments(Appointments saved, VaccineQueue queue, Vaccine vaccine) {
    this.queue = queue;
    this.vaccine = vaccine;
    programme = saved.programme;
    luck = saved.luck;
    tiersOpenTo = saved.tiersOpenTo;
    due = Stream.of(saved.due).map(BitSet::clone).toArray(BitSet[]::new);
    for (Int2ObjectMap<IntArrayList> byDay : saved.waiting) {
      Int2ObjectMap<IntArrayList> copy = new Int2ObjectOpenHashMap<>(byDay);
      copy.replaceAll((day, places) -> places.clone());
      waiting.add(copy);
    }
  }

  /** Those who are due on this day. Whoever does not come gives up what was set aside for them. */
  BitSet dueFor(int dose, int day) {
    if (dose == 0) {
      due[0].or(queue.opening(tiersOpenTo, day));
      tiersOpenTo = day;
      return day > programme.until() ? new BitSet() : due[0];
    }
    IntArrayList ready = waiting.get(dose).remove(day);
    boolean allCome =
        !vaccine.hasReserves() && Collections.min(programme.doses().get(dose).completion()) == 1;
    for (int i = 0; ready != null && i < ready.size(); i++) {
      int place = ready.getInt(i);
      if (allCome || comesFor(queue.at(place), dose)) {
        due[dose].set(place);
      } else {
        cancel(place, dose);
      }
    }
    return due[dose];
  }

  boolean comesFor(Person person, int dose) {
    double completion = programme.doses().get(dose).completion().get(person.ageGroup());
    return person.state() != State.DEAD
        && luck.and(dose).and(person.index()).uniform() < completion;
  }

  /** For someone who will never have this dose, or has had it out of turn. */
  void cancel(int place, int dose) {
    due[dose].clear(place);
    Person person = queue.at(place);
    if (person.doses() == dose) {
      vaccine.giveUp(person, dose);
    }
  }

  /** Books the next dose of someone who has just had one. */
  void moveOn(int place, Person person, int day) {
    due[person.doses() - 1].clear(place);
    book(place, person, day, day);
  }

  void book(int place, Person person, int lastDoseDay, int earliest) {
    int dose = person.doses();
    if (dose < due.length) {
      int day =
          Math.max(
              earliest,
              lastDoseDay + programme.doses().get(dose).afterDays().get(person.ageGroup()));
      waiting.get(dose).computeIfAbsent(day, first -> new IntArrayList()).add(place);
    }
  }
}
