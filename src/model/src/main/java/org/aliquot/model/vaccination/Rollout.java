package org.aliquot.model.vaccination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aliquot.events.Limit;
import org.aliquot.events.Ration;
import org.aliquot.events.StockLevel;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.study.Dose;
import org.aliquot.study.Programme;
import org.aliquot.study.UnworkableSettingException;
import org.jspecify.annotations.Nullable;

/**
 * Takes each dose of one programme down the queue. One gives the history, and each programme that
 * follows has its own.
 */
public final class Rollout implements Serializable {
  private static final long serialVersionUID = 1;

  /** People are called so many at a time, so that they can be read ahead. */
  private static final int CALLED = 32;

  private final Epidemic epidemic;
  private final Person[] people;
  private final Programme programme;
  private final VaccineQueue queue;
  private final Vaccine vaccine;

  /** That of the last programme with a stock, which waits while one without a stock is in force. */
  private @Nullable Store store;

  private final Appointments appointments;
  private final Ration injections;
  private final IntArrayList places = new IntArrayList();
  private final IntArrayList called = new IntArrayList();
  private int today;
  private Limit limit = Limit.PEOPLE;

  /** With the queue of {@code earlier} where that is the same, and what it left from day 1 on. */
  private Rollout(Epidemic epidemic, Person[] people, int firstDay, @Nullable Rollout earlier) {
    this.epidemic = epidemic;
    this.people = people;
    programme = epidemic.settings().programmeOn(firstDay);
    queue =
        earlier == null
            ? new VaccineQueue(
                programme,
                people,
                epidemic.settings().population().allRiskGroups(),
                epidemic.luck())
            : earlier.queue.under(programme, epidemic.luck());
    Rollout leaving = firstDay > 1 ? earlier : null;
    injections = leaving == null ? new Ration() : leaving.injections;
    store = leaving == null ? null : leaving.store;
    vaccine = vaccineAfter(leaving == null ? null : leaving.vaccine, firstDay);
    appointments = new Appointments(programme, queue, vaccine, epidemic.luck());
  }

  /** Goes on from a saved run, with copies of its people. */
  public Rollout(Rollout saved, Person[] people, Epidemic epidemic) {
    this.epidemic = epidemic;
    this.people = people;
    programme = saved.programme;
    today = saved.today;
    queue = new VaccineQueue(saved.queue, people);
    vaccine = saved.vaccine.copy();
    store = vaccine instanceof Store own ? own : saved.store;
    injections = saved.injections.copy();
    appointments = new Appointments(saved.appointments, queue, vaccine);
  }

  private Vaccine vaccineAfter(@Nullable Vaccine earlier, int firstDay) {
    if (programme.stock() == null) {
      return new DailySupply(programme, people.length, earlier);
    }
    Store left = store;
    store = new Store(programme, programme.stock(), people.length);
    if (left != null) {
      store.takeOver(left, firstDay, queue, epidemic.protections());
    }
    return store;
  }

  /** Gives the scenario's history, and lines people up for the programme of day 1. */
  public static Rollout afterHistory(Person[] people, Epidemic epidemic) {
    if (epidemic.settings().programmeOn(0).doses().isEmpty()) {
      return new Rollout(epidemic, people, 1, null);
    }
    Rollout history = new Rollout(epidemic, people, 0, null);
    history.giveHistory();
    return history.handOver(1);
  }

  /** To the programme that begins on this day. A course goes on only for those in its queue. */
  public Rollout handOver(int day) {
    Rollout next = new Rollout(epidemic, people, day, this);
    for (int place = 0; place < next.queue.size(); place++) {
      Person person = next.queue.at(place);
      if (person.doses() > 0) {
        int opens = next.queue == queue ? day : Math.max(day, next.queue.opensFor(place));
        next.appointments.book(place, person, epidemic.protections().dayOfLastDose(person), opens);
      }
    }
    return next;
  }

  private void giveHistory() {
    List<Dose> doses = programme.doses();
    int first = 1;
    for (int dose = 0; dose < doses.size(); dose++) {
      Dose.Given given = doses.get(dose).given();
      first =
          Math.min(
              first, Math.min(DailySupply.firstDay(doses, dose), given == null ? 1 : given.day()));
    }
    for (int day = first; day < 1; day++) {
      open(day);
      give();
    }
  }

  /** Takes in a day's vaccine and injections. */
  public void open(int day) {
    today = day;
    limit = Limit.PEOPLE;
    vaccine.open(day);
    if (programme.capacity() != null) {
      injections.open(programme.capacity().on(day) * people.length, 1);
    }
  }

  /** Gives the doses of the day that was opened. */
  public void give() {
    if (today >= 1 && !programme.active()) {
      return;
    }
    int doses = programme.doses().size();
    if (programme.capacity() != null || programme.stock() != null) {
      // Later doses go first, or a busy programme would never complete a course.
      for (int dose = doses - 1; dose > 0; dose--) {
        giveToDue(dose);
      }
    }
    for (int dose = 0; dose < doses; dose++) {
      Dose.Given given = programme.doses().get(dose).given();
      if (given != null && given.day() == today) {
        giveToShare(dose, given);
      }
      giveToDue(dose);
    }
  }

