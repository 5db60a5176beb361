package org.aliquot.gui.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.mason.EventHistory;
import org.jspecify.annotations.Nullable;

/** One infection, with who caused it and what came of it. */
public final class Infection {
  public final Event exposure;
  public final @Nullable Infection source;
  public final List<Infection> caused = new ArrayList<>();

  /** From the exposure on. */
  public final List<Event> course = new ArrayList<>(4);

  private Infection(Event exposure, @Nullable Infection source) {
    this.exposure = exposure;
    this.source = source;
    if (source != null) {
      source.caused.add(this);
    }
  }

  /** All infections of a run up to a day, in their order. */
  public static List<Infection> upTo(EventHistory run, int day) {
    List<Infection> all = new ArrayList<>();
    @Nullable Infection[] latest = new Infection[run.community().size()];
    for (Event event : run.upTo(day)) {
      if (event.type() == EventType.EXPOSED) {
        Infection source = event.source() == Event.NONE ? null : latest[event.source()];
        latest[event.person()] = new Infection(event, source);
        all.add(latest[event.person()]);
      }
      Infection current = latest[event.person()];
      if (current != null && event.type() != EventType.VACCINATED) {
        current.course.add(event);
      }
    }
    return all;
  }

  public int person() {
    return exposure.person();
  }

  public int day() {
    return exposure.day();
  }

  /** This and all that descend from it, each before those that it caused. */
  public List<Infection> kind() {
    List<Infection> kind = new ArrayList<>();
    Deque<Infection> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Infection next = waiting.pop();
      kind.add(next);
      // The latest goes first, so that no line to a later case crosses an earlier one's row.
      next.caused.forEach(waiting::push);
    }
    return kind;
  }
}
