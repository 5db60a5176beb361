package org.aliquot.model.vaccination;

import java.io.Serializable;
import java.util.List;
import org.aliquot.events.Ration;
import org.aliquot.events.StockLevel;
import org.aliquot.model.Epidemic;
import org.aliquot.model.Person;
import org.aliquot.study.people.RiskGroup;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;
import org.jspecify.annotations.Nullable;

/**
 * All the vaccination of a run: its history, and then a {@link Rollout} for each programme in turn,
 * which takes over what the one before it left.
 */
public final class Campaign implements Serializable {
  private static final long serialVersionUID = 1;

  private final Epidemic epidemic;
  private final Person[] people;
  private Rollout rollout;

  /** That of the last programme with a stock, which waits while one without a stock is in force. */
  private @Nullable Store store;

  /** Gives the scenario's history, and lines people up for the programme of day 1. */
  public Campaign(Person[] people, Epidemic epidemic) {
    this.epidemic = epidemic;
    this.people = people;
    List<Dose> history = epidemic.settings().programmeOn(0).doses();
    rollout = begin(history.isEmpty() ? 1 : 0, null);
    if (!history.isEmpty()) {
      for (int day = firstDayOf(history); day < 1; day++) {
        open(day);
        give();
      }
      handOver(1);
    }
  }

  /** Goes on from a saved run, with copies of its people. */
  public Campaign(Campaign saved, Person[] people, Epidemic epidemic) {
    this.epidemic = epidemic;
    this.people = people;
    Rollout was = saved.rollout;
    VaccineQueue queue = new VaccineQueue(was.queue, people);
    Vaccine vaccine = was.vaccine.copy();
    store = vaccine instanceof Store own ? own : saved.store;
    Appointments appointments = new Appointments(was.appointments, queue, vaccine);
    rollout =
        new Rollout(epidemic, was.programme, queue, appointments, vaccine, was.injections.copy());
  }

  private static int firstDayOf(List<Dose> doses) {
    int first = 1;
    for (int dose = 0; dose < doses.size(); dose++) {
      Dose.Given given = doses.get(dose).given();
      first =
          Math.min(
              first, Math.min(DailySupply.firstDay(doses, dose), given == null ? 1 : given.day()));
    }
    return first;
  }

  /** With the queue of {@code earlier} where that is the same, and what it left from day 1 on. */
  private Rollout begin(int firstDay, @Nullable Rollout earlier) {
    Programme programme = epidemic.settings().programmeOn(firstDay);
    List<RiskGroup> groups = epidemic.settings().population().allRiskGroups();
    VaccineQueue queue =
        earlier == null
            ? new VaccineQueue(programme, people, groups, epidemic.luck())
            : earlier.queue.under(programme, epidemic.luck());
    Rollout leaving = firstDay > 1 ? earlier : null;
    Vaccine vaccine = vaccineOf(programme, queue, firstDay, leaving);
    Appointments appointments = new Appointments(programme, queue, vaccine, epidemic.luck());
    Ration injections = leaving == null ? new Ration() : leaving.injections;
    return new Rollout(epidemic, programme, queue, appointments, vaccine, injections);
  }

  private Vaccine vaccineOf(
      Programme programme, VaccineQueue queue, int firstDay, @Nullable Rollout leaving) {
    Store left = leaving == null ? null : store;
    store = left;
    if (programme.stock() == null) {
      return new DailySupply(programme, people.length, leaving == null ? null : leaving.vaccine);
    }
    store = new Store(programme, programme.stock(), people.length);
    if (left != null) {
      store.takeOver(left, firstDay, queue, epidemic.protections());
    }
    return store;
  }

  /** To the programme that begins on this day. A course goes on only for those in its queue. */
  public void handOver(int day) {
    VaccineQueue before = rollout.queue;
    rollout = begin(day, rollout);
    VaccineQueue queue = rollout.queue;
    for (int place = 0; place < queue.size(); place++) {
      Person person = queue.at(place);
      if (person.doses() > 0) {
        int opens = queue == before ? day : Math.max(day, queue.opensFor(place));
        rollout.appointments.book(
            place, person, epidemic.protections().dayOfLastDose(person), opens);
      }
    }
  }

  /** Takes in a day's vaccine and injections. */
  public void open(int day) {
    rollout.open(day);
  }

  /** Gives the doses of the day that was opened. */
  public void give() {
    rollout.give();
  }

  /** The full doses that a person's next dose would use today; 0 if they cannot have it. */
  public double vaccineFor(Person person) {
    Programme programme = rollout.programme;
    int dose = person.doses();
    // An extension starts on the eve of its programme's first day, which is not open yet.
    if (!programme.active()
        || rollout.today() < 1
        || dose == programme.doses().size()
        || !person.state().canBeVaccinated()) {
      return 0;
    }
    int interval = programme.doses().get(dose).afterDays().get(person.ageGroup());
    boolean due =
        dose == 0 || rollout.today() >= epidemic.protections().dayOfLastDose(person) + interval;
    return due ? programme.vaccineFor(dose, person.ageGroup()) : 0;
  }

  /** Whatever the queue, vaccine and clinics. They then wait for the next dose like anyone else. */
  public void giveOnTop(Person person) {
    rollout.vaccine.passOver(person, person.doses());
    rollout.inject(rollout.queue.placeOf(person));
  }

  /** Ahead of the queue, if the programme has the vaccine and the injection for it. */
  public boolean giveOutOfTurn(Person person) {
    boolean possible =
        (person.doses() > 0 || rollout.today() <= rollout.programme.until())
            && rollout.provideFor(person) == null;
    if (possible) {
      rollout.inject(rollout.queue.placeOf(person));
    }
    return possible;
  }

  /** Null unless it gives doses from a stock. */
  public @Nullable StockLevel stockLevel() {
    return rollout.programme.active() && rollout.vaccine instanceof Store own
        ? own.level(rollout.today(), rollout.limit())
        : null;
  }
}
