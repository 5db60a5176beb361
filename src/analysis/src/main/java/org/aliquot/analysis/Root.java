package org.aliquot.analysis;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aliquot.economics.pricing.Estimate;

/** Where one strategy's lead over another passes zero, from the values that were tried. */
record Root(Leads leads, String below, String above) {
  /** As a share of a bracket's height, a lead that counts as zero where there is no noise. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Whether the runs cannot tell the lead at this value from zero. */
  boolean isAt(double value, double neighbour) {
    Estimate lead = leads.lead(value, below, above);
    double height = Math.abs(leads.rise(value, neighbour, below, above).mean());
    return Math.abs(lead.mean())
        <= Math.max(lead.count() < 2 ? 0 : lead.margin(), NEGLIGIBLE * height);
  }

  /** How far the lead's noise at a value could move the root, by the slope towards a neighbour. */
  double noiseAt(double value, double neighbour) {
    Estimate lead = leads.lead(value, below, above);
    double slope = leads.rise(value, neighbour, below, above).mean() / (neighbour - value);
    return lead.count() < 2 ? 0 : lead.margin() / Math.abs(slope);
  }

  /** Between two neighbours at which each is best. The one that is nearer to the root places it. */
  Threshold.Change between(double low, double high, boolean whole) {
    boolean fromLow = leads.lead(low, below, above).mean() < leads.lead(high, above, below).mean();
    double anchor = fromLow ? low : high;
    Estimate lead = leads.lead(anchor, below, above);
    DoubleUnaryOperator height =
        value -> lead.mean() + leads.rise(anchor, value, below, above).mean();
    // Away from the anchor, the slope's error counts too.
    DoubleUnaryOperator margin =
        value -> Math.hypot(lead.margin(), 2 * leads.rise(anchor, value, below, above).se());
    double at = crossing(low, high, height);
    // A bent lead is less steep at the anchor than its steeper chord.
    double slope = flatterSlopeAt(anchor);
    double first =
        edge(
            at,
            leads.values().descendingSet(),
            value -> height.applyAsDouble(value) - margin.applyAsDouble(value),
            anchor + (lead.mean() - lead.margin()) / slope);
    double last =
        edge(
            at,
            leads.values(),
            value -> -height.applyAsDouble(value) - margin.applyAsDouble(value),
            anchor + (lead.mean() + lead.margin()) / slope);
    // A lead that was never seen near zero may jump anywhere between the two.
    return whole || isAt(anchor, fromLow ? high : low)
        ? new Threshold.Change(below, above, at, first, last)
        : new Threshold.Change(below, above, at, Math.min(low, first), Math.max(high, last));
  }

  private double flatterSlopeAt(double anchor) {
    return Stream.of(leads.values().lower(anchor), leads.values().higher(anchor))
        .filter(Objects::nonNull)
        .mapToDouble(
            next -> Math.abs(leads.rise(anchor, next, below, above).mean() / (next - anchor)))
        .min()
        .orElseThrow();
  }

  /**
   * From {@code at} outwards, where the clearance comes above zero. It is {@code wider} if that is
   * further out, but never beyond a value at which the lead is clear.
   */
  private static double edge(
      double at, NavigableSet<Double> outwards, DoubleUnaryOperator clearance, double wider) {
    for (double value : outwards.tailSet(at, true)) {
      if (clearance.applyAsDouble(value) > 0) {
        Double inner = outwards.lower(value);
        double edge = inner == null ? value : crossing(inner, value, clearance);
        return Double.isNaN(wider)
            ? edge
            : Math.max(Math.min(edge, value), Math.min(Math.max(edge, value), wider));
      }
    }
    return outwards.first() > outwards.last() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Where the line between two values that were tried crosses zero. */
  private static double crossing(double one, double other, DoubleUnaryOperator height) {
    double first = height.applyAsDouble(one);
    double along = first == 0 ? 0 : first / (first - height.applyAsDouble(other));
    return one + (other - one) * Math.max(0, Math.min(1, along));
  }
}
