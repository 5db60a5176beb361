package org.aliquot.model.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.aliquot.model.Person;
import org.aliquot.model.State;
import org.aliquot.model.disease.Protections;

/**
 * Reads ahead of a loop over people. A community outgrows the processor's cache, and many fetches
 * from memory at once take little longer than one. It halves the time of a run and changes no
 * result.
 */
public final class Preloader implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 128;

  private final Person[] people;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("unused")
  private int sum;

  public Preloader(Person[] people) {
    this.people = people;
  }

  /** The person at this place of a list that is being walked from its start. */
  public Person at(IntArrayList indices, int place) {
    if (place % BATCH == 0) {
      int end = Math.min(indices.size(), place + BATCH);
      int read = 0;
      for (int i = place; i < end; i++) {
        Person person = people[indices.getInt(i)];
        read += person.index() + (person.state() == State.DEAD ? 1 : 0);
      }
      sum += read;
    }
    return people[indices.getInt(place)];
  }

  /** Reads the doses of the people that {@link #at} is about to give. */
  public void doses(Protections protections, IntArrayList indices, int place) {
    if (place % BATCH == 0) {
      for (int i = place; i < Math.min(indices.size(), place + BATCH); i++) {
        sum += protections.touch(indices.getInt(i));
      }
    }
  }

  /** Reads the links of the people that {@link #at} is about to give. */
  public void links(int[][] links, IntArrayList indices, int place) {
    if (place % BATCH == 0) {
      int end = Math.min(indices.size(), place + BATCH);
      int read = 0;
      for (int i = place; i < end; i++) {
        read += links[indices.getInt(i)].length;
      }
      for (int i = place; i < end; i++) {
        int[] own = links[indices.getInt(i)];
        read += own.length == 0 ? 0 : own[own.length - 1];
      }
      sum += read;
    }
  }
}
