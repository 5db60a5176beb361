package org.aliquot.model;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aliquot.events.Event;
import org.aliquot.events.EventSink;
import org.aliquot.events.Layer;
import org.aliquot.events.StockLevel;
import org.aliquot.input.BadInputException;
import org.aliquot.model.engine.KeyedRandom;
import org.aliquot.study.ExtensionSettings;
import org.jspecify.annotations.Nullable;

/** Steps the extensions of one run. It stands before the run's log, to tell them what happened. */
final class Extensions implements EventSink, Serializable {
  private static final long serialVersionUID = 1;
  private final Epidemic epidemic;
  private final EventSink log;
  private Map<ExtensionSettings, Extension> attached = Map.of();
  private List<Event> today = new ArrayList<>();
  private List<Event> yesterday = List.of();
  private double spentToday;
  private boolean acting;

  Extensions(Epidemic epidemic, EventSink log) {
    this.epidemic = epidemic;
    this.log = log;
  }

  /** Starts those that a day has, on its eve. One whose settings stay as they are goes on. */
  void attachFor(int day) {
    Map<ExtensionSettings, Extension> before = attached;
    attached = new LinkedHashMap<>();
    for (ExtensionSettings settings : epidemic.settings().phases().on(day).extensions()) {
      attached.put(
          settings, Objects.requireNonNullElseGet(before.get(settings), () -> start(settings)));
    }
  }

  private Extension start(ExtensionSettings settings) {
    Extension extension = ExtensionFinder.create(settings);
    Host host = new Host(epidemic, this, extension.name(), luckOf(extension));
    act(extension, () -> settings.read(options -> extension.start(host, options)));
    return extension;
  }

  void beginDay() {
    yesterday = today.stream().filter(event -> event.day() == epidemic.today() - 1).toList();
    today = new ArrayList<>();
    attached.values().forEach(extension -> act(extension, () -> extension.step(epidemic)));
  }

  void endDay() {
    if (spentToday != 0) {
      log.spent(epidemic.today(), spentToday);
      spentToday = 0;
    }
    if (epidemic.today() == epidemic.settings().days()) {
      // Or something that an extension scheduled for itself could keep the run going.
      epidemic.kill();
    }
  }

  private void act(Extension extension, Runnable work) {
    // MASON's own generator would otherwise depend on which runs this thread did before.
    epidemic.random.setSeed(luckOf(extension).and(epidemic.today()).key());
    acting = true;
    try {
      work.run();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new ExtensionException(extension.name(), epidemic.today(), e);
    } finally {
      acting = false;
    }
  }

  private KeyedRandom luckOf(Extension extension) {
    return epidemic.luck().of(KeyedRandom.Purpose.EXTENSION).and(extension.name());
  }

  boolean isActing() {
    return acting;
  }

  /** What is done at another time could fall outside the day's log. */
  void checkActing(String name) {
    if (!acting) {
      throw new ExtensionException(
          name,
          epidemic.today(),
          new IllegalStateException(
              "it can act only in its own step, not in one that it scheduled; keep the day that"
                  + " something is due, and act when it comes"));
    }
  }

  /** A run that was cut short would be priced as a whole one. */
  void checkWhole() {
    if (epidemic.today() < epidemic.settings().days()) {
      throw new ExtensionException(
          attached.values().stream().map(Extension::name).collect(joining("\" or \"")),
          epidemic.today(),
          new IllegalStateException(
              "it ended the run or cleared its schedule before the last day"));
    }
  }

  List<Event> yesterday() {
    return yesterday;
  }

  void spend(double amount) {
    spentToday += amount;
  }

  @Override
  public void blocked(int day, int person, int source, @Nullable Layer layer) {
    log.blocked(day, person, source, layer);
  }

  @Override
  public void relinked(int person, int[] links) {
    log.relinked(person, links);
  }

  @Override
  public void stocked(StockLevel level) {
    log.stocked(level);
  }

  @Override
  public void record(Event event) {
    today.add(event);
    log.record(event);
  }
}
