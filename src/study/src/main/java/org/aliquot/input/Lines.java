package org.aliquot.input;

import java.util.function.Consumer;

/** Lines that can be gone through more than once, without being kept. */
interface Lines {
  void forEach(Consumer<Line> action);
}
