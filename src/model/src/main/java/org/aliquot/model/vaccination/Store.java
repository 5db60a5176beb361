package org.aliquot.model.vaccination;

import java.util.BitSet;
import java.util.List;
import org.aliquot.events.Limit;
import org.aliquot.events.StockLevel;
import org.aliquot.model.Person;
import org.aliquot.model.disease.Protections;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Stock;

/** Vaccine from a {@code stock}: what is free, and what is set aside for people's later doses. */
final class Store implements Vaccine {
  private static final long serialVersionUID = 1;

  /** Of a full dose. Sums of thirds and tenths fall short by less than this. */
  private static final double ROUNDING = 1e-6;

  private final Stock stock;
  private final int people;
  private final boolean reserves;

  /** The full doses that each dose uses, by age group. */
  private final double[][] portions;

  /** What is set aside for each dose and those after it, up to one that nobody comes for. */
  private final double[][] restOfCourse;

  private final BitSet reservedFor = new BitSet();

  /** Of this programme's deliveries, the doses that are in the store or were taken from it. */
  private double received;

  /** What earlier programmes received beyond that. A later one may state it again. */
  private double unlisted;

  private double free;
  private double reserved;

  Store(Programme programme, Stock stock, int people) {
    this.stock = stock;
    this.people = people;
    reserves = programme.reserveLaterDoses();
    List<Dose> doses = programme.doses();
    portions = new double[doses.size()][programme.uptake().size()];
    restOfCourse = new double[doses.size() + 1][programme.uptake().size()];
    for (int dose = doses.size() - 1; dose >= 0; dose--) {
      for (int group = 0; group < restOfCourse[dose].length; group++) {
        portions[dose][group] = programme.vaccineFor(dose, group);
        restOfCourse[dose][group] =
            doses.get(dose).isNeverTaken(group)
                ? 0
                : portions[dose][group] + restOfCourse[dose + 1][group];
      }
    }
  }

  private Store(Store saved) {
    stock = saved.stock;
    people = saved.people;
    reserves = saved.reserves;
    portions = saved.portions;
    restOfCourse = saved.restOfCourse;
    reservedFor.or(saved.reservedFor);
    received = saved.received;
    unlisted = saved.unlisted;
    free = saved.free;
    reserved = saved.reserved;
  }

  @Override
  public Vaccine copy() {
    return new Store(this);
  }

  /**
   * Takes over on a day. Earlier deliveries stand, and only what this stock has beyond them is
   * still to come. Reserves are made again, for this programme's doses, as far as the vaccine goes.
   */
  void takeOver(Store earlier, int day, VaccineQueue queue, Protections given) {
    double arrived = earlier.received + earlier.unlisted;
    received = Math.min(arrived, stock.deliveredBy(day - 1, people));
    unlisted = arrived - received;
    free = earlier.free + earlier.reserved;
    for (int place = 0; reserves && place < queue.size(); place++) {
      Person person = queue.at(place);
      boolean isOwed =
          earlier.reserves
              ? earlier.isReservedFor(person.index())
              : person.doses() > 0 && given.dayOfLastDose(person) >= 1;
      if (isOwed && rest(person, person.doses()) > 0) {
        reserve(person, person.doses());
      }
    }
  }

  @Override
  public void open(int day) {
    double delivered = stock.deliveredBy(day, people);
    free += delivered - received;
    received = delivered;
  }

  private double rest(Person person, int dose) {
    return restOfCourse[dose][person.ageGroup()];
  }

  private void reserve(Person person, int dose) {
    double needed = rest(person, dose);
    if (needed <= free + ROUNDING) {
      reservedFor.set(person.index());
      free -= needed;
      reserved += needed;
    }
  }

  @Override
  public boolean take(Person person, int dose) {
    boolean setsAside = dose == 0 && reserves;
    if (setsAside) {
      reserve(person, 0);
    }
    double needed = portions[dose][person.ageGroup()];
    boolean isThere = isReservedFor(person.index()) || (!setsAside && needed <= free + ROUNDING);
    if (isThere) {
      passOver(person, dose);
      free -= needed;
    }
    return isThere;
  }

  @Override
  public boolean hasReserves() {
    return !reservedFor.isEmpty();
  }

  @Override
  public boolean isReservedFor(int person) {
    return reservedFor.get(person);
  }

  @Override
  public void giveUp(Person person, int dose) {
    release(person, dose, restOfCourse.length - 1);
  }

  @Override
  public void passOver(Person person, int dose) {
    release(person, dose, dose + 1);
  }

  private void release(Person person, int fromDose, int beforeDose) {
    if (isReservedFor(person.index())) {
      double freed = rest(person, fromDose) - rest(person, beforeDose);
      reserved -= freed;
      free += freed;
      reservedFor.set(person.index(), rest(person, beforeDose) > 0);
    }
  }

  StockLevel level(int day, Limit limit) {
    return new StockLevel(day, tidy(free), tidy(reserved), limit);
  }

  private static double tidy(double doses) {
    return Math.max(0, Math.rint(doses * 1e4) / 1e4);
  }
}
