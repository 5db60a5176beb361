package org.aliquot.tables.sheet;

import java.util.function.Consumer;

/** Lines that can be gone through more than once, without being kept. */
public interface Lines {
  void forEach(Consumer<Line> action);
}
