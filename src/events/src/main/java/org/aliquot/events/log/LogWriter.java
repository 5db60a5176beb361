package org.aliquot.events.log;

import org.aliquot.events.EventSink;

/** Turns the events of one run into the rows of its log. */
public interface LogWriter extends EventSink {
  /** Writes what is still held back. Call it once, when the run has ended. */
  void finish();
}
