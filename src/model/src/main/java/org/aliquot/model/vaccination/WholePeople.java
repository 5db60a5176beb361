package org.aliquot.model.vaccination;

import java.io.Serializable;

/** Turns a daily number of people into whole ones. Parts of a person carry over to the next day. */
final class WholePeople implements Serializable {
  private static final long serialVersionUID = 1;

  /** Ten tenths of a person must make one, though in floating point they fall just short. */
  private static final double ROUNDING = 1e-9;

  private double carried;

  int add(double people) {
    double sum = carried + people;
    double whole = Math.floor(sum + ROUNDING);
    carried = sum - whole;
    return (int) whole;
  }

  void forget() {
    carried = 0;
  }
}
