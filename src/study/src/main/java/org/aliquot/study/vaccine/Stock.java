package org.aliquot.study.vaccine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Deliveries of vaccine, which is kept until it is used.
 *
 * @param among the people that they are for; null for the simulated community
 */
public record Stock(List<Delivery> deliveries, @Nullable Double among) implements Serializable {
  /** So many full doses. */
  public record Delivery(int day, double doses) implements Serializable {}

  /** The full doses that have reached a community of this size by a day, that day's included. */
  public double deliveredBy(int day, int people) {
    double doses = 0;
    for (Delivery delivery : deliveries) {
      doses += delivery.day() <= day ? delivery.doses() : 0;
    }
    return among == null ? doses : doses * people / among;
  }

  /**
   * From this day. The deliveries of {@code earlier} stand, and what this has beyond them comes
   * then.
   */
  public Stock after(Stock earlier, int day) {
    List<Delivery> all =
        new ArrayList<>(earlier.deliveries.stream().filter(one -> one.day() < day).toList());
    double beyond =
        new Stock(deliveries, null).deliveredBy(day - 1, 1)
            - new Stock(all, null).deliveredBy(day - 1, 1);
    if (beyond > 0) {
      all.add(new Delivery(day, beyond));
    }
    deliveries.stream().filter(one -> one.day() >= day).forEach(all::add);
    return new Stock(all, among);
  }
}
