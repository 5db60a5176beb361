package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.aliquot.model.Person;
import org.jspecify.annotations.Nullable;

/**
 * Some people in turn, read from memory a batch ahead. A community outgrows the processor's cache,
 * and many fetches at once take little longer than one. It changes no result.
 */
public final class Preloader extends AbstractList<Person> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 128;

  private final Person[] people;
  private final IntArrayList indices;
  private final int @Nullable [][] links;
  private int batch = -1;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("unused")
  private int sum;

  public Preloader(Person[] people, IntArrayList indices) {
    this(people, indices, null);
  }

  /** It reads their links too, unless those are null. */
  Preloader(Person[] people, IntArrayList indices, int @Nullable [][] links) {
    this.people = people;
    this.indices = indices;
    this.links = links;
  }

  @Override
  public int size() {
    return indices.size();
  }

  @Override
  public Person get(int place) {
    if (place / BATCH != batch) {
      batch = place / BATCH;
      sum += read(batch * BATCH, Math.min(size(), (batch + 1) * BATCH));
    }
    return people[indices.getInt(place)];
  }

  private int read(int from, int to) {
    int read = 0;
    for (int i = from; i < to; i++) {
      read += people[indices.getInt(i)].index() + people[indices.getInt(i)].state().ordinal();
    }
    for (int i = from; links != null && i < to; i++) {
      int[] own = links[indices.getInt(i)];
      read += own.length == 0 ? 0 : own[own.length - 1];
    }
    return read;
  }
}
