package org.aliquot.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The positions from 0 up to a count that pass a test, like R's {@code which}. */
public final class Indices {
  private Indices() {}

  public static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }

  /** -1 if none passes. */
  public static int first(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).findFirst().orElse(-1);
  }

  /** Empty if none passes, or several do. */
  public static Optional<Integer> only(int count, IntPredicate test) {
    List<Integer> found = where(count, test);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
