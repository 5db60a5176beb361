package org.aliquot.economics.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.aliquot.events.Limit;
import org.aliquot.events.Ration;
import org.aliquot.events.StockLevel;
import org.aliquot.events.log.Timeline;
import org.aliquot.study.Settings;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Programme;

/**
 * What limited one dose of a programme on each day. A stock's limit is in the log. A supply's is
 * reckoned from the doses that were given and those that were on offer.
 */
final class DailyLimits {
  /**
   * What a day brings to a supply, and what someone of each age group takes of it.
   *
   * @param dose whose supply it is: this one's, or that of the dose that it is set aside with
   */
  private record Offer(int dose, double amount, List<Double> portions, double largest) {}

  private final Settings settings;
  private final int people;
  private final List<Offer> offers = new ArrayList<>();

  DailyLimits(Settings settings, int people, int dose) {
    this.settings = settings;
    this.people = people;
    for (int day = 1; day <= settings.days(); day++) {
      offers.add(offer(settings.programmeOn(day), dose, day));
    }
  }

  private Offer offer(Programme programme, int dose, int day) {
    for (int own = Math.min(dose, programme.doses().size() - 1);
        own >= 0 && programme.stock() == null;
        own--) {
      Series supply = programme.doses().get(own).supply();
      if (supply != null) {
        List<Double> portions = Arrays.stream(programme.supplyPerPerson(own)).boxed().toList();
        return new Offer(own, supply.on(day) * people, portions, Collections.max(portions));
      }
    }
    return new Offer(0, 0, List.of(), 1);
  }

  /** Days without a programme have none, nor do those on which an extension may add to a supply. */
  void of(Timeline run, ObjIntConsumer<Limit> limitOn) {
    Ration injections = new Ration();
    Ration supply = new Ration();
    boolean wantsVaccine = true;
    for (int day = 1; day <= settings.days(); day++) {
      Programme programme = settings.programmeOn(day);
      Offer offer = offers.get(day - 1);
      supply.open(offer.amount(), offer.largest());
      for (int group = 0; group < offer.portions().size(); group++) {
        supply.take(run.doses(offer.dose(), group, day) * offer.portions().get(group));
      }
      // A day that offers no whole dose does not show whether anyone waits, so the last one stands.
      if (programme.active() && (supply.coversAnyone() || run.doses(offer.dose(), day) > 0)) {
        wantsVaccine = !supply.coversAnyone();
      }
      boolean isOver = offer.dose() == 0 && day > programme.until();
      Limit otherwise = wantsVaccine && !isOver ? Limit.VACCINE : Limit.PEOPLE;
      Limit limit = isFull(injections, run, day) ? Limit.CLINICS : otherwise;
      if (programme.givesFromStock()) {
        limitOn.accept(run.stock(day).map(StockLevel::limit).orElse(limit), day);
      } else if (programme.active() && settings.phases().on(day).extensions().isEmpty()) {
        limitOn.accept(limit, day);
      }
    }
  }

  private boolean isFull(Ration injections, Timeline run, int day) {
    Programme programme = settings.programmeOn(day);
    if (programme.capacity() == null) {
      return false;
    }
    injections.open(programme.capacity().on(day) * people, 1);
    for (int dose = 0; dose < programme.doses().size(); dose++) {
      injections.take(run.doses(dose, day));
    }
    return !injections.coversAnyone();
  }
}
