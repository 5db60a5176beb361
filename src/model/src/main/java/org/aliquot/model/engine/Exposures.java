package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import org.aliquot.events.Event;
import org.aliquot.events.Layer;
import org.aliquot.model.community.Link;
import org.aliquot.model.disease.Exposure;

/** The exposures of one day, packed: a fast epidemic has a million, and most come to nothing. */
final class Exposures implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SOURCE_BITS = 25;

  /** For each: its variant, source and link in one number, then the bits of its threshold. */
  private long[] packed = new long[32];

  private int size;

  Exposures copy() {
    Exposures copy = new Exposures();
    copy.packed = packed.clone();
    copy.size = size;
    return copy;
  }

  int size() {
    return size;
  }

  void add(int source, int link, boolean isOverLink, int variant, double threshold) {
    packed = LongArrays.grow(packed, 2 * size + 2);
    int carrier = variant << SOURCE_BITS | (source + 1);
    packed[2 * size] = (long) (isOverLink ? carrier : ~carrier) << 32 | link;
    packed[2 * size++ + 1] = Double.doubleToRawLongBits(threshold);
  }

  Exposure get(int place) {
    int source = (carrier(place) & ((1 << SOURCE_BITS) - 1)) - 1;
    Layer layer = source == Event.NONE ? null : Link.layer((int) packed[2 * place]);
    double threshold = Double.longBitsToDouble(packed[2 * place + 1]);
    return new Exposure(source, target(place), layer, variant(place), threshold);
  }

  int target(int place) {
    return Link.person((int) packed[2 * place]);
  }

  /** False for an import, and for two people who meet by mixing. */
  boolean isOverLink(int place) {
    return packed[2 * place] >= 0;
  }

  private int carrier(int place) {
    return (int) ((isOverLink(place) ? packed[2 * place] : ~packed[2 * place]) >> 32);
  }

  private int variant(int place) {
    return carrier(place) >> SOURCE_BITS;
  }

  void clear() {
    size = 0;
  }

  /** Drops those whose target is safe on this day. */
  void keepAtRisk(Immunities immunities, int day) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      packed[2 * kept] = packed[2 * place];
      packed[2 * kept + 1] = packed[2 * place + 1];
      kept += immunities.countIfAtRisk(target(place), variant(place), day);
    }
    size = kept;
  }
}
