package org.aliquot.events;

/** Hears each event of a run. To be part of a checkpoint it must be {@code Serializable}. */
@FunctionalInterface
public interface EventSink {
  void record(Event event);
}
