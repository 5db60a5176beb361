package org.aliquot.data.series;

/** So many were reported over these days, both included. A correction may be negative. */
public record Span(int first, int last, double count) {
  static Span endingOn(int last, int days, double count) {
    return new Span(last - days + 1, last, count);
  }

  public int days() {
    return last - first + 1;
  }
}
