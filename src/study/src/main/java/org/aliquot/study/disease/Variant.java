package org.aliquot.study.disease;

import java.io.Serializable;
import org.aliquot.study.time.Series;

/**
 * A form of the disease. The study's own is number 0, and those of its list follow.
 *
 * @param imports each well person's daily hazard of catching it from outside
 * @param transmissibility a factor on beta
 * @param severity a factor on the risk of admission
 * @param escape the share that it takes off the protection against infection from doses, and from
 *     an infection with an earlier variant
 */
public record Variant(
    String name, Series imports, double transmissibility, double severity, double escape)
    implements Serializable {
  public static final Variant ORIGINAL = new Variant("original", Series.NONE, 1, 1, 0);

  /** Without the imports after a day. */
  public Variant upTo(int day) {
    return new Variant(name, imports.upTo(day), transmissibility, severity, escape);
  }
}