  private void giveToDue(int dose) {
    BitSet due = appointments.dueFor(dose, today);
    Limit met = callInTurn(due, dose);
    if (met == Limit.VACCINE && dose > 0 && vaccine.hasReserves()) {
      // Those whose dose is set aside do not wait behind those who have none.
      BitSet provided = new BitSet();
      due.stream()
          .filter(place -> vaccine.isReservedFor(queue.indexAt(place)))
          .forEach(provided::set);
      met = callInTurn(provided, dose) == Limit.CLINICS ? Limit.CLINICS : met;
    }
    // Once the clinics are full, more vaccine would not help.
    limit = met == Limit.PEOPLE || limit == Limit.CLINICS ? limit : met;
  }

  /** Goes down the queue until something runs out, and says what did. */
  private Limit callInTurn(BitSet due, int dose) {
    int next = due.nextSetBit(0);
    while (next >= 0) {
      places.clear();
      called.clear();
      for (; next >= 0 && places.size() < CALLED; next = due.nextSetBit(next + 1)) {
        places.add(next);
        called.add(queue.indexAt(next));
      }
      for (int i = 0; i < places.size(); i++) {
        Person person = epidemic.preloader().at(called, i);
        if (person.doses() > dose || person.state() == State.DEAD) {
          appointments.cancel(places.getInt(i), dose);
        } else if (person.state().canBeVaccinated()) {
          Limit lacking = provideFor(person);
          if (lacking != null) {
            return lacking;
          }
          inject(places.getInt(i), person);
        }
      }
    }
    return Limit.PEOPLE;
  }

  /** Takes an injection and vaccine for a person's next dose, or else says which is lacking. */
  private @Nullable Limit provideFor(Person person) {
    boolean isLimited = programme.capacity() != null;
    if (isLimited && !injections.coversAnyone()) {
      return Limit.CLINICS;
    }
    if (!vaccine.take(person, person.doses())) {
      return Limit.VACCINE;
    }
    injections.take(isLimited ? 1 : 0);
    return null;
  }

  private void inject(int place, Person person) {
    person.vaccinate(
        today, programme.doses().get(person.doses()).fraction().get(person.ageGroup()), epidemic);
    appointments.moveOn(place, person, today);
  }

  /**
   * A stated history is taken as it is, even with a shorter interval than the programme's. Those
   * who would come back are the first to have had a later dose.
   */
  private void giveToShare(int dose, Dose.Given given) {
    int wanted = (int) Math.round(given.share() * people.length);
    int[] ready =
        queue.opening(Integer.MIN_VALUE, today).stream()
            .filter(place -> queue.at(place).doses() == dose)
            .toArray();
    if (ready.length < wanted) {
      throw new UnworkableSettingException(
          "vaccination.doses." + programme.doses().get(dose).name() + ".given.share",
          String.format(
              Locale.ROOT,
              "that is %,d people, but only %,d %s by then",
              wanted,
              ready.length,
              dose == 0 ? "accept and are in an open tier" : "had the dose before it"));
    }
    IntPredicate comes = place -> appointments.comesFor(queue.at(place), dose);
    IntStream.concat(
            Arrays.stream(ready).filter(comes), Arrays.stream(ready).filter(comes.negate()))
        .limit(wanted)
        .forEach(place -> inject(place, queue.at(place)));
  }

  /** The full doses that a person's next dose would use today; 0 if they cannot have it. */
  public double vaccineFor(Person person) {
    int dose = person.doses();
    if (!programme.active()
        || !isOpen()
        || dose == programme.doses().size()
        || !person.state().canBeVaccinated()) {
      return 0;
    }
    int interval = programme.doses().get(dose).afterDays().get(person.ageGroup());
    boolean due = dose == 0 || today >= epidemic.protections().dayOfLastDose(person) + interval;
    return due ? programme.vaccineFor(dose, person.ageGroup()) : 0;
  }

  /** An extension starts on the eve of its programme's first day. */
  private boolean isOpen() {
    return today >= 1;
  }

  /** Whatever the queue, vaccine and clinics. They then wait for the next dose like anyone else. */
  public void giveOnTop(Person person) {
    vaccine.passOver(person, person.doses());
    inject(queue.placeOf(person), person);
  }

  /** Ahead of the queue, if the programme has the vaccine and the injection for it. */
  public boolean giveOutOfTurn(Person person) {
    boolean possible =
        (person.doses() > 0 || today <= programme.until()) && provideFor(person) == null;
    if (possible) {
      inject(queue.placeOf(person), person);
    }
    return possible;
  }

  /** Null unless it gives doses from a stock. */
  public @Nullable StockLevel stockLevel() {
    return programme.active() && vaccine instanceof Store own ? own.level(today, limit) : null;
  }
}
